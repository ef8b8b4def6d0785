using System.Text.Json.Nodes;
using ScottPlot;
using ScottPlot.TickGenerators;

namespace Islands.Benchmarks;

/// <summary>Draws the time to a first page against the number of islands, on logarithmic axes.</summary>
internal static class ScaleOutPlot
{
    private static readonly double[] IslandTicks = [1, 2, 4, 8, 16, 32, 64, 128, 256];
    private static readonly double[] SecondTicks = [1, 3, 10, 30, 100, 300, 1000];

    /// <param name="args">OUT.PNG, and for each curve a file of <see cref="ScaleOutBenchmark"/>'s lines.</param>
    public static void Draw(string[] args)
    {
        using var plot = new Plot();
        foreach (string path in args[1..])
        {
            var runsByIslands = File.ReadLines(path)
                .Select(line => JsonNode.Parse(line))
                .GroupBy(run => (double)run["islands"], run => (double)run["firstPageSeconds"])
                .OrderBy(runs => runs.Key)
                .ToList();
            double[] islands = [.. runsByIslands.Select(runs => Math.Log10(runs.Key))];
            double[] seconds = [.. runsByIslands.Select(runs => Math.Log10(Report.Median(runs)))];
            var curve = plot.Add.Scatter(islands, seconds);
            curve.LegendText = Path.GetFileNameWithoutExtension(path);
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
        plot.SavePng(args[0], width: 560, height: 360);
    }

    private static NumericManual LogarithmicTicks(double[] values) =>
        new([.. values.Select(Math.Log10)], [.. values.Select(value => $"{value}")]);
}
