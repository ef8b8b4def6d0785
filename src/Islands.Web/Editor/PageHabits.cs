using Islands.Puzzles;

namespace Islands.Web.Editor;

/// <summary>Tells from a page what it was made with, since its file does not say.</summary>
internal static class PageHabits
{
    /// <summary>If more than one answer in this many is unlisted, the page was simply made from other lists.</summary>
    private const int AnswersPerOwnAnswer = 4;

    /// <summary>
    /// The stricter of the two presets for its kind of clue cells if it meets that, or else the other.
    /// </summary>
    public static Rules RulesOf(Grid mask)
    {
        bool hasDoubles = mask.Positions().Any(at => mask[at].IsDouble);
        var strict = RulesText.Load(hasDoubles ? "french" : "german");
        var lenient = hasDoubles ? Rules.DoubleClues : Rules.SingleClues;
        return Scorer.Score(mask, strict).IsAcceptable ? strict : lenient;
    }

    /// <summary>The least distance between two uses of an answer, or null if none recurs.</summary>
    public static int? RepeatDistanceOf(Puzzle puzzle)
    {
        int? least = null;
        foreach (var uses in puzzle.Entries.GroupBy(entry => entry.Answer, entry => AreaOf(entry.Word)))
        {
            var places = uses.ToArray();
            for (int i = 1; i < places.Length; i++)
            {
                for (int earlier = 0; earlier < i; earlier++)
                    least = Math.Min(least ?? int.MaxValue, Distance(places[i], places[earlier]));
            }
        }

        return least;
    }

    /// <summary>On a page that has no locks yet, locks the few answers that no list has.</summary>
    public static Puzzle WithOwnWordsLocked(Puzzle puzzle, WordList list)
    {
        var unlisted = puzzle.Entries.Select(entry => entry.Answer).Except(list.Answers).ToList();
        bool areOwn = AnswersPerOwnAnswer * unlisted.Count <= puzzle.Entries.Count
            && !puzzle.Entries.Any(entry => entry.IsLocked);
        return areOwn ? WithLocked(puzzle, unlisted) : puzzle;
    }

    /// <summary>Returns the same puzzle if those of the answers that it has are locked already.</summary>
    public static Puzzle WithLocked(Puzzle puzzle, IEnumerable<string> answers)
    {
        HashSet<string> wanted = [.. answers];
        bool NeedsLock(Entry entry) => !entry.IsLocked && wanted.Contains(entry.Answer);
        if (!puzzle.Entries.Any(NeedsLock))
            return puzzle;

        var entries = puzzle.Entries.Select(entry => NeedsLock(entry) ? entry with { IsLocked = true } : entry);
        return puzzle with { Entries = [.. entries] };
    }

    public static Area AreaOf(Word word) => Area.Around([word.Start, word[word.Length - 1]]);

    /// <summary>In rows or in columns, whichever is more, between the nearest letters. It is at least 1.</summary>
    private static int Distance(Area one, Area other)
    {
        int rowsBetween = Math.Max(one.Top - other.Bottom, other.Top - one.Bottom);
        int columnsBetween = Math.Max(one.Left - other.Right, other.Left - one.Right);
        return Math.Max(0, Math.Max(rowsBetween, columnsBetween)) + 1;
    }
}
