using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Search.Gaps;

/// <summary>
/// The move of a page with blank cells: it removes the words in a small window, and lays new ones from the letters
/// around it for as long as any fit. The caller commits it or takes it back.
/// </summary>
internal sealed class GapRebuilder(GappedPage page, Rules rules, Budget budget, Rng rng)
{
    /// <summary>The largest side of a move's window, in cells. It touches about five words.</summary>
    private const int LargestSide = 3;

    /// <summary>New words start from the letters up to this many cells around the removed ones.</summary>
    private const int AnchorReach = 1;

    /// <summary>The further words that a move removes where the letters that are left form no word.</summary>
    private const int MostExtraRemovals = 3;

    /// <summary>The share of the moves that make room for a missing theme word. A long one seldom finds any.</summary>
    private const double ForcingShare = 0.1;

    private readonly WordInserter inserter = new(page, rules, budget, rng);
    private readonly Area bounds = page.Slots.Bounds;
    private readonly WordId[] theme = [.. ThemeOf(page.Slots.Lexicon, rules)];
    private readonly List<Anchor> anchors = [];

    /// <summary>All later words cross those that are there, so each part of the page needs a first one.</summary>
    public void SeedEmptyParts(GapJob job)
    {
        foreach (var part in job.Parts().Where(part => !part.Exists(page.IsLetter)))
        {
            var middle = part[part.Count / 2];
            var nearestFirst = part.OrderBy(at => Math.Abs(at.Row - middle.Row) + Math.Abs(at.Column - middle.Column));
            foreach (var at in nearestFirst)
            {
                bool isAcross = rng.Below(2) == 0;
                if (inserter.TryInsert(at, isAcross) || inserter.TryInsert(at, !isAcross))
                    break;
            }
        }

        page.Commit();
    }

    /// <summary>False if letters are left that form no word, or a word has no clue cell.</summary>
    public bool TryRebuild()
    {
        anchors.Clear();
        var window = DrawWindow();
        if (DrawMissingWord() is not { } word)
            RemoveWordsIn(window);
        else if (!TryForce(word, start: window.Corner))
            return false;
        if (!TryCloseOpenRuns())
            return false;

        if (page.Slots.SlotCount == 0)
            inserter.TryInsert(window.Corner, isAcross: rng.Below(2) == 0);
        InsertWordsIn(Area.Around([window.Corner, .. page.Mask.Changed()]).Grow(AnchorReach).Intersect(bounds));
        return true;
    }

    /// <summary>A page with blanks has no pinned words, so its reserved words are the theme.</summary>
    private static IEnumerable<WordId> ThemeOf(Lexicon lexicon, Rules rules)
    {
        foreach (int length in Enumerable.Range(0, lexicon.LongestWord + 1).Where(rules.AllowsWordLength))
        {
            for (int word = lexicon[length].CountAllowed(AllowedWords.Related); word < lexicon[length].Count; word++)
                yield return new WordId(length, word);
        }
    }

    /// <summary>It is drawn as if the page went on, or the edges would get few windows.</summary>
    private Area DrawWindow()
    {
        int height = rng.Between(1, LargestSide);
        int width = rng.Between(1, LargestSide);
        int top = rng.Between(1 - height, bounds.Height - 1);
        int left = rng.Between(1 - width, bounds.Width - 1);
        return new Area(top, left, height, width).Intersect(bounds);
    }

    private WordId? DrawMissingWord()
    {
        if (theme.Length == page.Slots.Reserved.Count || rng.Fraction() >= ForcingShare)
            return null;
        return rng.Pick([.. theme.Except(page.Slots.Reserved.Select(WordId.In))]);
    }

    private bool TryForce(WordId word, Position start)
    {
        var slot = new Slot(start, isAcross: rng.Below(2) == 0, page.Slots.Lexicon[word.Length]);
        if (!slot.Area.Positions().All(page.Mask.IsOnPage))
            return false;

        RemoveWordsIn(slot.Area.Grow(1));
        return page.TryAdd(slot, word.Number);
    }

    private void RemoveWordsIn(Area area)
    {
        foreach (var slot in page.Slots.SlotsIn(area))
            Remove(slot);
    }

    private void Remove(Slot slot)
    {
        page.Remove(slot);
        for (int i = 0; i < slot.Length; i++)
            anchors.Add(new Anchor(slot[i], slot.IsAcross));
    }

    private bool TryCloseOpenRuns()
    {
        int removalsLeft = MostExtraRemovals;
        while (anchors.Count > 0)
        {
            var (at, isAcross) = TakeAnchor();
            if (!page.IsInOpenRun(at, isAcross) || inserter.TryInsert(at, isAcross))
                continue;
            if (removalsLeft == 0)
                return false;

            removalsLeft--;
            Remove(page.Slots.At(at, !isAcross)!);
        }

        return true;
    }

    private void InsertWordsIn(Area area)
    {
        foreach (var at in area.Positions())
            AddAnchor(at);
        while (anchors.Count > 0)
        {
            var (at, isAcross) = TakeAnchor();
            int mark = page.Mask.Mark;
            if (page.Slots.At(at, isAcross) is not null || !inserter.TryInsert(at, isAcross))
                continue;
            foreach (var added in page.Mask.Changed().Skip(mark).Where(area.Contains))
                AddAnchor(added);
        }
    }

    /// <summary>An anchor is a letter that only one word runs through.</summary>
    private void AddAnchor(Position at)
    {
        if (!page.IsLetter(at))
            return;
        if (page.Slots.At(at, isAcross: true) is null)
            anchors.Add(new Anchor(at, IsAcross: true));
        else if (page.Slots.At(at, isAcross: false) is null)
            anchors.Add(new Anchor(at, IsAcross: false));
    }

    private Anchor TakeAnchor()
    {
        int index = rng.Below(anchors.Count);
        var anchor = anchors[index];
        anchors[index] = anchors[^1];
        anchors.RemoveAt(anchors.Count - 1);
        return anchor;
    }

    /// <summary>A letter through which a word could run in this direction.</summary>
    private readonly record struct Anchor(Position At, bool IsAcross);
}
