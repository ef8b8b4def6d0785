namespace Islands.Search.Pricing;

/// <summary>
/// Prices that follow the masks made under them. A length gets dearer as masks take more of its words, and all prices weigh more
/// as the margin shrinks.
/// </summary>
/// <param name="Supply">The list and the page.</param>
/// <param name="Scale">What a point of the default rules is worth in the job's.</param>
/// <param name="Caution">The weight at a margin of 1, in points of the default rules.</param>
/// <param name="Demand">That of the latest masks, on average.</param>
internal sealed record PriceFeedback(WordSupply Supply, double Scale, double Caution, WordDemand Demand)
{
    /// <summary>Repairs, which the prices are to forestall, grow about this fast as the margin shrinks.</summary>
    private const double Steepness = 1.5;

    /// <summary>Above the most, masks get uglier but hardly any looser.</summary>
    private const double LeastWeight = 3, MostWeight = 60;

    /// <summary>However wide the margin, a length costs so many points more when a page takes this share of its words.</summary>
    private const double Ceiling = 0.65, CeilingPoints = 60;

    public double Margin => Supply.Margin(Demand);

    /// <summary>
    /// The prices where this share of the page will be filled already. Early on there are words to spare, so a mask may be tight
    /// there, but it pays for the scarce words that it takes from the end.
    /// </summary>
    public WordPrices Prices(double filled = 1)
    {
        double[] ByLength(Func<int, double> value) => [.. Enumerable.Range(0, Demand.Slots.Length).Select(value)];
        double last = WeightAt(1);
        double Scarcity(int length) =>
            last * (Supply.Choices(Demand, length, filled) - Supply.Choices(Demand, length, 1))
            + Scale * CeilingPoints * Math.Pow(Math.Min(1.5, Supply.Drain(Demand, length) / Ceiling), 6);
        return new WordPrices(
            WeightAt(filled),
            Supply.Crossings,
            ByLength(length => Supply.Choices(Demand, length, filled)),
            ByLength(Scarcity),
            ByLength(length => Demand.Slots[length] / Math.Max(1e-9, Demand.AllSlots)));
    }

    /// <summary>Moves the demand by a share of the way to that of an area of a mask.</summary>
    public PriceFeedback After(Grid mask, Area area, double share) =>
        this with { Demand = Demand.Towards(WordDemand.Of(mask, area, Supply.Crossings), share) };

    private double WeightAt(double filled)
    {
        double margin = Demand.AllSlots == 0 ? 1 : Supply.Margin(Demand, filled);
        return Scale * Math.Clamp(Caution * Math.Exp(Steepness * (1 - margin)), LeastWeight, MostWeight);
    }
}
