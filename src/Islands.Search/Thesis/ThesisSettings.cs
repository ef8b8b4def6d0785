using Islands.Search.Memetic;

namespace Islands.Search.Thesis;

/// <summary>The parameters of the thesis's algorithms, with the thesis's values as defaults.</summary>
internal sealed record ThesisSettings
{
    private static readonly string[] MutationNames = ["k", "sigma", "centralised", "guidance", "weighted", "predefined"];

    private ThesisSettings(Algorithm algorithm) =>
        (Algorithm, Population) = (algorithm, algorithm == Algorithm.Memetic ? 15 : 200);

    internal Algorithm Algorithm { get; }

    /// <summary>k: the number of cells a mutation changes is drawn from these.</summary>
    internal int[] MutationSizes { get; private init; } = [2, 3];

    /// <summary>σ of a centralised mutation.</summary>
    internal double Spread { get; private init; } = 3;

    internal bool IsCentralised { get; private init; } = true;

    /// <summary>The size of the tournament for a mutation's central cell; 1 is unguided.</summary>
    internal int Guidance { get; private init; } = 2;

    /// <summary>Whether field types are drawn with the thesis's probabilities, and not uniformly.</summary>
    internal bool IsWeighted { get; private init; } = true;

    /// <summary>The share of mutations that are a shift or a split. The thesis gives no figure.</summary>
    internal double PredefinedShare { get; private init; } = 0.2;

    /// <summary>The hillclimber ends after this many failed mutations in a row.</summary>
    internal long Limit { get; private init; } = long.MaxValue;

    /// <summary>n.</summary>
    internal int Population { get; private init; }

    /// <summary>α.</summary>
    internal int Tournament { get; private init; } = 4;

    /// <summary>c.</summary>
    internal double CrossoverRate { get; private init; } = 0.5;

    internal bool IsElitist { get; private init; } = true;

    /// <summary>b_w.</summary>
    internal int WeakBreak { get; private init; } = 2000;

    /// <summary>b_s.</summary>
    internal int StrongBreak { get; private init; } = 10_000;

    /// <summary>δ: two masks are too similar if at most this share of their cells differ.</summary>
    internal double Similarity { get; private init; } = 0.1;

    internal int CutsPerPair { get; private init; } = 50;

    /// <summary>Reads settings of the form <c>name=value</c>.</summary>
    public static ThesisSettings Parse(Algorithm algorithm, IEnumerable<string> settings) =>
        settings.Aggregate(new ThesisSettings(algorithm), (parsed, setting) => parsed.With(setting));

    public ISearch CreateSearch(Grid layout, Rules rules, ulong seed) => Algorithm switch
    {
        Algorithm.Hillclimber => new Hillclimber(layout, rules, this, seed),
        Algorithm.Genetic => new GeneticAlgorithm(layout, rules, this, seed),
        Algorithm.Memetic => new MemeticAlgorithm(layout, rules, this, seed),
        _ => throw new InvalidOperationException("The default search is not one of the thesis's."),
    };

    private ThesisSettings With(string setting)
    {
        string[] names = Algorithm switch
        {
            Algorithm.Hillclimber => ["limit", .. MutationNames],
            Algorithm.Genetic => ["n", "alpha", "c", "elitism", .. MutationNames],
            Algorithm.Memetic => ["n", "bw", "bs", "delta", "cuts", .. MutationNames],
            _ => throw Error("applies only to --algorithm hillclimber, genetic or memetic"),
        };
        if (setting.Split('=', 2) is not [var name, var value] || !names.Contains(name))
            throw Error($"must be NAME=VALUE, where this algorithm's names are {string.Join(", ", names)}");

        return name switch
        {
            "k" => this with { MutationSizes = [.. value.Split(',').Select(size => Whole(size, 1, 100))] },
            "sigma" => this with { Spread = Number(0.5, 1000) },
            "centralised" => this with { IsCentralised = Switch() },
            "guidance" => this with { Guidance = Whole(value, 1, 1000) },
            "weighted" => this with { IsWeighted = Switch() },
            "predefined" => this with { PredefinedShare = Number(0, 1) },
            "limit" => this with { Limit = Whole(value, 1, int.MaxValue) },
            "n" => this with { Population = Whole(value, 2, Algorithm == Algorithm.Memetic ? 200 : 10_000) },
            "alpha" => this with { Tournament = Whole(value, 1, 10_000) },
            "c" => this with { CrossoverRate = Number(0, 1) },
            "elitism" => this with { IsElitist = Switch() },
            "bw" => this with { WeakBreak = Whole(value, 1, int.MaxValue) },
            "bs" => this with { StrongBreak = Whole(value, 1, int.MaxValue) },
            "delta" => this with { Similarity = Number(0, 1) },
            _ => this with { CutsPerPair = Whole(value, 1, 10_000) },
        };

        InputException Error(string cause) => new($"--set {InputException.Quote(setting)} {cause}");

        int Whole(string text, int least, int most) =>
            int.TryParse(text, out int number) && number >= least && number <= most
                ? number
                : throw Error($"needs a whole number from {least} to {most}");

        double Number(double least, double most) =>
            double.TryParse(value, System.Globalization.NumberStyles.Float, null, out double number)
            && number >= least
            && number <= most
                ? number
                : throw Error($"needs a number from {least} to {most}");

        bool Switch() => value is "on" or "off" ? value == "on" : throw Error("needs on or off");
    }
}
