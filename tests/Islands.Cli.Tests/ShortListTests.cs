namespace Islands.Cli.Tests;

public sealed class ShortListTests : IDisposable
{
    private const string Quick = "generate --size 10x10 --moves 3000000 --islands 1 --seed 1 --json";

    private static readonly HashSet<string> Few = MadeUpWords.Of(perLength: 20, letters: "EEEAATTOINSHRDLCUMWFGYP");

    private readonly TempFolder folder = new();

    public ShortListTests() => folder.Write("few", Few.Select((word, i) => $"{word};Hint {i}").Text());

    public void Dispose() => folder.Dispose();

    [Fact]
    public void With_gaps_the_blank_cells_are_counted_and_are_cut_outs_in_the_files()
    {
        var run = Tool.Run(folder, $"{Quick} --words few --gaps --out page.mask --out page.ipuz --out page.pdf");
        int blanks = (int)run.Json["blanks"];
        Assert.InRange(blanks, 1, 25);
        Assert.Contains($"Left {blanks} of 100 cells blank", run.Log);
        Assert.Equal(blanks, GridText.ReadMask(folder["page.mask"]).Count(Cell.CutOut));
        Assert.Equal(blanks, Rendering.IpuzReader.Read(folder["page.ipuz"]).Mask.Count(Cell.CutOut));
    }

    [Fact]
    public void With_gaps_a_cell_that_no_word_can_use_stays_blank()
    {
        string[] rows = [".#......", "##......", .. Enumerable.Repeat("........", 6)];
        folder.Write("shape", string.Join('\n', rows));
        const string Job = "generate --layout shape --words few --moves 1000000 --islands 1 --seed 1 --out page.mask";
        Assert.Contains("has no clean mask", Tool.Run(folder, Job, exitCode: 2).Log);
        Tool.Run(folder, $"{Job} --gaps");
        Assert.Equal(Cell.CutOut, GridText.ReadMask(folder["page.mask"])[new Position(0, 0)]);
    }

    [Fact]
    public void As_a_pool_a_short_list_is_topped_up_and_its_words_on_the_page_are_named()
    {
        var run = Tool.Run(folder, $"{Quick} --words builtin --theme-pool few");
        var puzzle = run.Json["puzzle"];
        var answers = puzzle["words"].AsArray().Select(word => (string)word["answer"]);
        var taken = puzzle["fromPool"].AsArray().GetValues<string>().ToHashSet();
        Assert.Equal(answers.Where(Few.Contains).ToHashSet(), taken);
        Assert.NotEmpty(taken);
        Assert.Contains($"Took {taken.Count} of {Few.Count} words from the theme pool", run.Log);
    }
}
