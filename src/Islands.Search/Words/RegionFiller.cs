using Islands.Puzzles.Filling;

namespace Islands.Search.Words;

/// <summary>
/// An island's work on a region with words. Both filling and improving come down to one step: change the mask in a window, and
/// keep the change if the slots that it makes can be filled.
/// </summary>
internal sealed class RegionFiller
{
    /// <summary>So many of the solver's steps take as long as one move of the annealer, and new slots as so many moves.</summary>
    private const int StepsPerMove = 25, ReshapingMoves = 500;

    /// <summary>Attempts at a window. With fewer, repairs that were not needed cost more time than is saved.</summary>
    private const int FillingAttempts = 10, ImprovingAttempts = 8;

    /// <summary>A repair anneals so many windows, with so many moves per cell, and tries the words on the best few.</summary>
    private const int Proposals = 100, RepairingMoves = 60, Tried = 4;

    /// <summary>A window that is left out gets hemmed in, so that takes this many visits in vain and this many repairs.</summary>
    private const int SetbacksBeforeSkipping = 4, RepairsBeforeSkipping = 12;

    /// <summary>At first, a change that makes the words' lot no easier may still unblock them, and it is often cheap.</summary>
    private const double FirstBurdenAllowed = 15;

    /// <summary>A gain of less than this share of a change's burden is too unlikely to fill to be worth a try.</summary>
    private const double LeastGain = 0.2;

    private const int ImprovingMoves = 40;

    private readonly FilledRegion region;
    private readonly Budget budget;
    private readonly Rng rng;
    private readonly SlotGrid grid;
    private readonly WindowFiller filler;
    private readonly Lazy<MaskEditor> editor;
    private long chargedMoves;

    public RegionFiller(FilledRegion region, Lexicon lexicon, Rules rules, WordPrices prices, ulong seed, Budget budget)
    {
        (this.region, this.budget, rng, grid) = (region, budget, new Rng(seed), region.ToSlots(lexicon));
        editor = new(() => new MaskEditor(region.Region, rules, WithWhatIsLeft(prices), rng));
        filler = new WindowFiller(grid, new Random(rng.Below(int.MaxValue)), IsSpent) { Movable = region.Movable };
    }

    public Grid Mask() => editor.IsValueCreated ? editor.Value.Mask() : region.Region.Start;

    public byte[] Letters() => region.LettersOf(grid);

    /// <summary>Fills the slots that have a cell in a tile, window by window, and changes the mask where that fails.</summary>
    /// <param name="tile">As seen from the context's corner.</param>
    /// <param name="setbacks">How often the tile has been visited in vain.</param>
    public void Fill(Area tile, int setbacks)
    {
        foreach (var window in WindowFiller.WindowsOf(tile))
        {
            for (int repairs = 0; !IsSpent() && (setbacks < SetbacksBeforeSkipping || repairs < RepairsBeforeSkipping); repairs++)
            {
                // A dead slot further ahead is out of reach from here, and must not block the window for good.
                int failures = repairs + 2 * setbacks;
                filler.Horizon = window.Grow(Math.Max(0, 5 - failures / 3)).Intersect(tile.Grow(4));
                if (TryFill(grid.EmptyIn(window), FillingAttempts + Math.Min(3, failures / 4)))
                    break;

                // Large changes do not always help, so after a while the force goes up and down.
                Repair(filler.Trouble!, window, force: failures < 6 ? failures : rng.Below(8), mayTakeSteps: failures > 0);
            }
        }
    }

    /// <summary>Lowers the penalty of a region that is filled, until the budget is spent.</summary>
    public void Improve()
    {
        Dictionary<int, int> seen = [];
        while (!IsSpent())
        {
            var centre = region.Movable.Corner + new Position(rng.Below(region.Movable.Height), rng.Below(region.Movable.Width));
            if (editor.Value.Propose(WindowAt(centre, rng.Between(6, 9)), ImprovingMoves, budget) is not { Plain: < 0 } change
                || change.Plain + LeastGain * change.Burden > 0)
            {
                continue;
            }

            // The same change turns up again and again. It is tried ever more rarely, but ever harder.
            int times = seen[change.Key] = seen.GetValueOrDefault(change.Key) + 1;
            if (int.IsPow2(times))
                TryChange(change, _ => true, ImprovingAttempts + int.Log2(times));
        }
    }

