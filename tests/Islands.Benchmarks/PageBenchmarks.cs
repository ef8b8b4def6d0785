using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Measures finished pages, made by the tool. Each is checked by <see cref="PageCheck"/>.</summary>
internal static class PageBenchmarks
{
    /// <summary>A page at the edge of what its list can fill is given up after this many seconds.</summary>
    private const int FrontierSeconds = 300;

    /// <summary>Pages of several sizes, from lists of several sizes.</summary>
    public static void Pages()
    {
        var small = ListFile.Parse(ScowlLists.Small);
        var medium = ListFile.Parse(ScowlLists.Medium);
        PageHeader();
        PageRow("15x15", ListFile.Parse("builtin"), seconds: 4, seeds: 5);
        PageRow("15x15", ListFile.Parse("de=builtin"), seconds: 4, seeds: 5);
        PageRow("20x20", small, seconds: 10, seeds: 3);
        PageRow("30x30", small, seconds: 30, seeds: 3);
        PageRow("20x20", medium, seconds: 10, seeds: 3, rules: "double");
        PageRow("50x50", medium, seconds: 30, seeds: 1);
        PageRow("150x100", ListFile.Parse("de=/usr/share/dict/ngerman"), seconds: 60, seeds: 1);
        PageRow("300x200", medium, seconds: 120, seeds: 1, repeatDistance: 40);
    }

    /// <summary>Tries each side until the first finished page.</summary>
    /// <param name="args">LIST SIDE...</param>
    public static void Frontier(string[] args)
    {
        PageHeader();
        var list = ListFile.Parse(args[0]);
        foreach (string side in args[1..])
            PageRow($"{side}x{side}", list, FrontierSeconds, seeds: 1, extraOptions: ToolRun.StopAtFirstResult);
    }

    private static void PageHeader() =>
        Header(
            "page",
            "rules",
            "list",
            "time",
            "finished",
            "penalty per cell",
            "worst",
            "first page",
            "different words",
            "peak memory");

    private static void PageRow(
        string size,
        ListFile list,
        int seconds,
        int seeds,
        string rules = "single",
        int? repeatDistance = null,
        string extraOptions = "")
    {
        string options = $"--size {size} --rules {rules} {list.Options} --time {seconds}s {extraOptions}";
        if (repeatDistance is not null)
            options += $" --repeat-distance {repeatDistance}";
        var allRuns = OverSeeds(seeds, seed => ToolRun.Generate($"{options} --seed {seed}"));
        var runs = Array.FindAll(allRuns, run => run is not null);

        List<object> cells = [size, rules, list.Name, $"{seconds} s", $"{runs.Length} of {seeds}"];
        if (runs.Length > 0)
        {
            cells.Add($"{runs.Median(run => run.PerCell):F2}");
            cells.Add($"{runs.Max(run => run.PerCell):F2}");
            cells.Add($"{runs.Median(run => run.FirstSeconds ?? run.WallSeconds):F1} s");
            cells.Add($"{runs.Median(run => list.CountDifferentAnswers(run, repeatDistance)):N0}");
            cells.Add($"{runs.Max(run => run.PeakMegabytes):F0} MB");
        }

        Row([.. cells]);
    }
}
