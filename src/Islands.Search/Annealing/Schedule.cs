namespace Islands.Search.Annealing;

/// <summary>
/// How the weights change over one anneal, in points of the default rules. The temperature falls evenly. Defects stay cheap,
/// since the pattern changes by passing through them, and become dear only at the end.
/// </summary>
internal readonly record struct Schedule(double Hot, double FirstDefect, double LastDefect, int Lateness)
{
    /// <summary>From nothing: slowly through the temperatures at which the pattern freezes.</summary>
    public static readonly Schedule Founding = new(Hot: 70, FirstDefect: 120, LastDefect: 700, Lateness: 8);

    /// <summary>
    /// A large page keeps the kind of pattern that it freezes into. A high price on words picks a better kind, by 1%.
    /// </summary>
    public static readonly Schedule Cooling = new(Hot: 76, FirstDefect: 135, LastDefect: 700, Lateness: 16) { WordPrice = 135 };

    /// <summary>A window starts hotter, because its frozen rim holds it in its old shape.</summary>
    public static readonly Schedule Reheating = Founding with { Hot = 100 };

    /// <summary>Around a defect: it has survived cheap prices, so here it is dear from the start.</summary>
    public static readonly Schedule Curing = new(Hot: 100, FirstDefect: 300, LastDefect: 3000, Lateness: 3);

    private const double Cold = 42, WordPriceWithDoubles = 55;

    /// <summary>
    /// A lone clue cell starts two words and costs nothing, so patterns drift towards too many words unless words have a price.
    /// </summary>
    public double WordPrice { get; init; } = 80;

    /// <summary>The stretch of the schedule to run, between 0 and 1.</summary>
    public double From { get; init; }

    public double To { get; init; } = 1;

    public Schedule Hotter(double factor) =>
        this with
        {
            Hot = Hot * factor,
            FirstDefect = Math.Min(LastDefect, FirstDefect * factor),
        };

    public Weights At(double shareDone, PenaltyTables penalties)
    {
        double progress = From + (To - From) * shareDone;
        double temperature = Hot + (Cold - Hot) * progress;
        double defect = FirstDefect + (LastDefect - FirstDefect) * Math.Pow(progress, Lateness);
        double word = penalties.AllowsStraightDouble && !penalties.LimitsDoubles ? WordPriceWithDoubles : WordPrice;
        return new Weights(
            (long)(temperature * penalties.Scale), (long)(defect * penalties.Scale), (long)(word * penalties.Scale));
    }
}
