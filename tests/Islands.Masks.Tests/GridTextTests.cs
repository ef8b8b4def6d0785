using System.Text;
using CsCheck;

namespace Islands.Masks.Tests;

public sealed class GridTextTests : IDisposable
{
    private const string Layout = ". . # .\n. 12 0 .\n. . . #\n";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void What_is_written_reads_back() =>
        Generators
            .Layouts(9)
            .Where(grid => grid.Width > 1)
            .ForAll(300, grid => Assert.Equal(grid.Codes, GridText.Parse(GridText.Format(grid)).Codes));

    [Theory]
    [InlineData(". . # .\r\n. 12 0 .\r\n. . . #\r\n")]
    [InlineData(". . # .\r. 12 0 .\r. . . #")]
    [InlineData("\n\n  . . # .  \n.  12  0  .\t\n. . . #\u00a0\n \n\n")]
    [InlineData("; a comment\n..#.\n; another, with a comma\n. 21 0 .\n;\n...#\n;;;;\n")]
    [InlineData("Rätsel 12, Montag\n\n. . # .\n. 12 0 .\n. . . #\n")]
    [InlineData("2026-12-21\n. . # .\n. 12 0 .\n. . . #\n")]
    [InlineData(",,#,\n,12,0,\n,,,#\n")]
    [InlineData(";;#;\n;12;0;\n;;;#\n")]
    [InlineData("; a comment\n;;#;\n;12;0;\n;;;#\n")]
    [InlineData("Page 1;;;\n;;#;\n;12;0;\n;;;#\n")]
    [InlineData("\"; a comment\";;;\n;;#;\n;12;0;\n;;;#\n")]
    [InlineData("sep=;\n;;#;\n;12;0;\n;;;#\n")]
    [InlineData("\t\t#\t\n\t12\t0\t\n\t\t\t#\n")]
    [InlineData("\"\",\"\",\"#\",\"\"\n\"\",\"12\",\"0\",\"\"\n\"\",\"\",\"\",\"#\"\n")]
    [InlineData("., ., #, .\n., 12, 0, .\n., ., ., #\n")]
    public void A_file_as_people_save_it_reads_like_a_clean_one(string text) =>
        Assert.Equal(Layout, GridText.Format(GridText.Parse(text)));

    [Theory]
    [InlineData(";;\n;;\n")]
    [InlineData(",,\n,,\n")]
    [InlineData("\t\t\n\t\t\n")]
    public void An_empty_sheet_is_a_free_page(string text) =>
        Assert.Equal(". . .\n. . .\n", GridText.Format(GridText.Parse(text)));

    [Theory]
    [InlineData(65001, true)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(1252, false)]
    public void Every_common_encoding_reads_alike_and_the_title_is_noted(int codePage, bool withMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllBytes(
            folder["a"],
            [.. withMark ? encoding.GetPreamble() : [], .. encoding.GetBytes("Rätsel – März\r\n" + Layout)]);
        List<string> notes = [];
        Assert.Equal(Layout, GridText.Format(GridText.ReadLayout(folder["a"], notes.Add)));
        Assert.Contains("line 1: 'Rätsel – März'", Assert.Single(notes));
    }

    [Theory]
    [InlineData("", "is empty")]
    [InlineData("; only a comment\n", "is empty")]
    [InlineData("...\n..\n...\n", "line 2: the row has 2 cells")]
    [InlineData("..\n...\n...\n", "line 1: the row has 2 cells")]
    [InlineData("...\n.x.\n", "line 2, column 2: 'x'")]
    [InlineData(". x .\n. . .\n. . .\n", "line 1, column 2: 'x'")]
    [InlineData("XXX\n...\n...\n", "line 1, column 1: 'X'")]
    [InlineData("ab.\n...\n...\n", "line 1, column 1: 'a'")]
    [InlineData(";x;\n;;#\n;;#\n", "line 1, column 2: 'x'")]
    [InlineData(";;#\n;#\n;;#\n", "line 2: the row has 2 cells")]
    [InlineData(". 11\n. .\n", "line 1, column 2: '11'")]
    [InlineData("...\n\n...\n", "line 2: there is a blank line")]
    [InlineData(".,#,\n.,.,\n", "column 3: this empty column")]
    [InlineData(",,\n.,#,.\n", "line 1: this empty row")]
    [InlineData("##\n##\n", "every cell is cut out")]
    public void What_is_wrong_or_ambiguous_is_named_with_its_place(string text, string message) =>
        Assert.Contains(message, ErrorOf(() => GridText.Parse(text)));

    [Fact]
    public void A_mask_loses_the_empty_margin_of_its_sheet_but_may_have_no_free_cell()
    {
        Assert.Equal("1 0 0\n", GridText.Format(GridText.ReadMask(folder.Write("a", ",,,,\n,1,0,0,\n,,,,\n"))));
        Assert.Contains(
            "line 1, column 2: the cell is free",
            ErrorOf(() => GridText.ReadMask(folder.Write("b", "1,,0\n"))));
    }

    [Fact]
    public void Huge_and_binary_files_are_refused()
    {
        using (var huge = File.Create(folder["huge"]))
            huge.SetLength(100 << 20);
        File.WriteAllBytes(folder["binary"], [0x50, 0x4B, 3, 4, 0, 0, 8, 8, 1]);
        Assert.Contains("larger than", ErrorOf(() => GridText.ReadLayout(folder["huge"])));
        Assert.Contains("not a text file", ErrorOf(() => GridText.ReadLayout(folder["binary"])));
        Assert.Contains("at most 1000", ErrorOf(() => GridText.Parse(new string('.', 1001))));
    }

    [Fact]
    public void Arbitrary_bytes_give_a_grid_or_a_clear_error() =>
        Gen.OneOf(Gen.Byte.Array[0, 60], Gen.OneOf("012#..,,;;\t \"'\n\n\rx"u8.ToArray()).Array[0, 30])
            .ForAll(20_000, bytes =>
            {
                var error = Record.Exception(() =>
                    Assert.InRange(GridText.Parse(TextFile.Decode(bytes, "file"), "file").Bounds.Size, 1, 1000));
                bool isClear = error is InputException && error.Message.StartsWith("file", StringComparison.Ordinal);
                Assert.True(error is null || isClear, error?.ToString());
            });

    [Fact]
    public void Files_of_version_1_still_open()
    {
        Assert.Equal(
            "35 0 3 0 23 0 #\n0 0 0 4 0 24 0\n15 0 12 0 16 0 0\n6 2 5 1 0 0 0\n",
            GridText.Format(GridText.ReadMask(Samples.Fixture("version-1.mask"))));
        Assert.Equal(". . #\n1 . 0\n", GridText.Format(GridText.ReadLayout(Samples.Fixture("version-1.layout"))));
    }

    [Fact]
    public void A_stored_layout_with_a_title_and_letters_still_opens_whole()
    {
        string path = Samples.Fixture("version-1-letters.layout");
        var (layout, letters) = GridText.ReadLettered(path, isMask: false, note: null);
        Assert.Equal(". . . . #\n1 0 0 0 .\n", GridText.Format(layout));
        Assert.Equal("ÅsA", string.Concat(letters.Values));
    }

    private static string ErrorOf(Func<Grid> read) => Assert.Throws<InputException>(read).Message;
}
