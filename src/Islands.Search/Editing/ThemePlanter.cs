using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;

namespace Islands.Search.Editing;

/// <summary>
/// Works a theme word into a region that is filled. It takes a slot of its length, or one that a change of mask makes for it, and
/// the words around it are filled again.
/// </summary>
internal sealed class ThemePlanter(RegionWorkspace workspace, Area tile, ThemePlacementCost placementCost, ThemeWord word)
{
    /// <summary>
    /// A round makes many small changes blindly, in the hope of a slot, and a few large ones for the word's sake. Each has so
    /// many moves per cell.
    /// </summary>
    private const int Blind = 40, BlindMoves = 50, Aimed = 3, AimedMoves = 500, AimedSide = 11;

    private const int Tried = 20, Attempts = 6;

    /// <summary>The points for a unit of <see cref="ThemePlacementCost"/>.</summary>
    private const double MisfitPoints = 40;

    /// <summary>The most points that a place may cost in the first round, and how that grows.</summary>
    private const double FirstCeiling = 400, Growth = 1.3;

    /// <summary>A word that has failed before is forced in after this share of a visit.</summary>
    private const double GentleShare = 0.3;

    /// <summary>Weighing a slot takes as long as so many moves.</summary>
    private const int WeighingMoves = 1000;

    private readonly SlotGrid grid = workspace.Grid;
    private readonly PriorityQueue<(Area Area, MaskChange? Change), double> places = new();
    private readonly HashSet<int> seen = [];
    private readonly double points = MisfitPoints * workspace.Editor.Scale;
    private ((Area Area, MaskChange? Change) Place, double Cost)? easiest;

    /// <summary>
    /// Tries the cheapest places round after round. A hard word then takes the easiest, and the mask is repaired.
    /// </summary>
    public void Plant(int failures)
    {
        grid.SlotsIn(tile).ForEach(slot => Weigh(slot, null));
        double ceiling = FirstCeiling * workspace.Editor.Scale * Math.Pow(Growth, 3 * failures);
        for (; !workspace.IsSpent() && (failures == 0 || workspace.Budget.ShareSpent < GentleShare); ceiling *= Growth)
        {
            for (int tries = 0; tries < Tried && places.TryPeek(out _, out double cost) && cost < ceiling; tries++)
            {
                if (workspace.TryChange(Force(places.Dequeue()), grid.EmptiedSince(0), Attempts))
                    return;
            }

            for (int proposal = 0; proposal < Blind + Aimed && !workspace.IsSpent(); proposal++)
                WeighSlotsOf(proposal < Blind ? AnyChange() : AimedChange());
        }

        if (easiest is not { } last || workspace.IsSpent())
            return;

        // If holes are left, the page takes none of this.
        workspace.TryChange(Force(last.Place), [], attempts: 0);
        workspace.Editor.Hold(grid.At(last.Place.Area.Corner, last.Place.Area.Height == 1)!);
        while (grid.Empty > 0 && !workspace.IsSpent())
            new RegionFiller(workspace).Fill(grid.Bounds, setbacks: 0);
    }

    private MaskChange? Force((Area Area, MaskChange? Change) place)
    {
        if (place.Change is not null)
            workspace.Reshape(place.Change);
        workspace.Reviser.Force(grid.At(place.Area.Corner, isAcross: place.Area.Height == 1)!, word.Number);
        return place.Change;
    }

    /// <summary>Half of them begin with a flip that leaves a run of the word's length.</summary>
    private MaskChange? AnyChange()
    {
        bool MakesRun(Position at) => Array.Exists(Position.Sides.ToArray(), step =>
        {
            int LettersTowards(Position way) =>
                Enumerable.Range(1, word.Length + 1).TakeWhile(i => workspace.Editor.IsLetter(at + way * i)).Count();
            return LettersTowards(step) + (workspace.Editor.IsLetter(at) ? 0 : 1 + LettersTowards(step * -1)) == word.Length;
        });
        var flipped = Enumerable.Range(0, 20 * workspace.Rng.Below(2)).Select(_ => (Position?)workspace.AnyIn(tile))
            .FirstOrDefault(at => MakesRun(at!.Value));
        return workspace.Editor.Propose(
            workspace.WindowAt(flipped ?? workspace.AnyIn(tile), workspace.Rng.Between(5, 9)), BlindMoves, workspace.Budget, flipped);
    }

    /// <summary>In a window somewhere in the tile, which is one way long enough for the word.</summary>
    private MaskChange? AimedChange()
    {
        var (movable, centre) = (workspace.Filler.Movable, workspace.AnyIn(tile));
        int side = workspace.Rng.Between(AimedSide - 3, AimedSide), longer = Math.Max(side, word.Length + 3);
        var (height, width) = workspace.Rng.Below(2) == 0 ? (side, longer) : (longer, side);
        (height, width) = (Math.Min(height, movable.Height), Math.Min(width, movable.Width));
        var window = new Area(
            Math.Clamp(centre.Row - height / 2, movable.Top, movable.Bottom - height),
            Math.Clamp(centre.Column - width / 2, movable.Left, movable.Right - width),
            height,
            width);
        var annealer = new ThemeAnnealer(word, window, workspace.Editor.Fixed!, area => points * placementCost.Crowding(area), workspace.Rng);
        return workspace.Editor.Propose(window, AimedMoves, workspace.Budget, annealer);
    }

    private void WeighSlotsOf(MaskChange? change)
    {
        if (change is null || !seen.Add(change.Key))
            return;
        var changed = Area.Around(change.Flips);
        double before = placementCost.Around(changed);
        workspace.Reshape(change);
        double strain = placementCost.Around(changed) - before;
        grid.SlotsIn(changed.Grow(1)).ForEach(slot => Weigh(slot, change, strain));
        grid.Undo();
        grid.Commit();
    }

    private void Weigh(Slot slot, MaskChange? change, double strain = 0)
    {
        if (slot.Length != word.Length || workspace.Filler.Movable.Intersect(slot.Area) != slot.Area
            || placementCost.Of(slot, word.Number) is not { } added)
        {
            return;
        }

        workspace.Budget.Spend(WeighingMoves);
        double cost = (change?.Plain ?? 0) + points * (strain + added + placementCost.Crowding(slot.Area));
        places.Enqueue((slot.Area, change), cost);
        if (cost + points * (strain + added) is var weighed && !(weighed >= easiest?.Cost))
            easiest = ((slot.Area, change), weighed);
    }
}
