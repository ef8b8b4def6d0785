namespace Islands.Search.Editing;

/// <summary>Lowers the penalty of a region that is filled, and gives it better words, until the budget is spent.</summary>
internal static class RegionImprover
{
    /// <summary>What a step of <see cref="Puzzles.Solver.SlotGrid.Demerit"/> is worth, in points of the default rules.</summary>
    public const double PointsPerDemerit = 0.1;

    private const int Attempts = 8, MovesPerCell = 40;

    /// <summary>A gain of less than this share of a change's burden is too unlikely to fill to be worth a try.</summary>
    private const double LeastGain = 0.2;

    /// <summary>The last part of each visit goes to the words, since a change of mask draws them anew.</summary>
    private const double PolishingShare = 0.2;

    /// <summary>Choosing what to polish takes as long as so many moves.</summary>
    private const int PolishingMoves = 100;

    public static void Improve(RegionWorkspace workspace)
    {
        var (grid, movable, seen) = (workspace.Grid, workspace.Filler.Movable, new Dictionary<int, int>());
        while (!workspace.IsSpent() && (grid.Demerit == 0 || workspace.Budget.ShareSpent < 1 - PolishingShare))
        {
            var window = workspace.WindowAt(workspace.AnyIn(movable), workspace.Rng.Between(6, 9));
            if (workspace.Editor.Propose(window, MovesPerCell, workspace.Budget) is not { Plain: < 0 } change
                || change.Plain + LeastGain * change.Burden > 0)
            {
                continue;
            }

            // The same change turns up again and again. It is tried ever more rarely, but ever harder.
            int times = seen[change.Key] = seen.GetValueOrDefault(change.Key) + 1;
            if (!int.IsPow2(times))
                continue;
            double mostDemerit = grid.Demerit - change.Plain / (PointsPerDemerit * workspace.Editor.Scale);
            workspace.Reshape(change);
            workspace.TryChange(change, grid.EmptiedSince(0), Attempts + int.Log2(times), () => grid.Demerit <= mostDemerit);
        }

        for (var slots = grid.SlotsIn(movable); slots.Count > 0 && !workspace.IsSpent(); workspace.Budget.Spend(PolishingMoves))
            workspace.Reviser.Polish(slots);
    }
}
