using Islands.Puzzles;
using Islands.Search.Planning;
using Islands.Search.Pricing;

namespace Islands.Search;

/// <summary>Estimates what a word list can fill, in a few seconds. Only a short list is really tried.</summary>
public static class ListCapacity
{
    /// <summary>A page with a shorter side is hardly a puzzle.</summary>
    private const int SmallestSide = 6;

    /// <summary>A page takes a word for about this many cells, which bounds its size.</summary>
    private const double CellsPerWord = 4;

    /// <summary>The side is narrowed down to within this factor, which is about the estimate's own error.</summary>
    private const double Precision = 1.15;

    /// <summary>With less margin than this, no page is finished reliably, so none is tried.</summary>
    private const double LeastMarginTried = 0;

    /// <summary>A repeat distance that turns out too long is shortened by this factor.</summary>
    private const double Shortening = 0.75;

    /// <summary>A page with one of these sides has few bad spots, and may get finished with little margin.</summary>
    private static readonly int[] SidesTried = [20, 15, 11, 8];

    /// <summary>Whether the request's words are comfortably enough for its page.</summary>
    public static bool IsEnoughFor(PageRequest request) => !new ListFit(new SearchJob(request)).IsNearEdge;

    /// <summary>
    /// The side of about the largest square page that a list fills with no repeats and no blank cells. Null for none.
    /// </summary>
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
        return RepeatDistanceFor(request, ComfortableSide(request, limit: Math.Sqrt(supply.CompetingCells)));
    }

    /// <summary>The distance must keep the area in which no answer recurs down to what the list can fill.</summary>
    internal static int? RepeatDistanceFor(PageRequest request, int? sideFilled)
    {
        if (sideFilled is not { } side)
            return null;

        for (int distance = WordSupply.DistanceFor(side * side); distance > 0; distance = (int)(Shortening * distance))
        {
            if (IsEnoughFor(request with { RepeatDistance = distance }))
                return distance;
        }

        return null;
    }

    /// <summary>A side below the limit, for the words and rules of a request, whatever its layout.</summary>
    internal static int? LargestSide(PageRequest request, double limit)
    {
        int? comfortable = ComfortableSide(request, limit);
        foreach (int side in SidesTried.Where(side => side < limit && side > (comfortable ?? 0)))
        {
            var square = SquareFor(request, side);
            if (new ListFit(new SearchJob(square)).Margin >= LeastMarginTried && Trial.Finishes(square))
                return side;
        }

        return comfortable;
    }

    private static int? ComfortableSide(PageRequest request, double limit)
    {
        double enoughSide = SmallestSide;
        double tooLargeSide = Math.Min(limit, Math.Sqrt(CellsPerWord * request.Words!.Count));
        if (tooLargeSide <= enoughSide)
            return null;

        // The smallest page is not the easiest, since it has no room for long words, so it is asked last.
        while (tooLargeSide > Precision * enoughSide)
        {
            double middle = Math.Sqrt(enoughSide * tooLargeSide);
            if (IsEnoughFor(SquareFor(request, (int)middle)))
                enoughSide = middle;
            else
                tooLargeSide = middle;
        }

        return enoughSide > SmallestSide || IsEnoughFor(SquareFor(request, SmallestSide)) ? (int)enoughSide : null;
    }

    /// <summary>Pinned letters and a puzzle to revise belong to one layout, so they are left out.</summary>
    private static PageRequest SquareFor(PageRequest request, int side)
    {
        var constraints = request.Constraints;
        bool isTiedToLayout = constraints.PinnedLetters?.Cells.Count > 0 || constraints.PuzzleToRevise is not null;
        if (isTiedToLayout)
            constraints = constraints with { PinnedLetters = null, PuzzleToRevise = null };
        return new PageRequest(new Grid(side, side, Cell.Free))
        {
            Rules = request.Rules,
            Words = request.Words,
            Constraints = constraints,
        };
    }
}
