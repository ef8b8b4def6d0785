using Islands.Masks.Scoring;

namespace Islands.Search.Mixing;

/// <summary>
/// The extra penalty that holds a page to a mix, as an augmented Lagrangian. Each share of the mix has a gap: how many
/// words, letters or cells of that kind the page has too many. A linear price on each gap offsets what the penalties
/// favour. Prices alone let the page collapse into one repeating pattern, so each gap is also penalised quadratically.
/// That quadratic term is called the strain.
/// </summary>
/// <param name="Shares">
/// The wanted shares, indexed like a <see cref="Census"/>, with <see cref="Unspecified"/> where the mix says nothing.
/// </param>
/// <param name="Prices">The points for each unit of each gap, indexed in the same way.</param>
/// <param name="Stiffness">A gap in word lengths costs this many points times gap² / the number of words.</param>
internal sealed record MixPull(double[] Shares, double[] Prices, double Stiffness)
{
    /// <summary>A run of fewer letters is no word. So in a census, the word lengths start at this index.</summary>
    public const int ShortestWord = 2;

    /// <summary>The index that stands for all the word lengths that the mix leaves out.</summary>
    private const int OtherLengths = 0;

    /// <summary>Stands in <see cref="Shares"/> for a share that the mix says nothing about.</summary>
    private const double Unspecified = -1;

    /// <summary>Roughly the cells that a page has for each word. It estimates the words from the page's size.</summary>
    private const double CellsPerWord = 3.3;

    /// <summary>
    /// A page counts as having at least this many words. Otherwise the strain on a small page would be so steep that no
    /// single move could be made.
    /// </summary>
    private const double MinWordCount = 100;

    /// <summary>
    /// The stiffness under the default rules. With it, a length whose gap is 2% of the words costs 100 points for each
    /// further word.
    /// </summary>
    private const double BaseStiffness = 2500;

    /// <summary>How much the squared gap in uncrossed letters counts, where that of a word length counts 1.</summary>
    private const double UncrossedWeight = 0.6;

    /// <summary>How much the squared gap in double cells counts, where that of a word length counts 1.</summary>
    private const double DoublesWeight = 0.3;

    /// <summary>The largest price or reward for a word of some length, in points of the default rules.</summary>
    private const double MaxWordPrice = 1500;

    /// <summary>The largest price or reward for an uncrossed letter, in points of the default rules.</summary>
    private const double MaxUncrossedPrice = 400;

    /// <summary>
    /// The largest price or reward for a double cell, in points of the default rules. Word lengths and crossed letters
    /// leave little room for the share of double cells, and less on a large page than on a small one. So this price is
    /// kept low, to make that share the one that gives way.
    /// </summary>
    private const double MaxDoublePrice = 150;

    /// <summary>Penalties with prices in them are rounded to hundredths of a point.</summary>
    private const int PenaltyDecimals = 2;

    /// <summary>The pull towards a mix, with all prices at zero.</summary>
    /// <param name="mix">The wanted shares. Word lengths that add up to more than 1 are scaled down.</param>
    /// <param name="scale">What one point of the default rules is worth in the page's rules.</param>
    public static MixPull Of(Mix mix, double scale)
    {
        double[] shares = new double[Census.Size];
        Array.Fill(shares, Unspecified);

        double statedTotal = mix.WordLengths.Values.Sum();
        foreach (var (length, share) in mix.WordLengths)
            shares[length] = share / Math.Max(1, statedTotal);
        if (!mix.WordLengths.IsEmpty)
            shares[OtherLengths] = Math.Max(0, 1 - statedTotal);

        if (mix.Crossed is { } crossedShare)
            shares[Census.Uncrossed] = 1 - crossedShare;
        if (mix.Doubles is { } doubleShare)
            shares[Census.Doubles] = doubleShare;

        return new MixPull(shares, new double[Census.Size], BaseStiffness * scale);
    }

