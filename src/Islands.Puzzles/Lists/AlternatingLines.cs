namespace Islands.Puzzles.Lists;

/// <summary>
/// Recognises a list in which answers and clues take turns on lines of their own. It shows in the first lines: every
/// other one is in capitals, or every other one is a single word.
/// </summary>
internal static class AlternatingLines
{
    /// <summary>With fewer pairs of lines than this, alternating letter case may be chance.</summary>
    private const int MinPairsByCase = 3;

    /// <summary>With fewer pairs of lines than this, alternating words and phrases are taken for chance.</summary>
    private const int MinPairsByLength = 4;

    /// <summary>From this many pairs on, alternating words and phrases cannot be chance.</summary>
    private const int ConvincingPairs = 10;

    /// <summary>The share of the pairs that leaves room only for a few exceptions.</summary>
    private const double NearlyAll = 0.9;

    /// <summary>The share of the clues that must be phrases. It is lower, since a clue may be a single word.</summary>
    private const double MinPhraseShare = 0.7;

    /// <summary>If more than this share of the lines are single words, they cannot hold several fields each.</summary>
    private const double SingleWordShare = 0.5;

    /// <summary>A table with a row for each pair of lines, or null if the lines do not alternate.</summary>
    /// <param name="lines">All lines that have content.</param>
    /// <param name="sample">A sample of them.</param>
    /// <param name="fileName">For messages.</param>
    /// <param name="format">If it has columns, the user says that there are several.</param>
    public static Table? Of(IEnumerable<TextLine> lines, List<string> sample, string fileName, ListFormat format)
    {
        if (!DoAlternate([.. sample.Take(Sample.HeadLength)], fileName, format))
            return null;
        var rows = lines.Chunk(2).Select(pair => new Row(pair[0].Number, Array.ConvertAll(pair, line => line.Text)));
        return new Table("answers and clues on lines of their own", rows);
    }

    private static bool DoAlternate(List<string> head, string fileName, ListFormat format)
    {
        var pairs = head.Chunk(2).Where(pair => pair.Length == 2).ToList();
        if (pairs.Count == 0)
            return false;
        if (pairs.Count >= MinPairsByCase && OneSideHasAnswers(pairs, IsInCapitals, minClueShare: NearlyAll))
            return true;

        bool alternateByLength = OneSideHasAnswers(pairs, IsSingleWord, minClueShare: MinPhraseShare);
        if (format.Columns is not null)
            return alternateByLength || head.Share(IsSingleWord) > SingleWordShare;
        if (!alternateByLength || pairs.Count < MinPairsByLength)
            return false;
        if (pairs.Count < ConvincingPairs)
            throw SpacedTable.Ambiguous(fileName, format, "each line may be an answer, or every other line a clue");
        return true;
    }

    /// <summary>Whether the first or the second lines of the pairs look like answers, and the others do not.</summary>
    private static bool OneSideHasAnswers(List<string[]> pairs, Func<string, bool> looksLikeAnswer, double minClueShare)
    {
        bool Fits(int answerSide, int clueSide) =>
            pairs.Share(pair => looksLikeAnswer(pair[answerSide])) >= NearlyAll
            && pairs.Share(pair => !looksLikeAnswer(pair[clueSide])) >= minClueShare;

        return Fits(answerSide: 0, clueSide: 1) || Fits(answerSide: 1, clueSide: 0);
    }

    private static bool IsInCapitals(string line) => Fields.StyleOf(line) == FieldStyle.Capitals;

    private static bool IsSingleWord(string line) => Fields.WordCount(line) == 1;
}
