using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;

namespace Islands.Search.Editing;

/// <summary>
/// Works a theme word into a region that is filled. The word takes a slot of its length, or one that a change of mask
/// makes for it, and the words around it are filled again. The planter goes in rounds: each tries the cheapest places
/// known, looks for more, and raises the price that it will pay.
/// </summary>
internal sealed class ThemePlanter(RegionWorkspace workspace, Area tile, ThemePlacementCost costs, WordId word)
{
    /// <summary>The small changes that a round makes blindly, in the hope of a slot.</summary>
    private const int BlindChanges = 40;

    /// <summary>The length of the anneal for each, in moves per cell.</summary>
    private const int BlindMovesPerCell = 50;

    /// <summary>The smallest side of its window, in cells.</summary>
    private const int SmallestBlindSide = 5;

    /// <summary>The largest side of its window.</summary>
    private const int LargestBlindSide = 9;

    /// <summary>The random cells among which one is sought whose flip leaves a run of the word's length.</summary>
    private const int FlipsSought = 20;

    /// <summary>The large changes that a round makes with the word's own place as part of the anneal.</summary>
    private const int AimedChanges = 3;

    /// <summary>The length of the anneal for each, in moves per cell.</summary>
    private const int AimedMovesPerCell = 500;

    /// <summary>The smallest side of its window, in cells.</summary>
    private const int SmallestAimedSide = 8;

    /// <summary>The largest side of its window, unless the word needs more.</summary>
    private const int LargestAimedSide = 11;

    /// <summary>One way, that window has this many cells beyond the word: its two ends, and one to move by.</summary>
    private const int RoomAroundWord = 3;

    /// <summary>The places at which one round really tries the word.</summary>
    private const int PlacesTried = 20;

    /// <summary>The solver's attempts at the words around each.</summary>
    private const int Attempts = 6;

    /// <summary>The points for a unit of <see cref="ThemePlacementCost.Difficulty"/>.</summary>
    private const double PointsPerDifficulty = 40;

    /// <summary>The most points that a place may cost in the first round.</summary>
    private const double FirstCeiling = 400;

    /// <summary>That grows by this factor with each round.</summary>
    private const double CeilingGrowth = 1.3;

    /// <summary>An earlier visit that failed with this word counts as this many rounds.</summary>
    private const int RoundsPerFailedVisit = 3;

    /// <summary>A word that has failed before is forced in after this share of a visit.</summary>
    private const double ShareBeforeForcing = 0.3;

    /// <summary>Weighing a slot takes as long as this many moves.</summary>
    private const int WeighingMoves = 1000;

    private readonly SlotGrid grid = workspace.Slots;
    private readonly PriorityQueue<Place, double> places = new();
    private readonly HashSet<int> changesSeen = [];
    private readonly double points = PointsPerDifficulty * workspace.Editor.Scale;

    /// <summary>The best place when difficulty counts twice, which is where the word is forced in.</summary>
    private Place? easiest;
    private double easiestCost;

    /// <param name="failedVisits">How often islands have failed with this word.</param>
    public void Plant(int failedVisits)
    {
        foreach (var slot in grid.SlotsIn(tile))
            Weigh(slot, change: null, difficultyOfChange: 0);

        double growthSoFar = Math.Pow(CeilingGrowth, RoundsPerFailedVisit * failedVisits);
        double ceiling = FirstCeiling * workspace.Editor.Scale * growthSoFar;
        bool IsTimeToForce() => failedVisits > 0 && workspace.Budget.ShareSpent >= ShareBeforeForcing;
        while (!workspace.ChargeAndCheckBudget() && !IsTimeToForce())
        {
            if (TryCheapestPlaces(ceiling))
                return;
            FindMorePlaces();
            ceiling *= CeilingGrowth;
        }

        if (easiest is not null && !workspace.ChargeAndCheckBudget())
            ForceAndRepair(easiest);
    }

    private bool TryCheapestPlaces(double ceiling)
    {
        for (int tries = 0; tries < PlacesTried; tries++)
        {
            if (!places.TryPeek(out var place, out double cost) || cost >= ceiling)
                return false;

            places.Dequeue();
            PutWordAt(place);
            if (workspace.TryChange(place.Change, grid.NewlyEmpty(), workspace.Options with { Attempts = Attempts }))
                return true;
        }

        return false;
    }

    private void FindMorePlaces()
    {
        for (int i = 0; i < BlindChanges + AimedChanges && !workspace.ChargeAndCheckBudget(); i++)
        {
            if ((i < BlindChanges ? BlindChange() : AimedChange()) is { } change)
                WeighSlotsOf(change);
        }
    }

