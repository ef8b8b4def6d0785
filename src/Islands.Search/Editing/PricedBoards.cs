using Islands.Search.Annealing;
using Islands.Search.Pricing;
using Islands.Search.Regions;

namespace Islands.Search.Editing;

/// <summary>The boards on which a <see cref="MaskEditor"/> anneals under one multiple of the word prices.</summary>
internal sealed class PricedBoards
{
    /// <summary>By length, the <see cref="CostOfGivenWord"/>.</summary>
    private readonly long[] givenWordCosts;

    public PricedBoards(Region region, Rules rules, WordPrices prices, double factor, FixedLetters? letters, ulong seed)
    {
        var multiple = prices.Times(factor);
        var padded = new PaddedLayout(region.Layout, multiple.Apply(rules), region.Allowances) { Fixed = letters };
        PriceFactor = factor;
        Weight = multiple.Weight;
        Current = new Board(padded);
        Trial = Current.Clone();
        Best = Current.Clone();
        Annealer = new Annealer(padded, seed);

        int longestRun = Math.Max(region.Layout.Width, region.Layout.Height);
        var lengths = Enumerable.Range(0, longestRun + 1);
        givenWordCosts = [.. lengths.Select(length => Tally.Of(multiple.OfGivenWord(length, rules)).Penalty)];
    }

    public double PriceFactor { get; }

    /// <summary>The <see cref="WordPrices.Weight"/> of that multiple.</summary>
    public double Weight { get; }

    /// <summary>The editor's mask, as it was after <see cref="ChangesFollowed"/> changes.</summary>
    public Board Current { get; }

    /// <summary>The board that is annealed.</summary>
    public Board Trial { get; }

    /// <summary>The outcome of the anneal.</summary>
    public Board Best { get; }

    public Annealer Annealer { get; }

    /// <summary>Null while <see cref="Current"/> is still blank.</summary>
    public int? ChangesFollowed { get; set; }

    /// <inheritdoc cref="WordPrices.OfGivenWord"/>
    public long CostOfGivenWord(int length) => givenWordCosts[length];
}
