using Islands.Puzzles.Solver;

namespace Islands.Search.Editing;

/// <summary>Fills a region's empty slots, and repairs its mask where they cannot be filled.</summary>
internal sealed class RegionFiller(RegionWorkspace workspace)
{
    /// <summary>Attempts at a window. With fewer, repairs that were not needed cost more time than is saved.</summary>
    private const int FillingAttempts = 10;

    /// <summary>A repair anneals so many windows, with so many moves per cell, and tries the words on the best few.</summary>
    private const int Proposals = 100, RepairingMoves = 60, Tried = 4;

    /// <summary>A window that is left out gets hemmed in, so that takes this many visits in vain and this many repairs.</summary>
    private const int SetbacksBeforeSkipping = 4, RepairsBeforeSkipping = 12;

    /// <summary>At first, a change that makes the words' lot no easier may still unblock them, and it is often cheap.</summary>
    private const double FirstBurdenAllowed = 15;

    private readonly SlotGrid grid = workspace.Grid;
    private readonly WindowFiller filler = workspace.Filler;
    private readonly Rng rng = workspace.Rng;

    /// <summary>Fills the slots that have a cell in a tile, window by window, and changes the mask where that fails.</summary>
    /// <param name="tile">As seen from the context's corner.</param>
    /// <param name="setbacks">How often the tile has been visited in vain.</param>
    public void Fill(Area tile, int setbacks)
    {
        foreach (var window in WindowFiller.WindowsOf(tile))
        {
            int mostRepairs = setbacks < SetbacksBeforeSkipping ? int.MaxValue : RepairsBeforeSkipping;
            for (int repairs = 0; !workspace.IsSpent() && repairs < mostRepairs; repairs++)
            {
                // A dead slot further ahead is out of reach from here, and must not block the window for good.
                int failures = repairs + 2 * setbacks;
                filler.Horizon = window.Grow(Math.Max(0, 5 - failures / 3)).Intersect(tile.Grow(4));
                if (workspace.Reviser.Settle(grid.EmptyIn(window), FillingAttempts + Math.Min(3, failures / 4)))
                    break;

                // Large changes do not always help, so after a while the force goes up and down.
                Repair(filler.Trouble!, window, force: failures < 6 ? failures : rng.Below(8), mayTakeSteps: failures > 0);
            }
        }
    }

    /// <summary>Makes a change if those of its new slots that are due, and any empty ones in the window, can be filled.</summary>
    private bool TryChange(MaskChange change, Predicate<Slot> isDue, int attempts, Area window = default)
    {
        workspace.Reshape(change);
        return workspace.TryChange(change, [.. grid.EmptiedSince(0).FindAll(isDue).Union(grid.EmptyIn(window))], attempts);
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
        for (int proposal = 0; proposal < Proposals && !workspace.IsSpent(); proposal++)
        {
            var cell = workspace.AnyIn(trouble.Area.Grow(1));
            var window = workspace.WindowAt(cell, rng.Between(5, 9 + force / 2));
            if (workspace.Editor.Propose(window, RepairingMoves, workspace.Budget, cell) is { } change
                && change.Burden < (force == 0 ? FirstBurdenAllowed * workspace.Editor.Scale : 0))
            {
                changes.Add(change);
            }
        }

        double weight = Math.Pow(1.4, force + 1);
        return [.. changes.DistinctBy(change => change.Key).OrderBy(change => change.Plain + weight * change.Burden)];
    }
}