    /// <summary>If the budget ends while slots are still empty, the page takes none of this.</summary>
    private void ForceAndRepair(Place place)
    {
        var slot = PutWordAt(place);
        workspace.TryChange(place.Change, slots: [], workspace.Options);
        workspace.Editor.Hold(slot);
        var filler = new RegionFiller(workspace, workspace.Options);
        while (grid.EmptyCount > 0 && !workspace.ChargeAndCheckBudget())
            filler.Fill(grid.Bounds, failedVisits: 0);
    }

    private Slot PutWordAt(Place place)
    {
        if (place.Change is not null)
            workspace.Reshape(place.Change);
        var slot = grid.At(place.Area.Corner, isAcross: place.Area.Height == 1)!;
        workspace.Page.Force(slot, word.Number);
        return slot;
    }

    /// <summary>Half of them begin with a flip that leaves a run of the word's length.</summary>
    private MaskChange? BlindChange()
    {
        var flipped = workspace.Rng.Below(2) == 1 ? FindUsefulFlip() : null;
        var centre = flipped ?? workspace.RandomCellIn(tile);
        var window = workspace.WindowAt(centre, workspace.Rng.Between(SmallestBlindSide, LargestBlindSide));
        return workspace.Editor.Propose(window, BlindMovesPerCell, workspace.Budget, flipped);
    }

    private Position? FindUsefulFlip()
    {
        for (int i = 0; i < FlipsSought; i++)
        {
            var at = workspace.RandomCellIn(tile);
            if (Array.Exists(Position.Sides, step => RunAfterFlip(at, step) == word.Length))
                return at;
        }

        return null;
    }

    /// <summary>
    /// A letter that becomes a clue cell ends the run beside it. A clue cell joins the runs on its sides.
    /// </summary>
    private int RunAfterFlip(Position at, Position step)
    {
        int ahead = LettersBeside(at, step);
        return workspace.Editor.IsLetter(at) ? ahead : ahead + 1 + LettersBeside(at, step * -1);
    }

    private int LettersBeside(Position at, Position step)
    {
        int count = 0;
        while (count <= word.Length && workspace.Editor.IsLetter(at + step * (count + 1)))
            count++;
        return count;
    }

    /// <summary>In a window somewhere in the tile, which is one way long enough for the word.</summary>
    private MaskChange? AimedChange()
    {
        var movable = workspace.Movable;
        var centre = workspace.RandomCellIn(tile);
        int side = workspace.Rng.Between(SmallestAimedSide, LargestAimedSide);
        int longSide = Math.Max(side, word.Length + RoomAroundWord);
        bool isWide = workspace.Rng.Below(2) == 0;
        int height = Math.Min(isWide ? side : longSide, movable.Height);
        int width = Math.Min(isWide ? longSide : side, movable.Width);
        int top = Math.Clamp(centre.Row - height / 2, movable.Top, movable.Bottom - height);
        int left = Math.Clamp(centre.Column - width / 2, movable.Left, movable.Right - width);
        var window = new Area(top, left, height, width);

        double CrowdingPoints(Area place) => points * costs.Crowding(place);
        var annealer = new ThemeAnnealer(word, window, workspace.Editor.Fixed!, CrowdingPoints, workspace.Rng);
        return workspace.Editor.Propose(window, AimedMovesPerCell, workspace.Budget, annealer);
    }

    /// <summary>Makes a change for a moment, to weigh the slots that it gives.</summary>
    private void WeighSlotsOf(MaskChange change)
    {
        if (!changesSeen.Add(change.Key))
            return;

        var changed = Area.Around(change.Flips);
        double difficultyBefore = costs.Around(changed);
        workspace.Reshape(change);
        double difficultyOfChange = costs.Around(changed) - difficultyBefore;
        foreach (var slot in grid.SlotsIn(changed.Grow(1)))
            Weigh(slot, change, difficultyOfChange);
        grid.Undo();
        grid.Commit();
    }

    private void Weigh(Slot slot, MaskChange? change, double difficultyOfChange)
    {
        if (slot.Length != word.Length || workspace.Movable.Intersect(slot.Area) != slot.Area)
            return;
        if (costs.Of(slot, word.Number) is not { } difficultyOfWord)
            return;

        workspace.Budget.Spend(WeighingMoves);
        var place = new Place(slot.Area, change);
        double difficulty = difficultyOfChange + difficultyOfWord;
        double cost = (change?.AddedPenalty ?? 0) + points * (difficulty + costs.Crowding(slot.Area));
        places.Enqueue(place, cost);

        double costIfForced = cost + points * difficulty;
        if (easiest is null || costIfForced < easiestCost)
        {
            easiest = place;
            easiestCost = costIfForced;
        }
    }

    /// <summary>A slot for the word, and the change of mask that makes it, if it needs one.</summary>
    private sealed record Place(Area Area, MaskChange? Change);
}
