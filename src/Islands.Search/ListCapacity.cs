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
        double sideWithoutRepeats = Math.Sqrt(supply.CompetingCells);
        if (LargestSide(request, limit: sideWithoutRepeats) is not { } side)
            return null;

        // The distance must keep the area in which no answer recurs down to what the list can fill.
        return WordSupply.DistanceFor(side * side);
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

        double enoughSide = SmallestSide;
        double tooLargeSide = Math.Min(limit, Math.Sqrt(CellsPerWord * request.Words!.Count));
        if (tooLargeSide <= enoughSide || !Fills(enoughSide))
            return null;

        while (tooLargeSide > Precision * enoughSide)
        {
            double middle = Math.Sqrt(enoughSide * tooLargeSide);
            if (Fills(middle))
                enoughSide = middle;
            else
                tooLargeSide = middle;
        }

        return (int)enoughSide;
    }
}
