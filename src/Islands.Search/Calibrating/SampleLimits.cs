using Islands.Masks.Scoring;

namespace Islands.Search.Calibrating;

/// <summary>Reads limits and kinds of clue cell off an editor's masks, so that the rules allow those masks.</summary>
internal static class SampleLimits
{
    /// <summary>Words of this many letters are allowed even if all the samples' words are longer.</summary>
    private const int ShortWordAlwaysAllowed = 3;

    /// <summary>Words of this many letters are allowed even if all the samples' words are shorter.</summary>
    private const int LongWordAlwaysAllowed = 8;

    /// <summary>This many uncrossed letters in a row are allowed even if no sample has them.</summary>
    private const int UncrossedAlwaysAllowed = 2;

    /// <summary>How far the limit on the share of double cells lies above the samples' overall share.</summary>
    private const double DoubleShareMargin = 0.02;

    /// <summary>The limit on the share of double cells is rounded to whole percent.</summary>
    private const int ShareDecimals = 2;

    /// <summary>The default penalties, with the limits and the clue cells of the masks.</summary>
    public static Rules Of(IReadOnlyList<Grid> masks, MaskStatistics statistics)
    {
        var singleClueCells = Rules.DoubleClues.ClueCells.RemoveAll(cell => cell.IsDouble);
        var rules = new Rules { ClueCells = singleClueCells };
        foreach (var mask in masks)
            rules = rules.AllowingCluesOf(mask);

        return rules with
        {
            ShortestWord = Math.Min(ShortWordAlwaysAllowed, statistics.WordLengths.Keys.Min()),
            LongestWord = Math.Max(LongWordAlwaysAllowed, statistics.WordLengths.Keys.Max()),
            LargestDoubleShare = LargestDoubleShare(statistics.DoubleShare),
            LongestChain = Math.Max(Chains.Noticeable - 1, masks.Max(Chains.Longest)),
            LongestUncrossed = Math.Max(UncrossedAlwaysAllowed, statistics.LongestUncrossed),
        };
    }

    private static double LargestDoubleShare(double sampleShare)
    {
        // The rules then have no double cells to limit.
        if (sampleShare == 0)
            return 1;
        return Math.Min(1, Math.Round(sampleShare + DoubleShareMargin, ShareDecimals));
    }
}
