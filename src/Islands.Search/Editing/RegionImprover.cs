using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;

namespace Islands.Search.Editing;

/// <summary>Lowers the penalty of a filled region, and gives it better words, until the budget is spent.</summary>
internal sealed class RegionImprover(RegionWorkspace workspace)
{
    /// <summary>What a step of <see cref="SlotGrid.Demerit"/> is worth, in points of the default rules.</summary>
    public const double PointsPerDemerit = 0.1;

    /// <summary>The solver's attempts at a change that turns up for the first time.</summary>
    private const int FirstAttempts = 8;

    /// <summary>The length of the anneal that proposes a change, in moves per cell.</summary>
    private const int MovesPerCell = 40;

    /// <summary>The smallest side of its window, in cells. A smaller one seldom holds a better pattern.</summary>
    private const int SmallestSide = 6;

    /// <summary>The largest side. A larger change takes back more words than can be filled again.</summary>
    private const int LargestSide = 9;

    /// <summary>A gain below this share of a change's burden is too unlikely to fill to be worth a try.</summary>
    private const double LeastGain = 0.2;

    /// <summary>This last share of each visit goes to the words, since a change of mask draws them anew.</summary>
    private const double PolishingShare = 0.2;

    /// <summary>Choosing what to polish takes as long as this many moves.</summary>
    private const int PolishingMoves = 100;

    private readonly SlotGrid grid = workspace.Slots;

    /// <summary>By a change's key, how often it has been proposed.</summary>
    private readonly Dictionary<int, int> timesSeen = [];

    private bool IsTimeToPolish => grid.Demerit != 0 && workspace.Budget.ShareSpent >= 1 - PolishingShare;

    public void Improve()
    {
        workspace.LockPoolWords();
        while (!workspace.ChargeAndCheckBudget() && !IsTimeToPolish)
        {
            if (ProposeGain() is { } change)
                Try(change);
        }

        var slots = grid.SlotsIn(workspace.Movable);
        while (slots.Count > 0 && !workspace.ChargeAndCheckBudget())
        {
            WordPolish.TryOnce(workspace.Page, slots, workspace.Options);
            workspace.Budget.Spend(PolishingMoves);
        }
    }

    private MaskChange? ProposeGain()
    {
        var centre = workspace.RandomCellIn(workspace.Movable);
        var window = workspace.WindowAt(centre, workspace.Rng.Between(SmallestSide, LargestSide));
        var change = workspace.Editor.Propose(window, MovesPerCell, workspace.Budget);
        bool isWorthATry = change is { AddedPenalty: < 0 } && change.AddedPenalty + LeastGain * change.FillBurden <= 0;
        return isWorthATry ? change : null;
    }

    private void Try(MaskChange change)
    {
        // The same change turns up again and again. It is tried ever more rarely, but ever harder.
        int times = timesSeen.GetValueOrDefault(change.Key) + 1;
        timesSeen[change.Key] = times;
        if (!int.IsPow2(times))
            return;

        // The new words may be worse, but by no more than the mask gains.
        double mostDemerit = grid.Demerit - change.AddedPenalty / (PointsPerDemerit * workspace.Editor.Scale);
        workspace.Reshape(change);
        var options = workspace.Options with { Attempts = FirstAttempts + int.Log2(times) };
        workspace.TryChange(change, grid.NewlyEmpty(), options, isWanted: () => grid.Demerit <= mostDemerit);
    }
}
