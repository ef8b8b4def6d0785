namespace Islands.Cli.Tests;

public sealed class BadInputTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("generate --layout ragged", "ragged, line 2: the row has 2 cells")]
    [InlineData("generate --layout empty", "empty: the file is empty")]
    [InlineData("generate --layout missing", "missing: no such file")]
    [InlineData("generate --layout lonely", "row 1, column 5: no word can cover")]
    [InlineData("generate --size 0x5", "--size '0x5'")]
    [InlineData("generate --size 5x1001", "from 1 to 1000")]
    [InlineData("generate", "--size WxH, --layout FILE or --from MASK")]
    [InlineData("generate --size 5x5 --layout ragged", "contradict")]
    [InlineData("generate --size 5x5 --time soon", "--time 'soon'")]
    [InlineData("generate --size 5x5 --tiem 1s", "'--tiem'")]
    [InlineData("generate --size 5x5 --islands 0", "needs --listen")]
    [InlineData("generate --size 5x5 --rules triple", "no such rules file")]
    [InlineData("generate --size 5x5 --out no/page.mask", "its folder does not exist")]
    [InlineData("generate --size 5x5 --out page.gif", "the extension chooses the format")]
    [InlineData("generate --size 5x5 --out page.jpz", "a puzzle needs --words")]
    [InlineData("generate --size 500x500 --out page.png", "too large for a .png")]
    [InlineData("generate --size 5x5 --out page.pdf --with-solution", "--with-solution needs --words")]
    [InlineData("generate --size 5x5 --gaps", "--gaps changes nothing without --words")]
    [InlineData("generate --size 5x5 --checkpoint ragged", "left as it is")]
    [InlineData("generate --size 5x5 --listen 0.0.0.0:4053", "needs --key")]
    [InlineData("generate --layout good.mask --out good.mask", "would be overwritten")]
    [InlineData("generate --from good.mask --count 2", "contradict")]
    [InlineData("join 127.0.0.1", "is not HOST:PORT")]
    [InlineData("join 127.0.0.1:1 --key ragged", "not a cluster key")]
    [InlineData("keygen --out ragged", "exists already")]
    [InlineData("score lonely", "the cell is free")]
    [InlineData("score curly", "curly: this is JSON")]
    [InlineData("score good.mask --rules curly", "line 1: this is not valid JSON: use straight quotation marks")]
    [InlineData("render good.mask", "--out")]
    [InlineData("render good.mask --out page.xml", "--out page.xml needs a puzzle")]
    [InlineData("render good.mask --out page.svg --with-solution", "needs an --out that is a .pdf")]
    [InlineData("render good.mask --out page.pdf --solution --with-solution", "contradict")]
    [InlineData("frobnicate", "'frobnicate'")]
    public void Bad_input_gets_one_line_and_exit_code_2_and_no_file_changes(string arguments, string message)
    {
        Dictionary<string, string> files = new()
        {
            ["curly"] = "{“version”: 1}",
            ["empty"] = "",
            ["good.mask"] = Samples.Clean,
            ["lonely"] = "...#.\n...##\n...##",
            ["ragged"] = "...\n..\n...",
        };
        foreach (var (name, text) in files)
            folder.Write(name, text);
        var run = Tool.Run(folder, arguments, exitCode: 2);
        Assert.Contains(message, Assert.Single(run.Log.TrimEnd().Split('\n')));
        Assert.Empty(run.Output);
        Assert.Equal(files, folder.Names.ToDictionary(name => name, name => File.ReadAllText(folder[name])));
    }
}
