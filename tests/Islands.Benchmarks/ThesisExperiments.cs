using Islands.Puzzles.Lists;
using Islands.Search.Thesis;
using ScottPlot;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>The experiments of the thesis's chapters 3 and 4 on a 20×20 page, with fewer and shorter runs.</summary>
internal sealed class ThesisExperiments(string folder)
{
    private const int Samples = 50;

    /// <summary>The thesis has 30 runs of 3M evaluations in chapter 3, and 8 of 20M in chapter 4.</summary>
    private static readonly Scale Chapter3 = new(Runs: 10, Evaluations: 500_000), Chapter4 = new(Runs: 4, Evaluations: 5_000_000);

    private static readonly Grid Page = new(20, 20, Cell.Free);

    private readonly Dictionary<(string, Scale), double[][]> curves = [];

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
        Compare("genetic-alpha", "Tournament size α (figure 3.15)", Chapter3, "genetic alpha=2", "genetic", "genetic alpha=8");
        Compare(
            "genetic-c",
            "Crossover rate c (figure 3.16)",
            Chapter3,
            "genetic c=0",
            "genetic c=0.25",
            "genetic",
            "genetic c=0.75");
        Diversity();
        Compare("algorithms", "The three algorithms (figures 3.17 and 4.3)", Chapter4, "hillclimber", "genetic", "memetic");
        Compare("memetic-delta", "Similarity δ (figure 4.4)", Chapter4, "memetic delta=0.02", "memetic", "memetic delta=0.25");
        Compare("memetic-n", "Population size n (figure 4.5)", Chapter4, "memetic n=6", "memetic", "memetic n=30");
        Compare("memetic-bw", "Weak break condition (figure 4.6)", Chapter4, "memetic bw=500", "memetic", "memetic bw=8000");
        Compare("memetic-bs", "Strong break condition (figure 4.7)", Chapter4, "memetic bs=2500", "memetic", "memetic bs=40000");
    }

    private static ISearch Create(string setting, ulong seed)
    {
        string[] words = setting.Split(' ');
        return ThesisSettings
            .Parse(Enum.Parse<Algorithm>(words[0], ignoreCase: true), words[1..])
            .CreateSearch(Page, Rules.SingleClues, seed);
    }

    private static double[][] Sample(string setting, Scale scale, Func<ISearch, Grid, double> measure) =>
        OverSeeds(
            scale.Runs,
            seed =>
            {
                var search = Create(setting, seed);
                return Enumerable
                    .Range(0, Samples)
                    .Select(_ => measure(search, search.Work(null, Budget.OfMoves(scale.Evaluations / Samples))))
                    .ToArray();
            },
            inParallel: true);

    private void Compare(string name, string title, Scale scale, params string[] settings)
    {
        foreach (string setting in settings.Where(setting => !curves.ContainsKey((setting, scale))))
            curves[(setting, scale)] = Sample(setting, scale, (_, mask) => Scorer.Score(mask, Rules.SingleClues).Penalty);
        Show(name, title, "penalty", scale, [.. settings.Select(setting => (setting, curves[(setting, scale)]))]);
    }

    private void Diversity()
    {
        var scale = new Scale(Runs: 4, Evaluations: 200_000);
        string[] settings = ["genetic alpha=2", "genetic"];
        Show(
            "genetic-diversity",
            "Loss of diversity (figure 3.19)",
            "mean Hamming distance",
            scale,
            [
                .. settings.Select(setting =>
                    (setting, Sample(setting, scale, (search, _) => ((GeneticAlgorithm)search).Diversity))),
            ]);
    }

    private void Show(string name, string title, string measure, Scale scale, (string Setting, double[][] Runs)[] series)
    {
        using var plot = new Plot();
        double[] thousands = [.. Enumerable.Range(1, Samples).Select(i => i * scale.Evaluations / 1000.0 / Samples)];
        List<double[]> means = [];
        foreach (var (setting, runs) in series)
        {
            means.Add([.. Enumerable.Range(0, Samples).Select(i => runs.Average(run => run[i]))]);
            double mean = means[^1][^1],
                error = Math.Sqrt(runs.Sum(run => Math.Pow(run[^1] - mean, 2)) / (runs.Length - 1) / runs.Length);
            Row(name, setting, $"{mean:#,0.#}", $"{error:#,0.#}");
            var line = plot.Add.ScatterLine(thousands, means[^1]);
            (line.LegendText, line.LineWidth) = (
                setting.Contains(' ') ? setting[(setting.IndexOf(' ') + 1)..] : $"{setting}, defaults",
                2);
        }

        // The first samples are far higher than the rest, and would flatten the differences that matter.
        double low = means.Min(curve => curve.Min()),
            high = Math.Max(means.Max(curve => curve[^1]), means.Min(curve => curve[1]));
        plot.Axes.SetLimits(0, thousands[^1], low - (high - low) / 10, high + (high - low) * 0.6);
        plot.Title(title);
        plot.XLabel($"thousand evaluations; mean of {scale.Runs} runs");
        plot.YLabel(measure);
        plot.ShowLegend(Alignment.UpperRight);
        plot.SavePng(Path.Combine(folder, $"{name}.png"), 560, 360);
    }

    private sealed record Scale(int Runs, long Evaluations);
}
