using System.Diagnostics;
using Islands.Search.Annealing;
using Islands.Search.Memetic;
using Islands.Search.Regions;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>
/// Measures what each layer of the search adds. The default search gets a number of moves, and each simpler search
/// then gets the CPU time that this took.
/// </summary>
internal static class LayerBenchmark
{
    /// <summary>Enough moves that the time always runs out first.</summary>
    private const long UnlimitedMoves = long.MaxValue / 2;

    /// <summary>The share of the moves for a single mask's first anneal. The rest goes to windows.</summary>
    private const double FirstAnnealShare = 0.3;

    /// <summary>The share of its time that the annealer alone spends on the usual schedule.</summary>
    private const double AnnealShare = 0.95;

    /// <summary>The share of its time that the annealer alone spends on the <see cref="Quench"/>.</summary>
    private const double QuenchShare = 0.05;

    /// <summary>Goes on from where the usual schedule ends, which is still warm, to a temperature near zero.</summary>
    private static readonly Schedule Quench =
        new(StartTemperature: 70, StartDefectPrice: 3000, EndDefectPrice: 3000, DefectPriceExponent: 1)
        {
            From = 1,
            To = 2.4,
        };

    public static void Run()
    {
        // The first job of a process is slowed by the compiler.
        OverSeeds(2, seed => DefaultSearch(new Grid(60, 60, Cell.Free), moves: 50_000_000, seed), inParallel: true);

        Header(
            "page",
            "CPU time",
            "seeds",
            "annealer alone",
            "with windows",
            "with the population",
            "with migration",
            "default");
        LayersRow(side: 20, moves: 2_000_000, seeds: 10);
        LayersRow(side: 20, moves: 20_000_000, seeds: 10);
        LayersRow(side: 20, moves: 200_000_000, seeds: 10);
        LayersRow(side: 100, moves: 30_000_000, seeds: 10);
        LayersRow(side: 100, moves: 300_000_000, seeds: 6);
    }

    private static void LayersRow(int side, long moves, int seeds)
    {
        var layout = new Grid(side, side, Cell.Free);
        int cells = side * side;
        var defaultRuns = OverSeeds(seeds, seed => Timed(() => DefaultSearch(layout, moves, seed)), inParallel: true);
        var time = TimeSpan.FromSeconds(defaultRuns.Median(run => run.Seconds));

        string Measure(Func<ulong, Grid> search) => Summary(OverSeeds(seeds, search, inParallel: true));
        string MeasureIsland(Effort effort) =>
            Measure(seed => new IslandSearch(layout, Rules.SingleClues, effort, seed).Work(null, BudgetOf(time)));

        var oneMask = new Effort(PopulationSize: 1, (long)(FirstAnnealShare * moves), moves / (double)cells);
        var population = Effort.ForPage(cells, moves, moves);
        string byDefault = Summary([.. defaultRuns.Select(run => run.Mask)]);
        string annealerAlone = Measure(seed => AnnealerAlone(layout, time, seed));
        string withWindows = MeasureIsland(oneMask);
        string withPopulation = population.PopulationSize > 1 ? MeasureIsland(population) : "one mask";

        // A target turns off the steering, which is all that the default adds to migration.
        string withMigration = RegionScheduler.IsSmall(layout)
            ? Measure(seed => DefaultSearch(layout, moves, seed, target: 0))
            : byDefault;
        Row(
            $"{side}x{side}",
            $"{time.TotalSeconds:0.0#} s",
            seeds,
            annealerAlone,
            withWindows,
            withPopulation,
            withMigration,
            byDefault);
    }

    private static Budget BudgetOf(TimeSpan time) => new(UnlimitedMoves, time, TimeProvider.System);

    private static Grid DefaultSearch(Grid layout, long moves, ulong seed, double? target = null)
    {
        var job = new PageRequest(layout) { Rules = Rules.SingleClues, Moves = moves, Target = target, Seed = seed };
        return new SimulatedCluster(job, islands: 2).Run().Mask;
    }

    private static Grid AnnealerAlone(Grid layout, TimeSpan time, ulong seed)
    {
        var board = new Board(new PaddedLayout(layout, Rules.SingleClues));
        var annealer = new Annealer(board.Padded, new Rng(seed).Next());
        var cells = board.Padded.FreeCells;
        annealer.Anneal(board, cells, Schedule.FromScratch, UnlimitedMoves, BudgetOf(AnnealShare * time));
        annealer.Anneal(board, cells, Quench, UnlimitedMoves, BudgetOf(QuenchShare * time));
        return board.ToMask();
    }

    private static TimedMask Timed(Func<Grid> search)
    {
        var clock = Stopwatch.StartNew();
        var mask = search();
        return new TimedMask(mask, clock.Elapsed.TotalSeconds);
    }

    /// <summary>The median penalty per cell, and the number of masks that are not clean if there are any.</summary>
    private static string Summary(Grid[] masks)
    {
        var scores = Array.ConvertAll(masks, mask => Scorer.Score(mask, Rules.SingleClues));
        double perCell = scores.Median(score => score.Penalty / score.Cells);
        int unclean = scores.Count(score => !score.IsClean);
        return unclean > 0 ? $"{perCell:F2}, {unclean} not clean" : $"{perCell:F2}";
    }

    private sealed record TimedMask(Grid Mask, double Seconds);
}
