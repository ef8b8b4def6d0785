using System.Diagnostics;
using Islands.Cluster;
using Islands.Puzzles.Lists;
using Islands.Search.Annealing;
using Islands.Search.Thesis;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>The search's parts by themselves, each run on one core.</summary>
internal static class SearchBenchmarks
{
    public static void Speed()
    {
        const long Moves = 100_000_000;
        Header(
            "page",
            "annealer, moves per second",
            "bytes per move",
            "default search, moves per second on one core",
            "bytes per move");
        foreach (int side in new[] { 20, 500 })
        {
            // Both pages start from a cooled pattern and pass through the same temperatures.
            var padded = new PaddedLayout(Page(side), Rules.SingleClues);
            var (board, annealer, budget) = (new Board(padded), new Annealer(padded, 1), Budget.OfMoves(long.MaxValue));
            annealer.Anneal(board, padded.FreeCells, Schedule.FromScratch, Moves, budget);
            var alone = OverSeeds(3, _ =>
                Measured(() => annealer.Anneal(board, padded.FreeCells, Schedule.FromScratch, Moves, budget)));
            var whole = OverSeeds(3, seed =>
                Measured(() =>
                    new SimulatedCluster(new Job(Page(side), Rules.SingleClues, new(Moves: 3 * Moves), seed).ToRequest(), 1).Run()));
            Row($"{side}x{side}", $"{Moves / alone.Median(run => run.Seconds):N0}", alone.Max(run => run.Bytes) / (double)Moves,
                $"{3 * Moves / whole.Median(run => run.Seconds):N0}", $"{whole.Median(run => run.Bytes) / (3 * Moves):F2}");
        }
    }

    public static void Versus()
    {
        const long Evaluations = 20_000_000;
        var thesis = OverSeeds(
            4,
            seed =>
            {
                var search = ThesisSettings.Parse(Algorithm.Memetic, []).CreateSearch(Page(20), Rules.SingleClues, seed);
                var (penalty, foundAfter, clock) = (double.MaxValue, 0.0, Stopwatch.StartNew());
                for (int step = 0; step < 200 && !search.HasEnded; step++)
                {
                    if (Scorer.Score(search.Work(null, Budget.OfMoves(Evaluations / 200)), Rules.SingleClues).Penalty is var now
                        && now < penalty)
                    {
                        (penalty, foundAfter) = (now, clock.Elapsed.TotalSeconds);
                    }
                }

                return (Penalty: penalty, FoundAfter: foundAfter, Seconds: clock.Elapsed.TotalSeconds);
            },
            inParallel: true);

        // The target is the only stop condition, as with --target; the first runs only warm up the compiler.
        double target = thesis.Median(run => run.Penalty), theirs = thesis.Median(run => run.FoundAfter);
        double Reach(ulong seed) =>
            Measured(() => new SimulatedCluster(new Job(Page(20), Rules.SingleClues, new(Target: target), seed).ToRequest(), 1).Run())
                .Seconds;
        OverSeeds(20, seed => Reach(seed + 100));
        double ours = OverSeeds(21, Reach).Median();
        Header(
            "thesis memetic: final penalty",
            "first reached after",
            "whole run",
            "default search: a clean mask as good after",
            "times shorter");
        Row(
            $"{target:N0}",
            $"{theirs:F1} s",
            $"{thesis.Median(run => run.Seconds):F1} s",
            $"{1000 * ours:F1} ms",
            $"{theirs / ours:N0}");
    }

    private static Grid Page(int side) => new(side, side, Cell.Free);

    private static (double Seconds, long Bytes) Measured(Action action)
    {
        long started = Stopwatch.GetTimestamp(), bytes = GC.GetAllocatedBytesForCurrentThread();
        action();
        return (Stopwatch.GetElapsedTime(started).TotalSeconds, GC.GetAllocatedBytesForCurrentThread() - bytes);
    }
}
