using System.Diagnostics;
using Islands.Cluster;
using Islands.Puzzles.Lists;
using Islands.Rendering;
using Islands.Search.Annealing;
using Islands.Search.Memetic;
using Islands.Search.Regions;
using Islands.Search.Work;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>The default search gets a number of moves, and each simpler search then gets the CPU time that this took.</summary>
internal static class LayerBenchmark
{
    private static readonly (int Side, long Moves, int Seeds)[] Budgets =
        [(20, 2_000_000, 10), (20, 20_000_000, 10), (20, 200_000_000, 10), (100, 30_000_000, 10), (100, 300_000_000, 6)];

    public static void Run()
    {
        // The first job of a process is slowed by the compiler.
        OverSeeds(2, seed => Default(new Grid(60, 60, Cell.Free), new(Moves: 50_000_000), seed), inParallel: true);
        Header("page", "CPU time", "seeds", "annealer alone", "with windows", "with the population", "with migration", "default");
        foreach (var (side, moves, seeds) in Budgets)
        {
            var page = new Grid(side, side, Cell.Free);
            var defaults = OverSeeds(seeds, seed => Timed(() => Default(page, new(Moves: moves), seed)), inParallel: true);
            var time = TimeSpan.FromSeconds(defaults.Median(run => run.Seconds));
            var planned = Effort.ForPage(side * side, moves, moves);
            var single = new Effort(1, (long)(0.3 * moves), moves / (double)(side * side));
            string Layer(Func<ulong, Grid> search) => Figure(OverSeeds(seeds, search, inParallel: true));
            string Island(Effort effort) =>
                Layer(seed => new IslandSearch(page, Rules.SingleClues, effort, seed).Work(null, For(time)));

            // A target turns off the steering, which is all that the default adds to migration.
            string whole = Figure([.. defaults.Select(run => run.Mask)]);
            Row(
                $"{side}x{side}",
                $"{time.TotalSeconds:0.0#} s",
                seeds,
                Layer(seed => AnnealerAlone(page, time, seed)),
                Island(single),
                planned.PopulationSize > 1 ? Island(planned) : "one mask",
                RegionScheduler.IsSmall(page) ? Layer(seed => Default(page, new(Moves: moves, Target: 0), seed)) : whole,
                whole);
        }
    }

    private static Budget For(TimeSpan time) => new(long.MaxValue / 2, time);

    private static Grid Default(Grid page, StopConditions stop, ulong seed) =>
        new SimulatedCluster(new Job(page, Rules.SingleClues, stop, seed).ToRequest(), 2).Run().Mask;

    /// <summary>One anneal, and then a quench to zero, since the schedule by itself ends warm.</summary>
    private static Grid AnnealerAlone(Grid page, TimeSpan time, ulong seed)
    {
        var board = new Board(new PaddedLayout(page, Rules.SingleClues));
        var annealer = new Annealer(board.Padded, new Rng(seed).Next());
        var quench = new Schedule(StartTemperature: 70, StartDefectPrice: 3000, EndDefectPrice: 3000, DefectPriceExponent: 1) { From = 1, To = 2.4 };
        annealer.Anneal(board, board.Padded.FreeCells, Schedule.FromScratch, long.MaxValue / 2, For(0.95 * time));
        annealer.Anneal(board, board.Padded.FreeCells, quench, long.MaxValue / 2, For(0.05 * time));
        return board.ToMask();
    }

    private static (Grid Mask, double Seconds) Timed(Func<Grid> search)
    {
        var clock = Stopwatch.StartNew();
        return (search(), clock.Elapsed.TotalSeconds);
    }

    private static string Figure(Grid[] masks)
    {
        var scores = Array.ConvertAll(masks, mask => Scorer.Score(mask, Rules.SingleClues));
        int unclean = scores.Count(score => !score.IsClean);
        return $"{scores.Median(score => score.Penalty / score.Cells):F2}{(unclean > 0 ? $", {unclean} not clean" : "")}";
    }
}
