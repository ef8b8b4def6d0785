namespace Islands.Search.Annealing;

/// <summary>
/// How the <see cref="Weights"/> change over one anneal, in points of the default rules. The temperature falls
/// linearly. Defects stay cheap, since the pattern changes by passing through them, and become expensive only at the
/// end.
/// </summary>
/// <param name="StartTemperature">The temperature at the start.</param>
/// <param name="StartDefectPrice">The price of a defect at the start.</param>
/// <param name="EndDefectPrice">The price of a defect at the end.</param>
/// <param name="DefectPriceExponent">The exponent of that price's rise: 1 is linear, and more delays it.</param>
internal readonly record struct Schedule(
    double StartTemperature, double StartDefectPrice, double EndDefectPrice, int DefectPriceExponent)
{
    /// <summary>For a new mask: slowly through the temperatures at which the pattern freezes.</summary>
    public static readonly Schedule FromScratch =
        new(StartTemperature: 70, StartDefectPrice: 120, EndDefectPrice: 700, DefectPriceExponent: 8);

    /// <summary>
    /// For a large page, which keeps the kind of pattern that it freezes into. A high price on words picks a kind that
    /// is 1% better.
    /// </summary>
    public static readonly Schedule Cooling =
        new(StartTemperature: 76, StartDefectPrice: 135, EndDefectPrice: 700, DefectPriceExponent: 16)
        {
            WordPrice = 135,
        };

    /// <summary>For a window. It starts hotter, because its frozen rim holds it in its old shape.</summary>
    public static readonly Schedule Reheating = FromScratch with { StartTemperature = 100 };

    /// <summary>For a window at a defect. That has survived low prices, so it is expensive from the start.</summary>
    public static readonly Schedule Curing =
        new(StartTemperature: 100, StartDefectPrice: 300, EndDefectPrice: 3000, DefectPriceExponent: 3);

    /// <summary>The temperature at the end of every schedule, in points. A lower one accepts fewer moves.</summary>
    private const double Cold = 42;

    /// <summary>The <see cref="WordPrice"/> of a schedule that sets none, in points.</summary>
    private const double DefaultWordPrice = 80;

    /// <summary>
    /// Replaces the <see cref="WordPrice"/> when any number of clue cells may hold both straight arrows, in points. It
    /// is lower, so such rules get more words per clue cell.
    /// </summary>
    private const double WordPriceWithDoubles = 55;

    /// <summary>
    /// The price of each word beyond the number of clue cells. A lone clue cell starts two words and costs nothing, so
    /// without this price patterns drift towards too many words.
    /// </summary>
    public double WordPrice { get; init; } = DefaultWordPrice;

    /// <summary>Where in the whole schedule the anneal starts, from 0 (hot) to 1 (cold).</summary>
    public double From { get; init; }

    /// <summary>Where in the whole schedule the anneal ends, from 0 (hot) to 1 (cold).</summary>
    public double To { get; init; } = 1;

    /// <summary>This schedule with the starting temperature and the starting price of a defect scaled up.</summary>
    public Schedule Hotter(double factor) =>
        this with
        {
            StartTemperature = StartTemperature * factor,
            StartDefectPrice = Math.Min(EndDefectPrice, StartDefectPrice * factor),
        };

    /// <summary>The weights after a share of the way from <see cref="From"/> to <see cref="To"/>.</summary>
    public Weights At(double shareDone, PenaltyTables penalties)
    {
        double progress = From + (To - From) * shareDone;
        double temperature = StartTemperature + (Cold - StartTemperature) * progress;
        double shareOfRise = Math.Pow(progress, DefectPriceExponent);
        double defectPrice = StartDefectPrice + (EndDefectPrice - StartDefectPrice) * shareOfRise;
        bool hasUnlimitedDoubles = penalties.AllowsStraightDouble && !penalties.LimitsDoubles;
        double wordPrice = hasUnlimitedDoubles ? WordPriceWithDoubles : WordPrice;
        return new Weights(
            Temperature: (long)(temperature * penalties.Scale),
            DefectPrice: (long)(defectPrice * penalties.Scale),
            WordPrice: (long)(wordPrice * penalties.Scale));
    }
}
