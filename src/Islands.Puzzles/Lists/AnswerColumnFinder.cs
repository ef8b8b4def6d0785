namespace Islands.Puzzles.Lists;

/// <summary>
/// Finds the answers in a list whose header does not name them. They are in the first column of text, unless a later
/// column looks clearly more like answers: it is in capitals, or it has single words where the first has phrases.
/// </summary>
internal static class AnswerColumnFinder
{
    /// <summary>The share of a column's fields that divides "mostly" from "mostly not".</summary>
    private const double Half = 0.5;

    /// <summary>The share of a column's fields that shows a clear tendency.</summary>
    private const double Most = 0.7;

    /// <summary>The share of a column's fields that leaves room only for a few exceptions.</summary>
    private const double NearlyAll = 0.9;

    /// <summary>If a smaller share of the first column can be spelled, any usable later column is better.</summary>
    private const double MinSpellableShare = 0.3;

    /// <summary>By how much the share of single words in a column of capitals may trail the first column's.</summary>
    private const double SingleWordTolerance = 0.1;

    /// <summary>Phrases with this many words on average are taken for clues.</summary>
    private const int ClueWordCount = 3;

    /// <summary>One of the <paramref name="texts"/>, or null if there are none.</summary>
    /// <exception cref="InputException">Two columns are equally plausible.</exception>
    public static ColumnProfile? Find(List<ColumnProfile> texts, int tableWidth, string fileName)
    {
        var candidates = texts.FindAll(column => column.FilledShare > Half && !column.IsCategory);
        if (candidates.Count == 0)
            return texts.FirstOrDefault();

        var first = candidates[0];
        var rivals = candidates[1..].FindAll(
            column => column.SpellableShare >= Most && column.FilledShare >= NearlyAll);
        if (RivalInCapitals(first, rivals) is { } inCapitals)
            return inCapitals;

        bool firstHasPhrases = first.SingleWordShare <= Half;
        if (firstHasPhrases && rivals.Find(column => column.SingleWordShare >= NearlyAll) is { } singleWords)
            return Choose(first, singleWords) ?? throw Ambiguous(first, singleWords, tableWidth, fileName);

        if (first.SpellableShare < MinSpellableShare && rivals.Count > 0)
            return rivals[0];
        return first;
    }

    private static ColumnProfile? RivalInCapitals(ColumnProfile first, List<ColumnProfile> rivals)
    {
        if (first.Share(FieldStyle.Capitals) >= Half)
            return null;
        return rivals.Find(column =>
            column.Share(FieldStyle.Capitals) >= NearlyAll
            && column.SingleWordShare >= first.SingleWordShare - SingleWordTolerance);
    }

    /// <summary>
    /// Phrases with clues of one word look much like clues with their answers. Returns null if nothing tells which.
    /// </summary>
    private static ColumnProfile? Choose(ColumnProfile phrases, ColumnProfile singleWords)
    {
        bool onlyPhrasesAreInCapitals =
            phrases.Share(FieldStyle.Capitals) > NearlyAll && singleWords.Share(FieldStyle.Capitals) < Half;
        if (AreWrittenAsAnswersAndClues(phrases, singleWords) || onlyPhrasesAreInCapitals)
            return phrases;

        bool phrasesAreClues = phrases.SpellableShare < Most || phrases.MeanWordCount >= ClueWordCount;
        if (AreWrittenAsAnswersAndClues(singleWords, phrases) || phrasesAreClues)
            return singleWords;
        return null;
    }

    /// <summary>Answers tend to be all in capitals or in small letters, and clues to be capitalised.</summary>
    private static bool AreWrittenAsAnswersAndClues(ColumnProfile answers, ColumnProfile clues) =>
        answers.Share(FieldStyle.Capitals) + answers.Share(FieldStyle.Small) > Most
        && clues.Share(FieldStyle.Capitalised) > Most;

    private static InputException Ambiguous(ColumnProfile left, ColumnProfile right, int tableWidth, string fileName)
    {
        string OptionFor(ColumnProfile answers, ColumnProfile clues)
        {
            var roles = new ColumnRole[tableWidth];
            roles[answers.Index] = ColumnRole.Answer;
            roles[clues.Index] = ColumnRole.Clue;
            return $"--columns {ListFormat.FormatColumns(roles)}";
        }

        return new InputException(
            $"{fileName}: the answers may be in column {left.Index + 1} ({left.Example}) "
            + $"or in column {right.Index + 1} ({right.Example}); "
            + $"say which, with {OptionFor(left, right)} or {OptionFor(right, left)}");
    }
}
