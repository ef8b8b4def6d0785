using System.Text;
using System.Xml.Linq;
using Islands.Puzzles;

namespace Islands.Rendering.Tests;

/// <summary>What a puzzle keeps for an editor, and its tiles for a screen.</summary>
public class EditorFieldsTests
{
    private static readonly Grid Mask = GridText.Parse("1 0 0 # 1 0 0 #");

    private static readonly Puzzle Edited = new(
        Mask, [.. Mask.Words().Zip(["OX", "AT"], (word, answer) => new Entry(word, answer, $"Clue{answer}"))])
    {
        Banned = ["ALOE"],
        Pictures = [new PagePicture(new Position(0, 7), SamplePictures.DarkAndLight(isJpeg: false))],
    };

    [Fact]
    public void Locks_bans_and_pictures_go_through_a_file_and_out_of_it_again()
    {
        var locked = Edited with { Entries = [Edited.Entries[0], Edited.Entries[1] with { IsLocked = true }] };
        var read = SamplePuzzles.Parse(SamplePuzzles.Write(locked));

        Assert.Equal(locked.Entries, read.Entries);
        Assert.Equal(["ALOE"], read.Banned);
        Assert.Equal(Edited.Pictures[0].File, read.Pictures.Single().File);
        Assert.Equal(Edited.Pictures[0].Cell, read.Pictures.Single().Cell);
        string plain = SamplePuzzles.Write(read with { Entries = Edited.Entries, Banned = [], Pictures = [] });
        Assert.DoesNotContain("islands:", plain);
    }

    [Fact]
    public void A_page_that_the_editor_has_stored_still_opens_whole()
    {
        var puzzle = IpuzReader.Read(Samples.Fixture("version-1-edited.ipuz"));

        var locked = Assert.Single(puzzle.Entries, entry => entry.IsLocked);
        Assert.Equal(("SEALION", "Barking swimmer", "3,4"), (locked.Answer, locked.Clue, locked.Enumeration));
        Assert.Equal(13, puzzle.Entries.Count);
        Assert.Equal(["ALOE"], puzzle.Banned);
        var picture = Assert.Single(puzzle.Pictures);
        Assert.Equal(new Position(4, 5), picture.Cell);
        Assert.Equal("PNG"u8, picture.File.AsSpan(1, 3));
    }

    [Theory]
    [InlineData("\"cell\":[7,0]", "\"cell\":[1,0]", "not in a cut-out")]
    [InlineData("\"base64\":\"", "\"base64\":\"!", "not a PNG or a JPEG")]
    public void A_damaged_picture_is_refused(string old, string damaged, string reason)
    {
        string text = SamplePuzzles.Write(Edited).Replace(old, damaged);
        Assert.Contains(reason, Assert.Throws<InputException>(() => SamplePuzzles.Parse(text)).Message);
    }

    [Fact]
    public void A_tile_shows_the_clues_and_the_picture_of_its_own_cells()
    {
        var tiles = new PageTiles(Edited, new Sheet());
        string Shown(Area area)
        {
            var svg = XDocument.Parse(Encoding.UTF8.GetString(tiles.ToSvg(area, withSolution: true)));
            var parts = svg.Descendants().Where(element => element.Name.LocalName is "text" or "image");
            return string.Join(' ', parts.Select(part => part.Name.LocalName == "text" ? part.Value : "picture"));
        }

        Assert.Equal("ClueOX O X", Shown(new Area(0, 0, 1, 4)));
        Assert.Equal("picture ClueAT A T", Shown(new Area(0, 4, 1, 4)));
        Assert.All(Mask.Bounds.Grow(1).Positions(), at => Assert.Contains(tiles.Areas(3), area => area.Contains(at)));
    }
}
