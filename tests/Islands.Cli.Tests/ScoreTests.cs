using System.Text.Json.Nodes;

namespace Islands.Cli.Tests;

public sealed class ScoreTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Score_agrees_exactly_with_an_independent_scorer()
    {
        var cases = File.ReadLines(Samples.Fixture("scored-masks.jsonl")).Select(line => JsonNode.Parse(line)).ToList();
        foreach (var (i, sample) in cases.Index())
            folder.Write($"{i}", string.Join('\n', sample["rows"].AsArray()));
        string files = string.Join(' ', Enumerable.Range(0, cases.Count));
        string[] lines = Tool.Run(folder, $"score --json {files}", exitCode: 1).Output.TrimEnd().Split('\n');
        Assert.Equal(87, lines.Length);
        Assert.All(cases.Zip(lines), pair =>
            Assert.True(JsonNode.DeepEquals(pair.First["score"], JsonNode.Parse(pair.Second)), pair.Second));
    }

    [Fact]
    public void Score_names_violations_and_breaches_with_their_places()
    {
        folder.Write("broken.mask", "1 0 0 # 0");
        folder.Write("double.mask", "12 0 0\n0 # #\n0 # #");
        Assert.Contains(
            "row 1, column 5: the letter is in no word",
            Tool.Run(folder, "score broken.mask", exitCode: 1).Output);
        Assert.Contains("not clean", Tool.Run(folder, "score double.mask").Output);
        Assert.Contains(
            "row 1, column 1: the rules do not allow",
            Tool.Run(folder, "score double.mask --rules single", exitCode: 1).Output);
    }

    [Fact]
    public void Stats_sums_the_tables_and_counts_cells_by_position()
    {
        folder.Write("a.mask", Samples.Clean);
        folder.Write("b.mask", "3 0 2 2\n1 0 0 0\n1 0 0 0\n1 0 0 0");
        var json = Tool.Run(folder, "stats a.mask b.mask --json").Json;
        Assert.Equal((10, 18), ((int)json["wordLengths"]["3"], (int)json["letters"]["crossed"]));
        Assert.Equal(
            "[[0,0,0,0],[0.5,0,0,0],[1,0,0,0],[1,0,0,0]]", json["frequencies"][0]["cells"]["1"].ToJsonString());
        Assert.Contains("Cell 1 by position", Tool.Run(folder, "stats a.mask b.mask").Output);
    }
}
