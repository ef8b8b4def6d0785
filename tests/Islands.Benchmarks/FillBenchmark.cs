using System.Diagnostics;
using Islands.Puzzles;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Generates masks without words, and times how long Debian's word lists take to fill them.</summary>
internal static class FillBenchmark
{
    /// <summary>The search effort for each mask.</summary>
    private const long MovesPerCell = 15_000;

    /// <summary>A mask that takes longer than this counts as not filled.</summary>
    private static readonly TimeSpan FillTimeLimit = TimeSpan.FromSeconds(60);

    public static void Run(string folder)
    {
        MaskSet[] maskSets =
        [
            GenerateMasks(side: 20, "single", count: 20),
            GenerateMasks(side: 20, "double", count: 20),
            GenerateMasks(side: 50, "single", count: 10),
            GenerateMasks(side: 100, "single", count: 2),
        ];

        Header("list", "answers", "loading", "page", "rules", "filled", "median time", "longest time");
        ListRows(folder, "ngerman", "de", maskSets);
        ListRows(folder, "american-english", "en", maskSets);
        ListRows(folder, "french", "fr", maskSets);
        Console.WriteLine($"\nPeak memory of all this: {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:F0} MB");
    }

    private static MaskSet GenerateMasks(int side, string rules, int count)
    {
        var layout = new Grid(side, side, Cell.Free);
        var job = new PageRequest(layout) { Rules = RulesText.Load(rules), Moves = MovesPerCell * layout.Bounds.Size };
        Grid Generate(ulong seed) => new SimulatedCluster(job with { Seed = seed }, islands: 1).Run().Mask;
        return new MaskSet($"{side}x{side}", rules, OverSeeds(count, Generate, inParallel: true));
    }

    private static void ListRows(string folder, string file, string language, MaskSet[] maskSets)
    {
        var list = new WordList(Alphabet.Of(language));
        var clock = Stopwatch.StartNew();
        list.Add(Path.Combine(folder, file));
        double loadingSeconds = clock.Elapsed.TotalSeconds;

        foreach (var set in maskSets)
        {
            var fills = OverSeeds(set.Masks.Length, seed => TimeFill(set.Masks[seed - 1], list, (int)seed));
            Row(
                file,
                $"{list.Count:N0}",
                $"{loadingSeconds:F2} s",
                set.Size,
                set.Rules,
                $"{fills.Count(fill => fill.IsFilled)} of {fills.Length}",
                $"{fills.Median(fill => fill.Seconds):F2} s",
                $"{fills.Max(fill => fill.Seconds):F2} s");
        }
    }

    private static TimedFill TimeFill(Grid mask, WordList list, int seed)
    {
        var clock = Stopwatch.StartNew();
        var result = new Filler(mask, list, seed).Fill(FillTimeLimit);
        return new TimedFill(IsFilled: result.Puzzle is not null, clock.Elapsed.TotalSeconds);
    }

    private sealed record MaskSet(string Size, string Rules, Grid[] Masks);

    private sealed record TimedFill(bool IsFilled, double Seconds);
}
