using Islands.Benchmarks.Simulation;
using Islands.Puzzles;
using Islands.Search.Regions;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Measures a theme, a theme pool or a page with blank cells, on a <see cref="MeasuredCluster"/>.</summary>
internal static class OwnWordsBenchmark
{
    public const string Arguments = "WxH LIST theme=FILE|pool=FILE|gaps SECONDS FIRST-SEED LAST-SEED ISLANDS";

    /// <summary>A first run of this many moves has the code compiled before any time counts.</summary>
    private const long WarmingMoves = 10_000_000;

    /// <summary>Its page has this side, so that it gets to the theme within those moves.</summary>
    private const int WarmingSide = 12;

    public static void Run(string[] args)
    {
        var job = ReadJob(args);
        int firstSeed = int.Parse(args[4]);
        int lastSeed = int.Parse(args[5]);
        int islands = int.Parse(args[6]);
        var warming = job with { Layout = new Grid(WarmingSide, WarmingSide, Cell.Free), Moves = WarmingMoves };
        Measure(warming, islands: 1);

        Header("seed", job.AllowsGaps ? "blank cells" : "placed", "penalty per cell");
        List<Outcome> outcomes = [];
        for (int seed = firstSeed; seed <= lastSeed; seed++)
        {
            var outcome = Measure(job with { Seed = (ulong)seed }, islands);
            Row(seed, outcome?.Count.ToString() ?? "unfinished", $"{outcome?.PerCell:F2}");
            if (outcome is not null)
                outcomes.Add(outcome);
        }

        Row("median", outcomes.Median(one => one.Count), $"{outcomes.Median(one => one.PerCell):F2}");
    }

    private static PageRequest ReadJob(string[] args)
    {
        int[] sides = Array.ConvertAll(args[0].Split('x'), int.Parse);
        var job = new PageRequest(new Grid(sides[0], sides[1], Cell.Free))
        {
            Words = ReadList(args[1]),
            Time = TimeSpan.FromSeconds(double.Parse(args[3])),
        };
        return args[2].Split('=', 2) switch
        {
            ["theme", var path] => job with { Constraints = new() { Theme = ReadList(path) } },
            ["pool", var path] => job with { Constraints = new() { ThemePool = ReadList(path) } },
            ["gaps"] => job with { AllowsGaps = true },
            _ => throw new ArgumentException($"The arguments are {Arguments}"),
        };
    }

    private static WordList ReadList(string argument) => ListFile.Parse(argument).Read();

    /// <summary>Null if no page is finished. Throws if the page has a fault.</summary>
    private static Outcome Measure(PageRequest job, int islands)
    {
        using var cluster = new MeasuredCluster(job, islands).Run();
        var page = cluster.Coordinator.Result();
        if (page.Puzzle is null)
            return null;

        var own = (job.Constraints.Theme ?? job.Constraints.ThemePool)?.Answers ?? [];
        HashSet<string> listed = [.. job.Words.Answers, .. own];
        var answers = PageCheck.Answers(GridText.Format(page.Mask), page.Puzzle.Rows(), listed.Contains);
        if (new LetterPieces(page.Mask).Count != 1)
            throw new InvalidDataException("The page is wrong: its letters do not hang together.");

        int count = job.AllowsGaps ? page.Mask.Count(Cell.CutOut) : answers.Intersect(own).Count();
        return new Outcome(count, page.Score.Penalty / page.Score.Cells);
    }

    private sealed record Outcome(int Count, double PerCell);
}
