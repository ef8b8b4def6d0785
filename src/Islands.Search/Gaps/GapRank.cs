using Islands.Puzzles;
using Islands.Puzzles.Pages;
using Islands.Search.Editing;
using Islands.Search.Themes;

namespace Islands.Search.Gaps;

/// <summary>How good a page with blank cells is: by its wanted words, then by its blanks, then by its points.</summary>
internal readonly record struct GapRank(int WantedWords, int Blanks, double Points)
{
    /// <summary>A single word is no crossword.</summary>
    private const int FewestWords = 2;

    /// <summary>The <paramref name="scale"/> is what a point of the default rules is worth in the penalty.</summary>
    public static GapRank Of(GappedPage page, double penalty, double scale)
    {
        var slots = page.Slots;
        double wordPoints = RegionImprover.PointsPerDemerit * slots.Demerit - ThemeOffer.PoolValue * slots.PoolWords;
        return new GapRank(slots.Reserved.Count, page.Mask.Blanks, penalty / scale + wordPoints);
    }

    /// <summary>Whether a page with a clean mask has all its words, and the letters of its solution word.</summary>
    public static bool IsFinished(GappedPage page, GapJob job)
    {
        if (page.Slots.SlotCount < FewestWords || page.Slots.EmptyCount > 0)
            return false;
        return job.SolutionLetters is not { } letters
            || SolutionCells.Choose(page.Slots, new SolutionWord(letters)).Cells is not null;
    }

    public bool Beats(GapRank? other) =>
        other is not { } rival
        || (-WantedWords, Blanks, Points).CompareTo((-rival.WantedWords, rival.Blanks, rival.Points)) < 0;
}
