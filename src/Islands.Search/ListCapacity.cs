using Islands.Puzzles;
using Islands.Search.Pricing;

namespace Islands.Search;

/// <summary>Estimates what a word list can fill, in a few seconds at most and without filling anything.</summary>
public static class ListCapacity
{
    /// <summary>A page with a shorter side is hardly a puzzle.</summary>
    private const int SmallestSide = 6;

    /// <summary>A page takes a word for about this many cells, which bounds its size.</summary>
    private const double CellsPerWord = 4;

    /// <summary>The side is narrowed down to within this factor, which is about the estimate's own error.</summary>
    private const double Precision = 1.15;

    /// <summary>Whether the request's words are comfortably enough for its page.</summary>
    public static bool IsEnoughFor(PageRequest request) => !new ListFit(new SearchJob(request)).IsNearEdge;

    /// <summary>The side of about the largest square page that a list fills with no repeats. Null for none.</summary>
    public static int? LargestSide(WordList words, Rules rules)
    {
        var request = new PageRequest(new Grid(SmallestSide, SmallestSide, Cell.Free)) { Rules = rules, Words = words };
        return LargestSide(request, limit: Grid.LongestSide);
    }

    /// <summary>
    /// For a page that <see cref="IsEnoughFor"/> refuses: a repeat distance with which the words fill it, or null if
    /// none would. For any other page the result means nothing, since that page needs no change.
    /// </summary>
    public static int? RepeatDistanceFor(PageRequest request)
    {
        var supply = new WordSupply(new SearchJob(request).Words.Lexicon, request.Layout, request.RepeatDistance);
        return LargestSide(request, Math.Sqrt(supply.CompetingCells)) is { } side
            ? WordSupply.DistanceFor(side * side)
            : null;
    }

    /// <summary>For the words and rules of a request, whatever its layout.</summary>
    internal static int? LargestSide(PageRequest request, double limit)
    {
        bool Fills(double side) => IsEnoughFor(new PageRequest(new Grid((int)side, (int)side, Cell.Free))
        {
            Rules = request.Rules,
            Words = request.Words,
            Constraints = request.Constraints,
        });

        double fills = SmallestSide;
        double fails = Math.Min(limit, Math.Sqrt(CellsPerWord * request.Words!.Count));
        if (fails <= fills || !Fills(fills))
            return null;

        while (fails > Precision * fills)
        {
            double middle = Math.Sqrt(fills * fails);
            if (Fills(middle))
                fills = middle;
            else
                fails = middle;
        }

        return (int)fills;
    }
}
