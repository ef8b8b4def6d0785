using Islands.Puzzles.Index;

namespace Islands.Search.Pricing;

/// <summary>
/// What a word list offers a page. With N words, a slot has ln N choices to spend. Each crossing costs its two slots
/// −ln Σp² between them, where p are the letters' shares. What the mean slot has left is the mask's margin.
/// </summary>
internal sealed record WordSupply
{
    /// <summary>
    /// A word may not recur in a square zone around it. This many cells are added to twice the repeat distance to give
    /// that zone's side, because words have a length of their own.
    /// </summary>
    private const double WordExtent = 8;

    /// <summary>The share of a word's zone that is already filled when the word is chosen.</summary>
    private const double FilledShareOfZone = 0.7;

    /// <summary>Added to a number of words, so that a length without any has a large but finite drain.</summary>
    private const double WordCountPadding = 0.1;

    /// <summary>The choices of a length without words. It stands for ln 0, but is safe to compute with.</summary>
    private const double ChoicesWithoutWords = -1000;

    /// <summary>
    /// In the margin, no slot counts as having fewer choices than this. A stray slot of a length that the list lacks
    /// is repaired locally, so it must not outweigh the rest of the page.
    /// </summary>
    private const double FewestChoicesInMargin = -5;

    /// <summary>By length and then by step of use, the logarithm of <see cref="WordWorth.LeftByUse"/>.</summary>
    private readonly double[][] logWorthLeft;

    public WordSupply(Lexicon lexicon, Grid layout, int? repeatDistance)
    {
        Crossings = lexicon.Crossings;
        Words = new int[WordPrices.LongestPriced + 1];
        logWorthLeft = new double[Words.Length][];
        for (int length = 0; length < Words.Length; length++)
        {
            Words[length] = lexicon[length].Count;
            logWorthLeft[length] = Array.ConvertAll(WordWorth.LeftByUse(lexicon[length]), Math.Log);
        }

        double zoneSide = repeatDistance is { } distance ? 2 * distance + WordExtent : double.MaxValue;
        double zoneCells = Math.Min(zoneSide, layout.Width) * Math.Min(zoneSide, layout.Height);
        AnswersRecur = zoneCells < layout.Bounds.Size;

        double pageCells = layout.Bounds.Size - layout.Count(Cell.CutOut);
        double filledZoneCells = AnswersRecur ? FilledShareOfZone * zoneCells : zoneCells;
        CompetingCells = Math.Min(pageCells, filledZoneCells);
    }

    /// <summary>Whether the page is large enough for answers to recur beyond the repeat distance.</summary>
    public bool AnswersRecur { get; }

    /// <summary>The number of words, by length.</summary>
    public int[] Words { get; }

    /// <summary>The number of cells whose slots compete for the same words, since none may stand twice there.</summary>
    public double CompetingCells { get; }

    public CrossingCosts Crossings { get; init; }

    /// <summary>The repeat distance that gives about this number of <see cref="CompetingCells"/>.</summary>
    public static int DistanceFor(double competingCells)
    {
        double zoneSide = Math.Sqrt(competingCells / FilledShareOfZone);
        return Math.Max(1, (int)((zoneSide - WordExtent) / 2));
    }

    /// <summary>The number of different words of a length that a page needs.</summary>
    public double Needed(WordDemand demand, int length) => demand.Slots[length] * CompetingCells;

    /// <summary>The share of a length's words that a page takes.</summary>
    public double ShareUsed(WordDemand demand, int length) =>
        Needed(demand, length) / (Words[length] + WordCountPadding);

    /// <summary>
    /// The logarithm of the number of words that a slot can count on, once the share <paramref name="filled"/> of the
    /// page is filled.
    /// </summary>
    public double Choices(WordDemand demand, int length, double filled)
    {
        if (Words[length] == 0)
            return ChoicesWithoutWords;

        // Where answers recur, only the zone around a slot uses up its words, and that is equally full everywhere.
        double filledRivals = AnswersRecur ? 1 : filled;
        double stepsUsed = WordWorth.Steps * ShareUsed(demand, length) * filledRivals;

        // Past the end of the table its last interval is extrapolated, so that the prices still have a slope.
        const int LastInterval = WordWorth.Steps - 2;
        int step = (int)Math.Min(stepsUsed, LastInterval);
        double[] table = logWorthLeft[length];
        double logShareLeft = double.Lerp(table[step], table[step + 1], stepsUsed - step);
        return Math.Log(Words[length]) + logShareLeft;
    }

    /// <summary>The choices that the mean slot has left after paying for its crossings.</summary>
    public double Margin(WordDemand demand, double filled = 1)
    {
        double choicesPerCell = 0;
        for (int length = WordDemand.ShortestSlot; length < Words.Length; length++)
        {
            double choices = Math.Max(FewestChoicesInMargin, Choices(demand, length, filled));
            choicesPerCell += demand.Slots[length] * choices;
        }

        return demand.PerSlot(choicesPerCell - demand.Crossings);
    }
}
