using Islands.Search.Thesis;
using ScottPlot;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>The experiments of the thesis's chapters 3 and 4 on a 20×20 page, with fewer and shorter runs.</summary>
internal sealed class ThesisExperiments(string folder)
{
    /// <summary>The number of points on a curve, evenly spaced over the evaluations of a run.</summary>
    private const int Samples = 50;

    /// <summary>The thesis has 30 runs of 3M evaluations in chapter 3.</summary>
    private static readonly Scale Chapter3 = new(Runs: 10, Evaluations: 500_000);

    /// <summary>The thesis has 8 runs of 20M evaluations in chapter 4.</summary>
    private static readonly Scale Chapter4 = new(Runs: 4, Evaluations: 5_000_000);

    private static readonly Grid Page = new(20, 20, Cell.Free);

    /// <summary>Kept because the default settings take part in several experiments.</summary>
    private readonly Dictionary<(string Setting, Scale Scale), Series> penaltySeries = [];

    public void Run()
    {
        Directory.CreateDirectory(folder);
        Header("experiment", "setting", "mean final penalty", "standard error");
        Compare(
            "mutation-size",
            "Mutation size (figure 3.9)",
            Chapter3,
            "hillclimber k=1",
            "hillclimber k=2",
            "hillclimber",
            "hillclimber k=3",
            "hillclimber k=4");
        Compare(
            "mutation-variants",
            "Mutation variants (figure 3.10)",
            Chapter3,
            "hillclimber centralised=off guidance=1 weighted=off predefined=0",
            "hillclimber guidance=1 weighted=off predefined=0",
            "hillclimber");
        Compare("genetic-n", "Population size n (figure 3.14)", Chapter3, "genetic n=50", "genetic", "genetic n=800");
        Compare(
            "genetic-alpha",
            "Tournament size α (figure 3.15)",
            Chapter3,
            "genetic alpha=2",
            "genetic",
            "genetic alpha=8");
        Compare(
            "genetic-c",
            "Crossover rate c (figure 3.16)",
            Chapter3,
            "genetic c=0",
            "genetic c=0.25",
            "genetic",
            "genetic c=0.75");
        CompareDiversity();
        Compare(
            "algorithms",
            "The three algorithms (figures 3.17 and 4.3)",
            Chapter4,
            "hillclimber",
            "genetic",
            "memetic");
        Compare(
            "memetic-delta",
            "Similarity δ (figure 4.4)",
            Chapter4,
            "memetic delta=0.02",
            "memetic",
            "memetic delta=0.25");
        Compare("memetic-n", "Population size n (figure 4.5)", Chapter4, "memetic n=6", "memetic", "memetic n=30");
        Compare(
            "memetic-bw",
            "Weak break condition (figure 4.6)",
            Chapter4,
            "memetic bw=500",
            "memetic",
            "memetic bw=8000");
        Compare(
            "memetic-bs",
            "Strong break condition (figure 4.7)",
            Chapter4,
            "memetic bs=2500",
            "memetic",
            "memetic bs=40000");
    }

    /// <summary>A setting is the name of an algorithm, followed by any parameters as <c>name=value</c>.</summary>
    private static ISearch CreateSearch(string setting, ulong seed)
    {
        string[] words = setting.Split(' ');
        var algorithm = Enum.Parse<Algorithm>(words[0], ignoreCase: true);
        return ThesisSettings.Parse(algorithm, words[1..]).CreateSearch(Page, Rules.SingleClues, seed);
    }

    private static Series RunSeries(string setting, Scale scale, Func<ISearch, Grid, double> measure)
    {
        double[] RunOnce(ulong seed)
        {
            var search = CreateSearch(setting, seed);
            double[] values = new double[Samples];
            for (int sample = 0; sample < Samples; sample++)
            {
                var mask = search.Work(null, Budget.OfMoves(scale.Evaluations / Samples));
                values[sample] = measure(search, mask);
            }

            return values;
        }

        return new Series(setting, OverSeeds(scale.Runs, RunOnce, inParallel: true));
    }

    private static void PrintFinalValues(string name, Series[] allSeries)
    {
        foreach (var series in allSeries)
        {
            double[] finalValues = [.. series.Runs.Select(run => run[^1])];
            Row(name, series.Setting, $"{finalValues.Average():#,0.#}", $"{StandardError(finalValues):#,0.#}");
        }
    }

    private void Compare(string name, string title, Scale scale, params string[] settings)
    {
        var allSeries = Array.ConvertAll(settings, setting => PenaltySeries(setting, scale));
        PrintFinalValues(name, allSeries);
        SavePlot(name, title, "penalty", scale, allSeries);
    }

    private Series PenaltySeries(string setting, Scale scale)
    {
        if (penaltySeries.TryGetValue((setting, scale), out var known))
            return known;
        var series = RunSeries(setting, scale, (_, mask) => Scorer.Score(mask, Rules.SingleClues).Penalty);
        penaltySeries[(setting, scale)] = series;
        return series;
    }

    private void CompareDiversity()
    {
        const string Name = "genetic-diversity";
        static double Diversity(ISearch search, Grid mask) => ((GeneticAlgorithm)search).Diversity;

        var scale = new Scale(Runs: 4, Evaluations: 200_000);
        Series[] allSeries = [RunSeries("genetic alpha=2", scale, Diversity), RunSeries("genetic", scale, Diversity)];
        PrintFinalValues(Name, allSeries);
        SavePlot(Name, "Loss of diversity (figure 3.19)", "mean Hamming distance", scale, allSeries);
    }

    private void SavePlot(string name, string title, string valueLabel, Scale scale, Series[] allSeries)
    {
        using var plot = new Plot();
        double[] thousands = [.. Enumerable.Range(1, Samples).Select(i => i * scale.Evaluations / 1000.0 / Samples)];
        List<double[]> curves = [];
        foreach (var series in allSeries)
        {
            double[] curve = series.MeanCurve();
            curves.Add(curve);
            var line = plot.Add.ScatterLine(thousands, curve);
            line.LegendText = series.Legend();
            line.LineWidth = 2;
        }

        // The first samples are far higher than the rest, and would flatten the differences that matter.
        double low = curves.Min(curve => curve.Min());
        double high = Math.Max(curves.Max(curve => curve[^1]), curves.Min(curve => curve[1]));
        double marginBelow = (high - low) / 10;
        double marginAbove = (high - low) * 0.6;
        plot.Axes.SetLimits(0, thousands[^1], low - marginBelow, high + marginAbove);
        plot.Title(title);
        plot.XLabel($"thousand evaluations; mean of {scale.Runs} runs");
        plot.YLabel(valueLabel);
        plot.ShowLegend(Alignment.UpperRight);
        plot.SavePng(Path.Combine(folder, $"{name}.png"), width: 560, height: 360);
    }

    /// <summary>The size of an experiment: the runs for each setting, and the evaluations in each run.</summary>
    private sealed record Scale(int Runs, long Evaluations);

    /// <summary>The runs of one setting, each as its value at every sample.</summary>
    private sealed record Series(string Setting, double[][] Runs)
    {
        public double[] MeanCurve() => [.. Enumerable.Range(0, Samples).Select(i => Runs.Average(run => run[i]))];

        /// <summary>The setting's parameters, or the algorithm's name if it has none.</summary>
        public string Legend()
        {
            int space = Setting.IndexOf(' ');
            return space < 0 ? $"{Setting}, defaults" : Setting[(space + 1)..];
        }
    }
}
