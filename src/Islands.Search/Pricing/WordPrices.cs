using Islands.Puzzles.Index;
using Islands.Search.Annealing;

namespace Islands.Search.Pricing;

/// <summary>
/// What a word list adds to the penalties, so that the annealer makes masks which the list can fill. Each slot
/// multiplies the number of possible fills and each crossing divides it. The prices charge for the logarithm of the
/// fills that are lost, so a word's price is what its crossings cost minus the choices that its length offers.
/// </summary>
/// <param name="Weight">The points for a factor of e in the number of fills.</param>
/// <param name="Crossings">What crossings cost, in factors of e.</param>
/// <param name="Choices">By length, the logarithm of the number of words that a slot can count on.</param>
/// <param name="Scarcity">By length, the points for taking a word that later slots will miss.</param>
/// <param name="Shares">By length, the expected share of the slots.</param>
internal sealed record WordPrices(
    double Weight,
    CrossingCosts Crossings,
    double[] Choices,
    double[] Scarcity,
    double[] Shares)
{
    /// <summary>In letters. Longer words are too rare on a page to need a price of their own.</summary>
    public const int LongestPriced = 24;

    /// <summary>
    /// The cap on a length's price, as a multiple of the penalty for a dead end. It is enough to rule the length out.
    /// More would only heat the anneal, whose temperatures scale with the penalties.
    /// </summary>
    private const double PriceCapInDeadEnds = 2.5;

    /// <summary>The cap is raised by this many times the <see cref="Weight"/>, so it grows with the prices.</summary>
    private const double PriceCapInWeights = 10;

    /// <summary>Penalties are kept in whole hundredths of a point.</summary>
    private const int PenaltyDecimals = 2;

    /// <summary>What a typical crossing costs each of its two words, in factors of e.</summary>
    private double CostPerCrossedLetter => Crossings.Typical / 2;

    /// <summary>These prices, multiplied by a factor.</summary>
    public WordPrices Times(double factor) =>
        this with { Weight = factor * Weight, Scarcity = Array.ConvertAll(Scarcity, points => factor * points) };

    /// <summary>The rules with these prices added to their penalties, some of which may then be negative.</summary>
    public Rules Apply(Rules rules)
    {
        double priceCap = PriceCapUnder(rules);

        // If each clue cell has one word, the clue cells can carry the mean price of a word. On the words it would
        // upset the annealer's balance between runs that lack a clue and clues that lack a run.
        bool allowsDoubles = rules.LargestDoubleShare > 0 && rules.ClueCells.Any(cell => cell.IsDouble);
        double clueCellPrice = allowsDoubles ? 0 : Math.Round(MeanWordPrice(priceCap));

        double[] wordPenalties = new double[Math.Max(rules.WordLengths.Length, LongestPriced + 1)];
        for (int length = 0; length < wordPenalties.Length; length++)
            wordPenalties[length] = Round(rules.WordPenalty(length) + WordPrice(length, priceCap) - clueCellPrice);

        // A word's price charges every letter for a typical crossing, because the annealer's lookahead sees it there.
        // So an uncrossed letter gets a refund, and a crossing pays only for how it differs from the typical one.
        double letterPrice = Weight * CostPerCrossedLetter;
        return rules with
        {
            OnceEnclosed = Round(rules.OnceEnclosed - letterPrice),
            PerClueCell = rules.PerClueCell + clueCellPrice,
            WordLengths = [.. wordPenalties],
            PerCrossing = Array.ConvertAll(Crossings.ByPlaces, PriceBeyondTypicalCrossing),
            PerFurtherLetter = Round(rules.PerFurtherLetter + letterPrice),
        };
    }

    /// <summary>What a slot costs more if its word is given: it keeps its crossings, and loses its choices.</summary>
    public double OfGivenWord(int length, Rules rules) =>
        Weight * CostPerCrossedLetter * length - WordPrice(length, PriceCapUnder(rules));

    private static double Round(double points) => Math.Round(points, PenaltyDecimals);

    private double PriceCapUnder(Rules rules) =>
        PriceCapInDeadEnds * PenaltyTables.ScaleOf(rules) * Rules.SingleClues.DeadEnd + PriceCapInWeights * Weight;

    private double WordPrice(int length, double priceCap)
    {
        if (length < WordDemand.ShortestSlot)
            return 0;

        int pricedLength = Math.Min(length, LongestPriced);
        double fillsLost = CostPerCrossedLetter * length - Choices[pricedLength];
        return Math.Min(priceCap, Weight * fillsLost + Scarcity[pricedLength]);
    }

    private double MeanWordPrice(double priceCap)
    {
        double mean = 0;
        for (int length = 0; length < Shares.Length; length++)
            mean += Shares[length] * WordPrice(length, priceCap);
        return mean;
    }

    private double PriceBeyondTypicalCrossing(float cost)
    {
        bool isUncrossed = cost == 0;
        return isUncrossed ? 0 : Round(Weight * (cost - Crossings.Typical));
    }
}
