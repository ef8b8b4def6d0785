using System.Text;
using System.Text.RegularExpressions;
using CsCheck;

namespace Islands.Rendering.Tests;

public class IpuzTests
{
    private static readonly string Stored = File.ReadAllText(Samples.Fixture("version-1.ipuz"));

    [Fact]
    public void A_puzzle_of_version_1_opens_whole_and_is_written_the_same()
    {
        var puzzle = IpuzReader.Read(Samples.Fixture("version-1.ipuz"));
        Assert.Equal("35 0 # #\n0 0 0 0\n# 0 # #\n", GridText.Format(puzzle.Mask));
        Assert.Equal(
            [("TÜRÉ", "a < b & \"c\""), ("ЖÜЯ", "Ёж, größer")],
            puzzle.Entries.Select(entry => (entry.Answer, entry.Clue)));
        Assert.Equal(Stored, Encoding.UTF8.GetString(IpuzWriter.Write(puzzle)));
    }

    [Fact]
    public void Coordinates_that_count_from_1_are_recognised()
    {
        string shifted = Regex.Replace(Stored, @"\[(\d),(\d)\]", pair =>
            $"[{int.Parse(pair.Groups[1].Value) + 1},{int.Parse(pair.Groups[2].Value) + 1}]");
        Assert.Equal(Stored, Encoding.UTF8.GetString(IpuzWriter.Write(IpuzReader.Parse(shifted, "file"))));
    }

    [Fact]
    public void An_edited_clue_keeps_bare_signs_and_loses_only_formatting() =>
        Assert.Equal("1 <x> & 2", IpuzReader.Parse(Stored.Replace("Ёж, größer", "<i>1</i> <x> & 2"), "file").Entries[1].Clue);

    [Theory]
    [InlineData("\"answer\":\"TÜRÉ\"", "\"answer\":\"TORE\"", "differs from the solution")]
    [InlineData(",[3,1]]", "]", "\"clues.Across[0]\" has \"cells\" that are not one whole word")]
    [InlineData("größer\",\"location\":[0,0]", "x\",\"location\":[3,2]", "\"clues.Down[0]\" has a \"location\"")]
    [InlineData("\"solution\"", "\"saved\"", "has no \"solution\"")]
    public void A_mistake_in_editing_is_named(string old, string edited, string message) =>
        Assert.Contains(
            message,
            Assert.Throws<InputException>(() => IpuzReader.Parse(Stored.Replace(old, edited), "file")).Message);

    [Fact]
    public void A_damaged_file_gives_a_page_or_a_clear_error() =>
        Gen.Select(Gen.Int[0, Stored.Length - 1], Gen.OneOf("0123459[]{}\",#\\u".ToCharArray()))
            .Array[1, 2]
            .ForAll(4000, damage =>
            {
                char[] text = Stored.ToCharArray();
                Array.ForEach(damage, change => text[change.Item1] = change.Item2);
                var error = Record.Exception(() =>
                    PuzzlePainter.Draw(IpuzReader.Parse(new string(text), "file"), new Sheet(), withSolution: true));
                Assert.True(error is null or InputException, error?.ToString());
            });
}
