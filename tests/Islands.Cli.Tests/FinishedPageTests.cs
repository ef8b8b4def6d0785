using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Islands.Cli.Tests;

public sealed class FinishedPageTests : IDisposable
{
    private static readonly HashSet<string> Words = MadeUpWords.Of(perLength: 1500);

    private readonly TestCluster cluster = new();

    public FinishedPageTests() =>
        Folder.Write("words.txt", Words.Select(word => $"{word};50;Clue {word.Length}").Text());

    private TempFolder Folder => cluster.Folder;

    public void Dispose() => cluster.Dispose();

    [Fact]
    public void One_command_writes_the_mask_the_puzzle_and_the_page_of_a_series()
    {
        var run = Tool.Run(
            Folder,
            "generate --size 12x10 --words words.txt --moves 3000000 --count 2 --json --paper a4 --solution "
                + "--out p.mask --out p.ipuz --out p.pdf");
        Assert.Equal(
            ["p-1.ipuz", "p-1.mask", "p-1.pdf", "p-2.ipuz", "p-2.mask", "p-2.pdf", "words.txt"], Folder.Names);
        foreach (var (i, line) in run.Output.Trim().Split('\n').Index())
        {
            var answers = Check(JsonNode.Parse(line), $"p-{i + 1}.mask");
            var puzzle = Rendering.IpuzReader.Read(Folder[$"p-{i + 1}.ipuz"]);
            Assert.Equal(answers.Order(), puzzle.Entries.Select(entry => entry.Answer).Order());
        }
    }

    [Fact]
    public void The_command_that_a_failed_fill_names_succeeds()
    {
        Tool.Run(Folder, "generate --size 14x14 --moves 1000000 --islands 1 --seed 1 --out bare.mask");
        Folder.Write("short words.txt", Words.Where(word => word.Length <= 6).Text());
        string log = Tool.Run(Folder, "fill bare.mask --words \"short words.txt\" --out p.ipuz", exitCode: 1).Log;
        string command = Regex.Match(log, "run: islands (generate --from bare.mask .*)").Groups[1].Value;
        string advice = command.Replace('\'', '"');
        Check(Tool.Run(Folder, $"{advice} --out p.mask --json --target 1e9").Json, "p.mask");
    }

    [Fact]
    public void With_too_few_words_nothing_is_written_and_the_ways_out_are_named()
    {
        Folder.Write("few.txt", MadeUpWords.Of(perLength: 500).Text());
        var run = Tool.Run(Folder, "generate --size 200x200 --words few.txt --out p.ipuz --out p.mask", exitCode: 1);
        Assert.Matches(
            @"(?s)too small.*length 4: about [\d,]+ needed.*a page of up to about \d+x\d+.*--repeat-distance \d+",
            run.Log);
        Assert.Equal(["few.txt", "words.txt"], Folder.Names);
    }

    [Theory]
    [InlineData("--out p.ipuz", "a puzzle needs --words")]
    [InlineData("--repeat-distance 5", "changes nothing without --words")]
    [InlineData("--words words.txt --algorithm genetic", "needs the default search")]
    [InlineData("--words words.txt --checkpoint words.txt", "words.txt")]
    public void Options_that_do_not_go_together_are_refused(string options, string cause) =>
        Assert.Contains(cause, Tool.Run(Folder, $"generate --size 9x9 {options}", exitCode: 2).Log);

    [UnixFact]
    public async Task A_cluster_finishes_a_page_though_a_worker_and_the_coordinator_are_killed()
    {
        string theme = Words.First(word => word.Length == 6);
        string status = Ports.FreeAddress();
        string themeFile = Folder.Write("theme", theme);
        string options = $"--words words.txt --theme \"{themeFile}\" --solution-word LION --status {status}";
        var first = cluster.Coordinator(options);
        var early = cluster.Worker();
        early.Logs("Received the word list").Kill();
        var late = cluster.Worker();
        first.Logs("First finished page");
        Tool.WaitUntil(
            () => File.ReadAllText(Folder["page.ckpt"]).Contains("\"across\"", StringComparison.Ordinal),
            () => first.Log);
        first.Kill();

        var second = cluster.Coordinator(options).Logs("Resuming").Logs("Node .* joined").Logs("100% filled");
        using var client = new HttpClient(new HttpClientHandler { UseProxy = false });
        Assert.Contains("\nislands_filled 1\n", await client.GetStringAsync($"http://{status}/metrics"));
        Assert.Equal(4 * 60 * 50, (await client.GetByteArrayAsync($"http://{status}/picture")).Length);
        second.Logs("100% filled", 2).Terminate().Ends();
        Assert.Contains(theme, Check(second.Json, "page.mask"));
        Assert.Equal(4, second.Json["puzzle"]["solutionWord"].AsArray().Count);
        Assert.Equal(1, Regex.Count(late.Log, "Received the word list"));
    }

    private List<string> Check(JsonNode json, string mask)
    {
        string[] rows = [.. json["puzzle"]["rows"].AsArray().Select(row => (string)row)];
        return PageCheck.Answers(File.ReadAllText(Folder[mask]), rows, Words.Contains);
    }
}
