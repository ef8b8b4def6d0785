using System.Diagnostics;
using Islands.Cluster;
using Islands.Search.Annealing;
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
            var terrain = new Terrain(Page(side), Rules.SingleClues);
            var (board, annealer, budget) = (new Board(terrain), new Annealer(terrain, 1), Budget.OfMoves(long.MaxValue));
            annealer.Anneal(board, terrain.FreeCells, Schedule.Founding, Moves, budget);
            var alone = OverSeeds(3, _ =>
                Measured(() => annealer.Anneal(board, terrain.FreeCells, Schedule.Founding, Moves, budget)));
            var whole = OverSeeds(3, seed =>
                Measured(() => InProcessJob.Run(new Job(Page(side), Rules.SingleClues, new(Moves: 3 * Moves), seed), 1)));
            Row($"{side}x{side}", $"{Moves / alone.Median(run => run.Seconds):N0}", alone.Max(run => run.Bytes) / (double)Moves,
                $"{3 * Moves / whole.Median(run => run.Seconds):N0}", $"{whole.Median(run => run.Bytes) / (3 * Moves):F2}");
        }
    }

    public static void Layers()
    {
        Header(
            "page",
            "moves",
            "seeds",
            "annealer alone",
            "with windows",
            "with the population",
            "default: two islands with migration");
        foreach (
            var (side, moves, seeds) in new[]
            {
                (20, 2_000_000L, 10),
                (20, 20_000_000, 10),
                (20, 200_000_000, 6),
                (100, 30_000_000, 6),
                (100, 300_000_000, 4),
            })
        {
            var (page, cells) = (Page(side), side * side);
            var planned = Effort.ForPage(cells, moves, moves);
            Grid Island(Effort effort, ulong seed) =>
                new IslandSearch(page, Rules.SingleClues, effort, seed).Work(null, Budget.OfMoves(moves));
            string Figure(Func<ulong, Grid> search)
            {
                var runs = OverSeeds(
                    seeds,
                    seed =>
                        (Clock: Stopwatch.StartNew(), Score: Scorer.Score(search(seed), Rules.SingleClues)) is var run
                            ? (run.Score, run.Clock.Elapsed)
                            : default,
                    inParallel: true);
                int unclean = runs.Count(run => !run.Score.IsClean);
                return $"{runs.Median(run => run.Score.Penalty) / cells:F2} in {runs.Median(run => run.Elapsed.TotalSeconds):0.0#} s{(unclean > 0 ? $", {unclean} not clean" : "")}";
            }

            Row($"{side}x{side}", $"{moves / 1e6}M", seeds,
                Figure(seed => Island(new Effort(1, moves, 0), seed)),
                Figure(seed => Island(new Effort(1, (long)(0.3 * moves), moves / (double)cells), seed)),
                planned.PopulationSize > 1 ? Figure(seed => Island(planned, seed)) : "one mask at this budget",
                Figure(seed => InProcessJob.Run(new Job(page, Rules.SingleClues, new(Moves: moves), seed), 2).Progress().Mask));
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
            Measured(() => InProcessJob.Run(new Job(Page(20), Rules.SingleClues, new(Target: target), seed), 1)).Seconds;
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
