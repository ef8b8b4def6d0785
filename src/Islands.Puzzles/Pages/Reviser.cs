using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>Changes the words of a grid that is filled, or nearly, and leaves its slots as they are.</summary>
internal sealed class Reviser(SlotGrid grid, WindowFiller filler, Random random, Func<bool> mustStop)
{
    /// <summary>Mending frees up to so many neighbours, and gives each number of them so many tries.</summary>
    private const int MostFreed = 40, TriesPerSize = 30;

    private const int MostFreedToPolish = 10, PlantingAttempts = 10, SlotsWeighed = 200, SlotsTried = 40, CellsTried = 300;

    /// <summary>
    /// Fills an empty slot so that as few other words change as it can find, as strictly as it can. False if it finds no way.
    /// </summary>
    public bool Mend(Slot empty, AllowedWords strictest)
    {
        for (grid.Choice.AllowedWords = strictest; empty.Word is null && !Mend(empty) && grid.Choice.AllowedWords < AllowedWords.Obscure;)
        {
            grid.Choice.AllowedWords = grid.Lexicon.Wider(grid.Choice.AllowedWords) is <= AllowedWords.Obscure and var wider
                ? wider
                : AllowedWords.Obscure;
        }

        grid.Choice.AllowedWords = strictest;
        return empty.Word is not null;
    }

    private bool Mend(Slot empty)
    {
        List<(Slot Slot, int Word)>? best = null;
        filler.IsSparing = true;

        // A smaller change would most likely have turned up among sets a few times its size.
        int LargestSet() => Math.Min(MostFreed, 4 * (best?.Count - 1) ?? MostFreed);
        for (int tries = 0; tries / TriesPerSize <= LargestSet() && !mustStop(); tries++)
        {
            var freed = Around(empty, tries / TriesPerSize);
            var before = freed.ConvertAll(slot => slot.Word);
            freed.ForEach(grid.Clear);
            Settle(freed, attempts: 1, isWanted: () =>
            {
                var changed = freed.Where((slot, i) => slot.Word != before[i]).Select(slot => (slot, slot.Word!.Value)).ToList();
                best = changed.Count >= best?.Count ? best : changed;
                return false;
            });
        }

        best?.ForEach(change => grid.Clear(change.Slot));
        best?.ForEach(change => grid.Fill(change.Slot, change.Word));
        grid.Commit();
        return best is not null;
    }

    /// <summary>One try at better words in and around the worst of a few of these slots.</summary>
    public void Polish(List<Slot> slots)
    {
        var worst = Enumerable.Range(0, 4).Select(_ => slots[random.Next(slots.Count)])
            .MaxBy(slot => slot is { Word: { } word, IsReserved: false } ? grid.DemeritOf(slot, word) : -1)!;
        if (worst is not { Word: not null, IsReserved: false })
            return;
        var (freed, before) = (Around(worst, random.Next(1 + MostFreedToPolish)), grid.Demerit);
        freed.ForEach(grid.Clear);
        grid.Former.Clear();
        Settle(freed, attempts: 1, () => grid.Demerit < before);
    }

    /// <summary>Puts a word in a slot, and takes back the words that disagree with it.</summary>
    public void Force(Slot slot, int word)
    {
        grid.Clear(slot);
        for (int i = 0; i < slot.Length; i++)
        {
            if (grid.Crossing(slot, i) is { } other && grid.LetterAt(slot[i]) != slot.Words.Letter(word, i))
                grid.Clear(other);
        }

        grid.Fill(slot, word);
    }

    /// <summary>Puts a theme word in the likeliest slot of its length where the rest can be filled again.</summary>
    public bool Plant(ThemeWord word, ThemePlacementCost placementCost)
    {
        var ranked = grid.SlotsIn(grid.Bounds).Where(slot => slot.Length == word.Length).OrderBy(_ => random.Next())
            .Take(SlotsWeighed).Select(slot => (Slot: slot, Cost: placementCost.Of(slot, word.Number) + placementCost.Crowding(slot.Area)));
        return ranked.Where(one => one.Cost is not null).OrderBy(one => one.Cost).Take(SlotsTried).ToList().Exists(one =>
        {
            Force(one.Slot, word.Number);
            return Settle(grid.EmptiedSince(0), PlantingAttempts);
        });
    }

    /// <summary>Works in the letters that a solution word lacks, and returns its cells. Null if that fails.</summary>
    public IReadOnlyList<Position>? Supply(SolutionWord solution)
    {
        if (solution.StandsIn(solution.Cells, grid))
            return solution.Cells;

        // A letter that is worked in stays pinned, so that it is not lost for the next.
        List<Position> held = [];
        var (cells, lacking) = solution.Choose(grid);
        for (int tries = 0; cells is null && tries < CellsTried && !mustStop(); tries++)
        {
            var at = new Position(random.Next(grid.Bounds.Height), random.Next(grid.Bounds.Width));
            var slots = grid.Through(at);
            if (slots.Count == 0 || slots.Exists(slot => slot.IsReserved || held.Exists(slot.Area.Contains))
                || !grid.Pins.TryAdd(at, grid.Lexicon.Letters.IndexOf(lacking)))
            {
                continue;
            }

            slots.ForEach(grid.Clear);
            if (!Settle(slots, PlantingAttempts))
            {
                grid.Pins.Remove(at);
                continue;
            }

            held.Add(at);
            (cells, lacking) = solution.Choose(grid);
        }

        held.ForEach(at => grid.Pins.Remove(at));
        return cells;
    }

    /// <summary>Fills some empty slots and keeps all that has changed since the last commit, or else nothing.</summary>
    public bool Settle(List<Slot> slots, int attempts, Func<bool>? isWanted = null)
    {
        bool isKept = filler.Fill(slots, attempts) == WindowOutcome.Filled && isWanted?.Invoke() != false;
        if (!isKept)
            grid.Undo();
        grid.Commit();
        return isKept;
    }

    /// <summary>
    /// The slot and up to so many others that hang together with it, drawn at random, the nearer ones more often.
    /// </summary>
    private List<Slot> Around(Slot slot, int others)
    {
        List<Slot> found = [slot];
        for (int draws = 0; found.Count <= others && draws < 10 * others; draws++)
        {
            var from = found[Math.Min(random.Next(found.Count), random.Next(found.Count))];
            if (grid.Crossing(from, random.Next(from.Length)) is { IsReserved: false } other && !found.Contains(other)
                && other.Area.Intersect(filler.Movable).Size > 0)
            {
                found.Add(other);
            }
        }

        return found;
    }
}