    /// <summary>A pull whose prices have moved towards closing the gaps of a page made under this one.</summary>
    /// <param name="census">The census of that page.</param>
    /// <param name="share">How much of the full step to take. The full step is the slope of the strain.</param>
    /// <param name="scale">What one point of the default rules is worth in the page's rules.</param>
    public MixPull After(int[] census, double share, double scale)
    {
        double[] gaps = Gaps(census);
        double steepness = Steepness(census);
        double[] newPrices = new double[Prices.Length];
        for (int index = 0; index < newPrices.Length; index++)
        {
            double step = share * 2 * Weight(index) * steepness * gaps[index];
            double maxPrice = scale * MaxPrice(index);
            newPrices[index] = Math.Clamp(Prices[index] + step, -maxPrice, maxPrice);
        }

        return this with { Prices = newPrices };
    }

    /// <summary>
    /// The rules with the prices of words and letters added to their penalties, where the annealer's lookahead sees
    /// them.
    /// </summary>
    public Rules Apply(Rules rules)
    {
        // A gap is a count minus a share of a total. So an item pays the price of its own kind, and every item that
        // adds to the total gets a refund of share × price.
        double wordRefund = RefundPerWord();
        double letterRefund = Prices[Census.Uncrossed] * Shares[Census.Uncrossed];

        double[] wordPenalties = new double[Math.Max(rules.WordLengths.Length, Census.LongestRun + 1)];
        for (int length = 0; length < wordPenalties.Length; length++)
        {
            double netPrice = length < ShortestWord ? 0 : PriceOfLength(length) - wordRefund;
            wordPenalties[length] = Math.Round(rules.WordPenalty(length) + netPrice, PenaltyDecimals);
        }

        return rules with
        {
            WordLengths = [.. wordPenalties],
            Crossed = Math.Round(rules.Crossed - letterRefund, PenaltyDecimals),
            OnceEnclosed = Math.Round(rules.OnceEnclosed - letterRefund + Prices[Census.Uncrossed], PenaltyDecimals),
        };
    }

    /// <summary>
    /// All that the pull adds to a page's penalty. <see cref="Apply"/> and <see cref="MixGauge"/> together are the fast
    /// way to the same figure.
    /// </summary>
    public double Points(int[] census)
    {
        double[] gaps = Gaps(census);
        double steepness = Steepness(census);
        double points = 0;
        for (int index = 0; index < gaps.Length; index++)
        {
            double strainPerUnit = steepness * Weight(index) * gaps[index];
            points += gaps[index] * (Prices[index] + strainPerUnit);
        }

        return points;
    }

    /// <summary>The points for a squared gap of weight 1 on a page of this size.</summary>
    public double Steepness(int[] census)
    {
        int cells = census[Census.Letters] + census[Census.Clues];
        return Stiffness / Math.Max(MinWordCount, cells / CellsPerWord);
    }

    /// <summary>How much the square of the gap at this index of a census counts.</summary>
    public double Weight(int index)
    {
        if (!IsSpecified(index))
            return 0;

        return index switch
        {
            Census.Uncrossed => UncrossedWeight,
            Census.Doubles => DoublesWeight,
            _ => 1,
        };
    }

    private static double MaxPrice(int index) => index switch
    {
        Census.Uncrossed => MaxUncrossedPrice,
        Census.Doubles => MaxDoublePrice,
        _ => MaxWordPrice,
    };

    private bool IsSpecified(int index) => Shares[index] != Unspecified;

    private double PriceOfLength(int length)
    {
        bool hasOwnPrice = length < Census.LongestRun && IsSpecified(length);
        return hasOwnPrice ? Prices[length] : Prices[OtherLengths];
    }

    private double RefundPerWord()
    {
        double refund = 0;
        for (int index = 0; index < Census.Letters; index++)
        {
            if (index != Census.Uncrossed && IsSpecified(index))
                refund += Shares[index] * Prices[index];
        }

        return refund;
    }

    /// <summary>For each share of the mix, how many items the page has too many (positive) or too few.</summary>
    private double[] Gaps(int[] census)
    {
        int wordCount = Census.Words(census);
        double[] gaps = new double[Shares.Length];
        for (int index = 0; index < gaps.Length; index++)
        {
            if (!IsSpecified(index))
                continue;

            int total = index switch
            {
                Census.Uncrossed => census[Census.Letters],
                Census.Doubles => census[Census.Clues],
                _ => wordCount,
            };
            gaps[index] = census[index] - Shares[index] * total;
        }

        // The gaps of all word lengths add up to zero.
        gaps[OtherLengths] = -gaps[ShortestWord..Census.Letters].Sum();
        return gaps;
    }
}
