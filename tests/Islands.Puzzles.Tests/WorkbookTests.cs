using System.IO.Compression;
using CsCheck;

namespace Islands.Puzzles.Tests;

public class WorkbookTests
{
    [Theory]
    [InlineData("list.xlsx")]
    [InlineData("list.xls")]
    public void A_workbook_gives_its_visible_sheets_or_if_damaged_a_clear_error(string name)
    {
        byte[] bytes = File.ReadAllBytes(Samples.Fixture(name));
        Assert.Equal(
            ["BÄR|60|Raubtier", "EULE|55.5|Nachtvogel", "HUT||Kopfbedeckung", "OFEN||Heizt", "SEE||Gewässer",
                "TRUE|10|Wahr (engl.)"],
            Lists.Read(bytes, name).Described());
        Gen.Select(Gen.Int[8, bytes.Length - 1], Gen.Byte).ForAll(60, damage =>
        {
            var (position, value) = damage;
            byte[] damaged = [.. bytes];
            damaged[position] = value;
            var error = Record.Exception(() => Lists.Read(damaged, name));
            Assert.True(error is null or InputException, error?.ToString());
        });
    }

    [Fact]
    public void A_sheet_of_notes_is_reported_as_skipped()
    {
        var reading = new WordList(Alphabet.Any).Add(Samples.Fixture("list.xlsx"), new ListFormat());
        Assert.Contains(reading.Skipped, group => group.Reason.EndsWith("looks like notes", StringComparison.Ordinal));
    }

    [Fact]
    public void A_date_with_a_month_name_is_a_clue_only_in_English()
    {
        string path = Samples.Fixture("lists/times.xlsx");
        var english = new WordList(Alphabet.Of("en"));
        english.Add(path);
        Assert.Equal(["1-May"], english.CluesOf("Maifeiertag"));

        var skipped = Assert.Single(new WordList(Alphabet.Of("de")).Add(path, new ListFormat()).Skipped);
        Assert.Contains("turned into a date", skipped.Reason);
        Assert.Equal("line 2, 'Maifeiertag'", Assert.Single(skipped.First).ToString());
    }

    [Fact]
    public void A_small_workbook_that_unpacks_past_the_limit_is_refused()
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var sheet = archive.CreateEntry("xl/worksheets/sheet1.xml", CompressionLevel.Fastest).Open())
        {
            byte[] megabyte = new byte[1 << 20];
            for (int i = 0; i < 257; i++)
                sheet.Write(megabyte);
        }

        var error = Assert.Throws<InputException>(() => Lists.Read(bytes.ToArray()));
        Assert.Contains("unpacked, the file is larger than 256 MB", error.Message);
    }
}
