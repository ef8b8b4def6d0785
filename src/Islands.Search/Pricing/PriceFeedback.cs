namespace Islands.Search.Pricing;

/// <summary>
/// Derives <see cref="WordPrices"/> from the masks that were made under the previous prices. A length gets more
/// expensive as the masks take more of its words, and all prices get a larger weight as the margin shrinks.
/// </summary>
/// <param name="Supply">What the word list offers the page.</param>
/// <param name="Scale">What a point of the default rules is worth in the job's rules.</param>
/// <param name="Caution">The weight of the prices at a margin of 1, in points of the default rules.</param>
/// <param name="Demand">The average demand of the latest masks.</param>
internal sealed record PriceFeedback(WordSupply Supply, double Scale, double Caution, WordDemand Demand)
{
    /// <summary>
    /// The weight's exponential growth per unit of margin lost. The prices are meant to prevent repairs, and repairs
    /// grow at about this rate.
    /// </summary>
    private const double WeightGrowthRate = 1.5;

    /// <summary>The weight that remains however wide the margin is, in points of the default rules.</summary>
    private const double SmallestWeight = 3;

    /// <summary>In points of the default rules. Above this, masks get uglier but hardly any easier to fill.</summary>
    private const double LargestWeight = 60;

    /// <summary>The share of a length's words that a page should not exceed, however wide the margin is.</summary>
    private const double DrainLimit = 0.65;

    /// <summary>The surcharge on a length at the <see cref="DrainLimit"/>, in points of the default rules.</summary>
    private const double SurchargeAtDrainLimit = 60;

    /// <summary>The surcharge grows with this power of the drain, so it is slight well below the limit.</summary>
    private const double SurchargeExponent = 6;

    /// <summary>The surcharge stops growing at this multiple of the <see cref="DrainLimit"/>.</summary>
    private const double LargestDrainRatio = 1.5;

    public double Margin => Supply.Margin(Demand);

    /// <summary>
    /// The prices for a place on the page. Early in the filling there are words to spare, so the mask may be tight
    /// there, but it pays for the scarce words that it takes away from the end.
    /// </summary>
    /// <param name="filled">The share of the page that will already be filled when this place has its turn.</param>
    public WordPrices Prices(double filled = 1)
    {
        double finalWeight = WeightAt(filled: 1);
        int lengths = Demand.Slots.Length;
        double[] choices = new double[lengths];
        double[] scarcity = new double[lengths];
        double[] shares = new double[lengths];
        for (int length = 0; length < lengths; length++)
        {
            choices[length] = Supply.Choices(Demand, length, filled);
            double choicesLostByEnd = choices[length] - Supply.Choices(Demand, length, filled: 1);
            scarcity[length] = finalWeight * choicesLostByEnd + DrainSurcharge(length);
            shares[length] = Demand.PerSlot(Demand.Slots[length]);
        }

        return new WordPrices(WeightAt(filled), Supply.Crossings, choices, scarcity, shares);
    }

    /// <summary>Moves the demand a share of the way towards the demand measured in an area of a mask.</summary>
    public PriceFeedback After(Grid mask, Area area, double share)
    {
        var measured = WordDemand.Of(mask, area, Supply.Crossings);
        return this with { Demand = Demand.Towards(measured, share) };
    }

    private double WeightAt(double filled)
    {
        bool hasSeenMask = Demand.AllSlots != 0;
        double margin = hasSeenMask ? Supply.Margin(Demand, filled) : 1;
        double weight = Caution * Math.Exp(WeightGrowthRate * (1 - margin));
        return Scale * Math.Clamp(weight, SmallestWeight, LargestWeight);
    }

    private double DrainSurcharge(int length)
    {
        double drainRatio = Math.Min(LargestDrainRatio, Supply.ShareUsed(Demand, length) / DrainLimit);
        return Scale * SurchargeAtDrainLimit * Math.Pow(drainRatio, SurchargeExponent);
    }
}
