using ScottPlot;
using ScottPlot.TickGenerators;

namespace Islands.Benchmarks;

/// <summary>Draws the time to a first page against the number of islands, on logarithmic axes.</summary>
internal static class ScaleOutPlot
{
    private static readonly double[] IslandTicks = [1, 2, 4, 8, 16, 32, 64, 128, 256];
    private static readonly double[] SecondTicks = [1, 3, 10, 30, 100, 300, 1000];

    /// <summary>Draws a curve for each size of page.</summary>
    public static void Draw(string path, List<FirstPageRun> allRuns)
    {
        using var plot = new Plot();
        foreach (var page in allRuns.GroupBy(run => run.Size).OrderByDescending(page => page.Max(run => run.Seconds)))
        {
            var runsByIslands = page
                .GroupBy(run => run.Islands, run => run.Seconds)
                .OrderBy(runs => runs.Key)
                .ToList();
            double[] islands = [.. runsByIslands.Select(runs => Math.Log10(runs.Key))];
            double[] seconds = [.. runsByIslands.Select(runs => Math.Log10(Report.Median(runs)))];
            var curve = plot.Add.Scatter(islands, seconds);
            curve.LegendText = page.Key.Replace('x', '×');
            curve.LineWidth = 2;
            curve.MarkerSize = 8;
        }

        plot.Axes.Bottom.TickGenerator = LogarithmicTicks(IslandTicks);
        plot.Axes.Left.TickGenerator = LogarithmicTicks(SecondTicks);
        plot.Axes.SetLimitsY(Math.Log10(SecondTicks[0]), Math.Log10(SecondTicks[^1]));
        plot.Title("Time to a finished page (simulated)");
        plot.XLabel("islands");
        plot.YLabel("simulated seconds");
        plot.ShowLegend(Alignment.UpperRight);
        plot.SavePng(path, width: 560, height: 360);
    }

    private static NumericManual LogarithmicTicks(double[] values) =>
        new([.. values.Select(Math.Log10)], [.. values.Select(value => $"{value}")]);
}