    /// <summary>Late on a page, the words that are left can be fewer or worse than the prices foresaw.</summary>
    private WordPrices WithWhatIsLeft(WordPrices prices)
    {
        var centre = region.Movable.Corner + new Position(region.Movable.Height / 2, region.Movable.Width / 2);
        double Left(WordsOfLength words) => Math.Log(words.Count * grid.Used.ShareLeft(new Slot(centre, true, words)) + 1e-3);
        var choices = prices.Choices.Select((planned, length) => Math.Min(planned, Left(grid.Lexicon[length])));
        return prices with { Choices = [.. choices] };
    }

    private bool IsSpent()
    {
        long moves = filler.Steps / StepsPerMove;
        budget.Spend(moves - chargedMoves);
        chargedMoves = moves;
        return budget.IsSpent;
    }

    private Area WindowAt(Position centre, int side) =>
        new(centre.Row - (side - rng.Below(2)) / 2, centre.Column - (side - rng.Below(2)) / 2, side, side);

    /// <summary>Keeps all that has changed since the last call, or nothing.</summary>
    private bool TryFill(List<Slot> slots, int attempts)
    {
        bool isFilled = filler.Fill(slots, attempts) == WindowOutcome.Filled;
        if (!isFilled)
            grid.Undo();
        grid.Commit();
        return isFilled;
    }

    /// <summary>Makes a change if those of its new slots that are due, and any empty ones in the window, can be filled.</summary>
    private bool TryChange(MaskChange change, Predicate<Slot> isDue, int attempts, Area window = default)
    {
        budget.Spend(ReshapingMoves);
        grid.Reshape(Area.Around(change.Flips), editor.Value.LettersAfter(change));
        if (!TryFill([.. grid.EmptiedSince(0).FindAll(isDue).Union(grid.EmptyIn(window))], attempts))
            return false;
        editor.Value.Make(change);
        return true;
    }

    /// <summary>Makes the cheapest of several changes around a slot that lets the window be filled.</summary>
    private void Repair(Slot trouble, Area window, int force, bool mayTakeSteps)
    {
        // Ahead of the window, slots are best left empty: whatever stands there hems in the words that come later.
        bool IsBehind(Slot slot) =>
            slot.Start.Row < window.Top
            || (slot.Start.Row < window.Bottom && slot.Start.Column < window.Right)
            || slot.Area.Positions().Count(grid.Former.ContainsKey) > slot.Length / 2;
        var changes = ChangesAround(trouble, force);
        if (changes.Take(Tried).Any(change => TryChange(change, IsBehind, FillingAttempts, window)) || !mayTakeSteps)
            return;

        // Some places need more than one change. A step that way must make up for the words it costs, or cost none.
        bool LostAWord(Slot slot) => slot.Area.Positions().Any(grid.Former.ContainsKey);
        _ = changes.Index().Any(change => TryChange(change.Item, LostAWord, change.Index < Tried ? FillingAttempts : 0));
    }

    /// <summary>
    /// Changes that each flip a cell in or beside the slot, the best first. Force makes them larger and looser.
    /// </summary>
    private List<MaskChange> ChangesAround(Slot trouble, int force)
    {
        List<MaskChange> changes = [];
        for (int proposal = 0; proposal < Proposals && !IsSpent(); proposal++)
        {
            var near = trouble.Area.Grow(1);
            var cell = near.Corner + new Position(rng.Below(near.Height), rng.Below(near.Width));
            if (editor.Value.Propose(WindowAt(cell, rng.Between(5, 9 + force / 2)), RepairingMoves, budget, cell) is { } change
                && change.Burden < (force == 0 ? FirstBurdenAllowed * editor.Value.Scale : 0))
            {
                changes.Add(change);
            }
        }

        double weight = Math.Pow(1.4, force + 1);
        return [.. changes.DistinctBy(change => change.Key).OrderBy(change => change.Plain + weight * change.Burden)];
    }
}
