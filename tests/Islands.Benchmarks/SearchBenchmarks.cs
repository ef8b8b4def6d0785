using System.Diagnostics;
using Islands.Search.Annealing;
using Islands.Search.Thesis;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Measures the search's parts by themselves, each run on one core.</summary>
internal static class SearchBenchmarks
{
    /// <summary>The moves of one timed anneal.</summary>
    private const long AnnealMoves = 100_000_000;

    /// <summary>The moves of one timed run of the default search.</summary>
    private const long SearchMoves = 300_000_000;

    /// <summary>The length of a run of the memetic algorithm, as in chapter 4 of the thesis.</summary>
    private const long ThesisEvaluations = 20_000_000;

    /// <summary>How often such a run is paused to see whether its penalty has fallen.</summary>
    private const int ThesisSamples = 200;

    public static void Speed()
    {
        Header(
            "page",
            "annealer, moves per second",
            "bytes per move",
            "default search, moves per second on one core",
            "bytes per move");
        foreach (int side in new[] { 20, 500 })
        {
            var anneals = MeasureAnneals(side);
            var searches = OverSeeds(3, seed => MeasureDefaultSearch(side, seed, moves: SearchMoves));
            Row(
                $"{side}x{side}",
                $"{AnnealMoves / anneals.Median(run => run.Seconds):N0}",
                anneals.Max(run => run.Bytes) / (double)AnnealMoves,
                $"{SearchMoves / searches.Median(run => run.Seconds):N0}",
                $"{searches.Median(run => run.Bytes) / SearchMoves:F2}");
        }
    }

    /// <summary>How soon the default search reaches the final penalty of the thesis's memetic algorithm.</summary>
    public static void Versus()
    {
        var thesisRuns = OverSeeds(4, RunThesisMemetic, inParallel: true);
        double target = thesisRuns.Median(run => run.Penalty);
        double thesisSeconds = thesisRuns.Median(run => run.FoundAfterSeconds);

        // The target is the only stop condition, as with --target; the first runs only warm up the compiler.
        double SecondsToTarget(ulong seed) => MeasureDefaultSearch(side: 20, seed, target: target).Seconds;
        OverSeeds(20, seed => SecondsToTarget(seed + 100));
        double defaultSeconds = OverSeeds(21, SecondsToTarget).Median();

        Header(
            "thesis memetic: final penalty",
            "first reached after",
            "whole run",
            "default search: a clean mask as good after",
            "times shorter");
        Row(
            $"{target:N0}",
            $"{thesisSeconds:F1} s",
            $"{thesisRuns.Median(run => run.TotalSeconds):F1} s",
            $"{1000 * defaultSeconds:F1} ms",
            $"{thesisSeconds / defaultSeconds:N0}");
    }

    private static Cost[] MeasureAnneals(int side)
    {
        var padded = new PaddedLayout(EmptyLayout(side), Rules.SingleClues);
        var board = new Board(padded);
        var annealer = new Annealer(padded, 1);
        var budget = Budget.OfMoves(long.MaxValue);
        void Anneal() => annealer.Anneal(board, padded.FreeCells, Schedule.FromScratch, AnnealMoves, budget);

        // The first anneal is not timed, so every page starts from a cooled pattern and sees the same temperatures.
        Anneal();
        return OverSeeds(3, _ => Measure(Anneal));
    }

    private static Cost MeasureDefaultSearch(int side, ulong seed, long? moves = null, double? target = null) =>
        Measure(() =>
        {
            var job = new PageRequest(EmptyLayout(side))
            {
                Rules = Rules.SingleClues,
                Moves = moves,
                Target = target,
                Seed = seed,
            };
            new SimulatedCluster(job, islands: 1).Run();
        });

    private static ThesisRun RunThesisMemetic(ulong seed)
    {
        var search = ThesisSettings.Parse(Algorithm.Memetic, []).CreateSearch(EmptyLayout(20), Rules.SingleClues, seed);
        double bestPenalty = double.MaxValue;
        double foundAfterSeconds = 0;
        var clock = Stopwatch.StartNew();
        for (int sample = 0; sample < ThesisSamples && !search.HasEnded; sample++)
        {
            var mask = search.Work(null, Budget.OfMoves(ThesisEvaluations / ThesisSamples));
            double penalty = Scorer.Score(mask, Rules.SingleClues).Penalty;
            if (penalty < bestPenalty)
            {
                bestPenalty = penalty;
                foundAfterSeconds = clock.Elapsed.TotalSeconds;
            }
        }

        return new ThesisRun(bestPenalty, foundAfterSeconds, clock.Elapsed.TotalSeconds);
    }

    private static Grid EmptyLayout(int side) => new(side, side, Cell.Free);

    private static Cost Measure(Action action)
    {
        long started = Stopwatch.GetTimestamp();
        long bytesBefore = GC.GetAllocatedBytesForCurrentThread();
        action();
        double seconds = Stopwatch.GetElapsedTime(started).TotalSeconds;
        return new Cost(seconds, GC.GetAllocatedBytesForCurrentThread() - bytesBefore);
    }

    /// <summary>The time that an action took, and the bytes that it allocated.</summary>
    private readonly record struct Cost(double Seconds, long Bytes);

    private sealed record ThesisRun(double Penalty, double FoundAfterSeconds, double TotalSeconds);
}
