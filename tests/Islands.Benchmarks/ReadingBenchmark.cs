using Islands.Puzzles.Lists;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>What 'islands words' takes on made-up lists with a score and a clue on each line.</summary>
internal static class ReadingBenchmark
{
    public static void Run()
    {
        using var folder = new TempFolder();
        var random = new Random(1);
        string Word() => new(random.GetItems("eeeaaarrsstnniolcdupmhgb".AsSpan(), random.Next(4, 13)));
        Header("lines", "size", "time", "peak memory");
        foreach (int lines in new[] { 500_000, 5_000_000 })
        {
            File.WriteAllLines(
                folder["list"], Enumerable.Range(0, lines).Select(_ => $"{Word()};{random.Next(100)};A {Word()} {Word()}"));
            var (seconds, peak, _) = ToolRun.ToEnd($"words \"{folder["list"]}\"");
            Row($"{lines:N0}", $"{new FileInfo(folder["list"]).Length / 1e6:F0} MB", $"{seconds:F1} s", $"{peak / 1e6:N0} MB");
        }
    }
}
