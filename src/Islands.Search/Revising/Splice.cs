using Islands.Puzzles;
using Islands.Puzzles.Pages;
using Islands.Search.Annealing;

namespace Islands.Search.Revising;

/// <summary>Turns a finished fill of a site into a whole puzzle.</summary>
internal static class Splice
{
    /// <summary>A new answer avoids the clues that stand within this many cells of the context.</summary>
    private const int ClueReach = 20;

    /// <summary>Arrows may change within this many cells of a flipped one. The first that is enough counts.</summary>
    private static readonly int[] ArrowReaches = [0, 1, 2, 4];

    /// <summary>Null in the rare case that a page with flaws of its own would get a word without an answer.</summary>
    /// <param name="site">The part of the page.</param>
    /// <param name="fill">A finished fill of it.</param>
    /// <param name="first">The place of the new entry that is to be listed first.</param>
    public static Revision? Into(Site site, PartialFill fill, Place? first)
    {
        var part = WithOldArrows(site, fill.Variant.Mask);
        if (Scorer.Score(part, site.Rules).Violations > Scorer.Score(site.Before, site.Rules).Violations)
            return null;

        var mask = site.Puzzle.Mask.Clone();
        foreach (var at in site.Area.Positions())
            mask[at] = part[at - site.Context.Corner];

        var answers = fill.ToDraft().Answers.Where(answer => answer.IsNew).ToList();
        var byPlace = answers.ToDictionary(answer => answer.Place, answer => answer.Text);
        if (EntriesNear(site, mask, byPlace) is not { } near)
            return null;

        var far = site.Puzzle.Entries.Where(entry => !site.Context.Grow(1).Contains(entry.Word.Clue)).ToList();
        var clued = WithClues(site, mask, near, far);
        var puzzle = site.Puzzle with
        {
            Mask = mask,
            Entries = [.. far.Concat(clued).OrderBy(entry => mask.IndexOf(entry.Word.Clue))],
            Given = [.. site.Puzzle.Given.Where(at => mask[at].IsLetter)],
        };
        var old = site.Entries.Select(entry => (site.PlaceOf(entry), entry.Answer));
        var changed = answers.Select(answer => (answer.Place, answer.Text)).Except(old).ToHashSet();
        var newEntries = clued
            .Where(entry => changed.Contains((site.PlaceOf(entry), entry.Answer)))
            .OrderBy(entry => site.PlaceOf(entry) != first);
        return new Revision(puzzle, [.. newEntries], fill.Variant.AddedPenalty);
    }

    /// <summary>The annealer matches all arrows anew, which would move clues for no reason.</summary>
    private static Grid WithOldArrows(Site site, Grid found)
    {
        var before = site.Before;
        bool IsFlipped(Position at) =>
            found[at].IsClue != before[at].IsClue || found[at].IsLetter != before[at].IsLetter;
        var flips = found.Positions().Where(IsFlipped).ToList();
        foreach (int reach in ArrowReaches)
        {
            var layout = before.Clone();
            var nearFlips = flips.Select(flip => Area.Around([flip]).Grow(reach).Intersect(found.Bounds));
            foreach (var at in nearFlips.SelectMany(area => area.Positions()))
                layout[at] = site.Region.Layout[at];

            var board = new Board(new PaddedLayout(layout, site.Rules, site.Region.Allowances));
            board.Load(found);
            var mask = board.ToMask();
            if (site.AddedPenalty(mask) <= site.AddedPenalty(found))
                return ArrowStraightener.Straighten(mask, layout, site.Rules);
        }

        return ArrowStraightener.Straighten(found, site.Region.Layout, site.Rules);
    }

    /// <summary>The entries of all clue cells in and beside the context. The new ones have no clues yet.</summary>
    private static List<Entry>? EntriesNear(Site site, Grid mask, Dictionary<Place, string> newAnswers)
    {
        var clueCells = site.Context.Grow(1).Intersect(mask.Bounds);
        var old = site.Puzzle.Entries.Where(entry => clueCells.Contains(entry.Word.Clue)).ToDictionary(site.PlaceOf);
        List<Entry> entries = [];
        foreach (var at in clueCells.Positions())
        {
            foreach (var arrow in mask[at].Arrows)
            {
                var word = new Word(at, arrow, mask.LettersFrom(at + arrow.Offset, arrow.Direction));
                var place = Place.Of(word).SeenFrom(site.Context.Corner);
                var kept = old.GetValueOrDefault(place);
                if (newAnswers.TryGetValue(place, out string? answer) && answer != kept?.Answer)
                    entries.Add(NewEntry(site, word, answer));
                else if (kept is not null && !site.Dropped.Contains(kept))
                    entries.Add(Moved(site, kept, word, mask));
                else
                    return null;
            }
        }

        var places = entries.Select(site.PlaceOf).ToHashSet();
        return places.Count == entries.Count && places.IsSupersetOf(newAnswers.Keys) ? entries : null;
    }

    private static Entry NewEntry(Site site, Word word, string answer) =>
        new(word, answer, "") { Enumeration = site.Supplies.Words.EnumerationOf(answer) };

    /// <summary>A listed clue that no longer fits, now that it has only half a cell, is chosen anew.</summary>
    private static Entry Moved(Site site, Entry entry, Word word, Grid mask)
    {
        var words = site.Supplies.Words;
        bool needsShorterClue = mask[word.Clue].IsDouble
            && !site.Puzzle.Mask[entry.Word.Clue].IsDouble
            && !entry.IsLocked
            && !words.ClueFit.Fits(entry.Clue, isHalfCell: true)
            && words[entry.Answer].Clues.Contains(entry.Clue);
        return entry with { Word = word, Clue = needsShorterClue ? "" : entry.Clue };
    }

    private static List<Entry> WithClues(Site site, Grid mask, List<Entry> near, List<Entry> far)
    {
        var neighbourhood = site.Context.Grow(ClueReach);
        Entry[] all = [.. near, .. far.Where(entry => neighbourhood.Contains(entry.Word.Clue))];
        var chosen = ClueChooser.Choose(mask, [.. all], site.Supplies.Words, kept: all);
        bool MayGetClue(Entry entry) => entry is { Clue: "", IsLocked: false };
        return [.. near.Zip(chosen, (entry, clued) => MayGetClue(entry) ? clued : entry)];
    }
}
