using System.Diagnostics;

namespace Islands.Search.Thesis;

/// <summary>
/// The parameters of the thesis's algorithms, with the thesis's values as defaults. Each comment starts with the
/// parameter's name for <c>--set</c>.
/// </summary>
internal sealed record ThesisSettings
{
    /// <summary>The thesis's population size for the genetic algorithm.</summary>
    private const int DefaultGeneticPopulation = 200;

    /// <summary>The thesis's population size for the memetic algorithm.</summary>
    private const int DefaultMemeticPopulation = 15;

    /// <summary>The largest population that a user may give the genetic algorithm.</summary>
    private const int MaxGeneticPopulation = 10_000;

    /// <summary>The largest population that a user may give the memetic algorithm, which tries every pair.</summary>
    private const int MaxMemeticPopulation = 200;

    /// <summary>The names that all three algorithms accept.</summary>
    private static readonly string[] MutationNames =
        ["k", "sigma", "centralised", "guidance", "weighted", "predefined"];

    private ThesisSettings(Algorithm algorithm)
    {
        Algorithm = algorithm;
        PopulationSize = algorithm == Algorithm.Memetic ? DefaultMemeticPopulation : DefaultGeneticPopulation;
    }

    internal Algorithm Algorithm { get; }

    /// <summary><c>k</c>: the number of cells that a mutation changes is drawn from these.</summary>
    internal int[] MutationSizes { get; private init; } = [2, 3];

    /// <summary><c>centralised</c>: whether the cells that a mutation changes lie around its central cell.</summary>
    internal bool IsCentralised { get; private init; } = true;

    /// <summary><c>sigma</c> (σ): the standard deviation of their offsets from the central cell, in cells.</summary>
    internal double Spread { get; private init; } = 3;

    /// <summary><c>guidance</c>: the cells that compete to be a mutation's central cell. 1 is unguided.</summary>
    internal int CentreTournamentSize { get; private init; } = 2;

    /// <summary><c>weighted</c>: whether field types have the thesis's probabilities, and not equal ones.</summary>
    internal bool IsWeighted { get; private init; } = true;

    /// <summary>
    /// <c>predefined</c>: the share of mutations that try a shift or a split. The thesis gives no figure.
    /// </summary>
    internal double PredefinedShare { get; private init; } = 0.2;

    /// <summary><c>limit</c>: the hillclimber ends after this many failed mutations in a row.</summary>
    internal long FailureLimit { get; private init; } = long.MaxValue;

    /// <summary><c>n</c>: the number of masks in a generation.</summary>
    internal int PopulationSize { get; private init; }

    /// <summary><c>alpha</c> (α): the masks that compete to be a parent in the genetic algorithm.</summary>
    internal int SelectionTournamentSize { get; private init; } = 4;

    /// <summary><c>c</c>: the share of a generation that comes from crossover, and not from mutation.</summary>
    internal double CrossoverRate { get; private init; } = 0.5;

    /// <summary><c>elitism</c>: whether the best mask passes unchanged into the next generation.</summary>
    internal bool IsElitist { get; private init; } = true;

    /// <summary><c>bw</c> (b_w): the failed mutations in a row that end a weak memetic hillclimb.</summary>
    internal int WeakFailureLimit { get; private init; } = 2000;

    /// <summary><c>bs</c> (b_s): the failed mutations in a row that end a strong memetic hillclimb.</summary>
    internal int StrongFailureLimit { get; private init; } = 10_000;

    /// <summary><c>delta</c> (δ): two masks are too similar if at most this share of their cells differ.</summary>
    internal double SimilarityThreshold { get; private init; } = 0.1;

    /// <summary><c>cuts</c>: the random cuts that the memetic algorithm tries for each pair of masks.</summary>
    internal int CutsPerPair { get; private init; } = 50;

    private int MaxPopulation => Algorithm == Algorithm.Memetic ? MaxMemeticPopulation : MaxGeneticPopulation;

    /// <summary>Reads settings of the form <c>name=value</c>.</summary>
    public static ThesisSettings Parse(Algorithm algorithm, IEnumerable<string> settings)
    {
        var parsed = new ThesisSettings(algorithm);
        foreach (string text in settings)
        {
            string[] knownNames = algorithm switch
            {
                Algorithm.Hillclimber => ["limit", .. MutationNames],
                Algorithm.Genetic => ["n", "alpha", "c", "elitism", .. MutationNames],
                Algorithm.Memetic => ["n", "bw", "bs", "delta", "cuts", .. MutationNames],
                _ => throw SettingText.Error(text, "applies only to --algorithm hillclimber, genetic or memetic"),
            };
            parsed = parsed.With(new SettingText(text, knownNames));
        }

        return parsed;
    }

    public ISearch CreateSearch(Grid layout, Rules rules, ulong seed) => Algorithm switch
    {
        Algorithm.Hillclimber => new Hillclimber(layout, rules, this, seed),
        Algorithm.Genetic => new GeneticAlgorithm(layout, rules, this, seed),
        Algorithm.Memetic => new MemeticAlgorithm(layout, rules, this, seed),
        _ => throw new InvalidOperationException("The default search is not one of the thesis's."),
    };

    private ThesisSettings With(SettingText setting) => setting.Name switch
    {
        "k" => this with { MutationSizes = setting.AsIntegers(min: 1, max: 100) },
        "sigma" => this with { Spread = setting.AsNumber(min: 0.5, max: 1000) },
        "centralised" => this with { IsCentralised = setting.AsSwitch() },
        "guidance" => this with { CentreTournamentSize = setting.AsInteger(min: 1, max: 1000) },
        "weighted" => this with { IsWeighted = setting.AsSwitch() },
        "predefined" => this with { PredefinedShare = setting.AsNumber(min: 0, max: 1) },
        "limit" => this with { FailureLimit = setting.AsInteger(min: 1, max: int.MaxValue) },
        "n" => this with { PopulationSize = setting.AsInteger(min: 2, max: MaxPopulation) },
        "alpha" => this with { SelectionTournamentSize = setting.AsInteger(min: 1, max: 10_000) },
        "c" => this with { CrossoverRate = setting.AsNumber(min: 0, max: 1) },
        "elitism" => this with { IsElitist = setting.AsSwitch() },
        "bw" => this with { WeakFailureLimit = setting.AsInteger(min: 1, max: int.MaxValue) },
        "bs" => this with { StrongFailureLimit = setting.AsInteger(min: 1, max: int.MaxValue) },
        "delta" => this with { SimilarityThreshold = setting.AsNumber(min: 0, max: 1) },
        "cuts" => this with { CutsPerPair = setting.AsInteger(min: 1, max: 10_000) },
        _ => throw new UnreachableException($"The setting {setting.Name} is listed but not read."),
    };
}
