namespace Islands.Puzzles.Lists;

/// <summary>
/// Finds the answers in a list whose header does not name them. By convention they are in the first column of text.
/// Each later column collects points for looking more like answers: it has fewer words, fewer signs, or is in capitals.
/// With many points it wins, with few it loses, and in between the user is asked, so that a small change in a list
/// never turns one reading into the other.
/// </summary>
internal static class AnswerColumnFinder
{
    /// <summary>A later column with fewer points than this loses to the first.</summary>
    private const double PointsToAsk = 0.5;

    /// <summary>A later column with this many points holds the answers.</summary>
    private const double PointsToWin = 2.25;

    /// <summary>The same in a theme, where it takes more than <see cref="PointsForCapitals"/> alone.</summary>
    private const double PointsToWinInTheme = 4.1;

    /// <summary>How much points against phrases count for a win in a theme, which often has titles.</summary>
    private const double PhraseWeightInTheme = 0.5;

    /// <summary>The points for each word by which its fields are shorter. One word alone is a close call.</summary>
    private const double PointsPerWord = 1.5;

    /// <summary>A field with more words counts as having this many, so that a few long ones decide nothing.</summary>
    private const int MaxWordsCounted = 5;

    /// <summary>The points if all its fields can be spelled as answers, and none of the other column's.</summary>
    private const double PointsForSpelling = 4;

    /// <summary>The points if it is all in capitals, and the other column is not.</summary>
    private const double PointsForCapitals = 4;

    /// <summary>The points if it has words in small letters beside sentences, as in "Night bird;owl".</summary>
    private const double PointsBesideSentences = 2.25;

    /// <summary>The points that it loses if it is capitalised beside small phrases: "ice cream;Dessert".</summary>
    private const double PointsLostBesideSmallPhrases = 1.1;

    /// <summary>Fields this many times as long as another column's may be clues, even as single words.</summary>
    private const double ClueLengthFactor = 1.5;

    /// <summary>With fewer rows than this, such a difference in length may be chance.</summary>
    private const int MinRowsForLengths = 30;

    /// <summary>With fewer rows than this, a difference in the number of words may be chance.</summary>
    private const int MinRowsForWordCounts = 20;

    /// <summary>If its share of capitals is this much larger, the first column may be long without a doubt.</summary>
    private const double TellingCapitalsLead = 0.5;

    /// <summary>A column can hold the answers only if more than this share of the rows have a field in it.</summary>
    private const double MinFilledShare = 0.5;

    /// <summary>A later column competes only if at least this share of its fields can be spelled.</summary>
    private const double MinSpellableShare = 0.5;

    /// <summary>One of the <paramref name="texts"/>, or null if there are none.</summary>
    /// <exception cref="InputException">It is a close call between two columns.</exception>
    public static ColumnProfile? Find(List<ColumnProfile> texts, int tableWidth, string fileName, ListFormat format)
    {
        var candidates = texts.FindAll(column => column.FilledShare > MinFilledShare && !column.IsCategory);
        if (candidates.Count == 0)
            return texts.FirstOrDefault();

        var first = candidates[0];
        bool isTheme = format.Purpose == ListPurpose.Theme;
        var rivals = candidates[1..].FindAll(column => column.SpellableShare >= MinSpellableShare);
        double pointsToWin = isTheme ? PointsToWinInTheme : PointsToWin;
        double phraseWeight = isTheme ? PhraseWeightInTheme : 1;
        var winners = rivals.FindAll(rival => Points(rival, first, phraseWeight) >= pointsToWin);

        // The first column is out, so the same question arises among those that beat it.
        if (winners.Count > 0)
            return Find(winners, tableWidth, fileName, format);

        var close = rivals.Find(
            rival => Points(rival, first, phraseWeight: 1) >= PointsToAsk || IsShorterThroughout(rival, first));
        return close is null ? first : throw Ambiguous(first, close, tableWidth, fileName, format);
    }

    /// <summary>How much more the rival looks like answers than the first column does. It may be negative.</summary>
    private static double Points(ColumnProfile rival, ColumnProfile first, double phraseWeight)
    {
        double forPhrases = PointsForFewerWords(rival, first);
        forPhrases += PointsBesideSentences * rival.Share(IsSmallWord) * first.Share(IsSentence);
        forPhrases -= PointsLostBesideSmallPhrases * rival.Share(FieldStyle.Capitalised) * first.Share(IsSmallPhrase);

        double points = phraseWeight * forPhrases;
        points += PointsForSpelling * (first.UnspellableShare - rival.UnspellableShare);

        // Some lists have their clues in capitals, so a later column's phrases in capitals prove nothing.
        points += PointsForCapitals * (rival.Share(IsWordInCapitals) - first.Share(FieldStyle.Capitals));

        // Every row needs an answer, but not a clue.
        return points * Math.Min(1, rival.FilledShare / first.FilledShare);
    }

    /// <summary>
    /// In a list of some length, clues that are shorter than their answers are rare enough to ask, unless capitals mark
    /// those. Words alone do not show it in a language whose compounds make clues, as in "Niederschlag;Regen".
    /// </summary>
    private static bool IsShorterThroughout(ColumnProfile rival, ColumnProfile first)
    {
        if (first.Share(FieldStyle.Capitals) - rival.Share(FieldStyle.Capitals) >= TellingCapitalsLead)
            return false;
        bool hasFewerWords = PointsForFewerWords(rival, first) >= PointsToAsk;
        bool hasFewerLetters = first.Mean(Length) >= ClueLengthFactor * rival.Mean(Length);
        return (hasFewerWords && rival.FilledCount >= MinRowsForWordCounts)
            || (hasFewerLetters && rival.FilledCount >= MinRowsForLengths);
    }

    private static double PointsForFewerWords(ColumnProfile rival, ColumnProfile first) =>
        PointsPerWord * (first.Mean(CountedWords) - rival.Mean(CountedWords));

    private static double Length(string field) => field.Length;

    private static double CountedWords(string field) => Math.Min(MaxWordsCounted, Fields.WordCount(field));

    private static bool IsWordInCapitals(string field) =>
        Fields.StyleOf(field) == FieldStyle.Capitals && Fields.WordCount(field) == 1;

    private static bool IsSmallWord(string field) =>
        Fields.StyleOf(field) == FieldStyle.Small && Fields.WordCount(field) == 1;

    private static bool IsSmallPhrase(string field) =>
        Fields.StyleOf(field) == FieldStyle.Small && Fields.WordCount(field) > 1;

    /// <summary>Unlike a name such as "New York", it starts with a capital and ends in a small word.</summary>
    private static bool IsSentence(string field) =>
        Fields.StyleOf(field) == FieldStyle.Capitalised && Fields.StyleOf(field.Split(' ')[^1]) == FieldStyle.Small;

    private static InputException Ambiguous(
        ColumnProfile left, ColumnProfile right, int tableWidth, string fileName, ListFormat format)
    {
        ColumnRole[] RolesFor(ColumnProfile answers, ColumnProfile clues)
        {
            var roles = new ColumnRole[tableWidth];
            roles[answers.Index] = ColumnRole.Answer;
            roles[clues.Index] = ColumnRole.Clue;
            return roles;
        }

        return new InputException(
            $"{fileName}: the answers may be in column {left.Index + 1} ({left.Example}) "
            + $"or in column {right.Index + 1} ({right.Example}); "
            + format.HowToChoose(RolesFor(left, right), RolesFor(right, left)));
    }
}
