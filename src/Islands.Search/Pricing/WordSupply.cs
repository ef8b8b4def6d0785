using Islands.Puzzles.Index;

namespace Islands.Search.Pricing;

/// <summary>
/// What a word list offers a page. With N words, a slot has ln N choices to spend, and each crossing costs its two slots −ln Σp²
/// between them, where p are the letters' shares. What is left for the mean slot is a mask's margin.
/// </summary>
internal sealed record WordSupply
{
    /// <summary>
    /// How far a word reaches beyond the repeat distance, and the share of that zone which is filled before it.
    /// </summary>
    private const double WordReach = 8, FilledShare = 0.7;

    private readonly bool repeats;
    private readonly double[][] logLeft;

    public WordSupply(Lexicon lexicon, Grid layout, int? repeatDistance)
    {
        Words = [.. Enumerable.Range(0, WordPrices.LongestPriced + 1).Select(length => lexicon[length].Count)];
        logLeft = [.. Words.Select((_, length) => Array.ConvertAll(WordWorth.LeftByUse(lexicon[length]), Math.Log))];
        double cells = layout.Bounds.Size - layout.Count(Cell.CutOut), zone = 2 * repeatDistance + WordReach ?? double.MaxValue;
        double near = Math.Min(zone, layout.Width) * Math.Min(zone, layout.Height);
        RivalCells = Math.Min(cells, near < layout.Bounds.Size ? FilledShare * near : near);
        (Crossings, repeats) = (lexicon.Crossings, near < layout.Bounds.Size);
    }

    /// <summary>The number of words by length.</summary>
    public int[] Words { get; }

    /// <summary>The number of cells within which no word may stand twice.</summary>
    public double RivalCells { get; }

    public CrossingCosts Crossings { get; init; }

    /// <summary>The repeat distance that leaves a word about so many cells to itself.</summary>
    public static int DistanceFor(double rivalCells) => Math.Max(1, (int)((Math.Sqrt(rivalCells / FilledShare) - WordReach) / 2));

    public double Needed(WordDemand demand, int length) => demand.Slots[length] * RivalCells;

    /// <summary>The share of a length's words that a page takes.</summary>
    public double Drain(WordDemand demand, int length) => Needed(demand, length) / (Words[length] + 0.1);

    /// <summary>The logarithm of the words that a slot can count on when a share of the page is filled.</summary>
    public double Choices(WordDemand demand, int length, double filled)
    {
        // Past the end of the table its last step goes on, so that prices still see a slope.
        double used = WordWorth.Steps * Drain(demand, length) * (repeats ? 1 : filled);
        int step = (int)Math.Min(used, WordWorth.Steps - 2);
        return Words[length] == 0
            ? -1000
            : Math.Log(Words[length]) + double.Lerp(logLeft[length][step], logLeft[length][step + 1], used - step);
    }

    /// <summary>A stray slot of a length that the list lacks is mended on the spot, so it counts only so much.</summary>
    public double Margin(WordDemand demand, double filled = 1) =>
        (Enumerable.Range(2, Words.Length - 2).Sum(length => demand.Slots[length] * Math.Max(-5, Choices(demand, length, filled)))
            - demand.Crossings)
        / Math.Max(1e-9, demand.AllSlots);
}
