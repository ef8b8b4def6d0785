using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>The time and memory of 'islands words' on made-up lists with a score and a clue on each line.</summary>
internal static class ReadingBenchmark
{
    /// <summary>The letters of the made-up words. The common ones are repeated, so they are drawn more often.</summary>
    private const string Letters = "eeeaaarrsstnniolcdupmhgb";

    public static void Run()
    {
        using var folder = new TempFolder();
        string listFile = folder["list"];
        var random = new Random(1);
        string RandomWord() => new(random.GetItems(Letters.AsSpan(), length: random.Next(4, 13)));
        string RandomLine() => $"{RandomWord()};{random.Next(100)};A {RandomWord()} {RandomWord()}";

        Header("lines", "size", "time", "peak memory");
        foreach (int lines in new[] { 500_000, 5_000_000 })
        {
            File.WriteAllLines(listFile, Enumerable.Range(0, lines).Select(_ => RandomLine()));
            var reading = ToolRun.ToEnd($"words \"{listFile}\"");
            Row(
                $"{lines:N0}",
                $"{new FileInfo(listFile).Length / 1e6:F0} MB",
                $"{reading.Seconds:F1} s",
                $"{reading.PeakMegabytes:N0} MB");
        }
    }
}
