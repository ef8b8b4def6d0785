using Islands.Puzzles.Filling;

namespace Islands.Search.Words;

/// <summary>
/// A clean mask of the whole page with the words that stand on it so far. Regions are cut from it and grafted back. A word gets
/// onto it only if it is listed, agrees with its crossings and stands nowhere else.
/// </summary>
internal sealed class FilledPage
{
    private const int PatchReach = 2;

    /// <summary>Mending holds up all islands, so it gets only the first and cheapest attempts.</summary>
    private const int MendingAttempts = 3;

    private readonly Elite elite;
    private readonly SlotGrid grid;
    private readonly WindowFiller mender;
    private readonly int? repeatDistance;

    public FilledPage(PageRequest job, Grid mask, PageLetters? letters = null)
    {
        var lexicon = job.Words!.Lexicon;
        (elite, repeatDistance) = (new Elite(job.Layout, job.Rules, mask, job.Pull), job.RepeatDistance);
        grid = new SlotGrid(mask.Width, mask.Height, lexicon, repeatDistance);
        grid.Reshape(mask.Bounds, at => Mask[at].IsLetter);
        mender = new WindowFiller(grid, new Random(1), () => false);
        if (letters is not null)
            Place(grid.SlotsIn(mask.Bounds), letters.ToCells(lexicon), mask.Bounds);
        grid.Commit();
    }

    public Grid Mask => elite.Mask;

    public double Penalty => elite.Penalty;

    public int Flaws => elite.Flaws;

    public int Slots => grid.Count;

    public int EmptySlots => grid.Empty;

    public double Filled => 1 - EmptySlots / Math.Max(1.0, Slots);

    public PageLetters Letters() => PageLetters.Of(grid);

    public List<Slot> EmptyIn(Area area) => grid.EmptyIn(area);

    public void Clear(Area area)
    {
        grid.SlotsIn(area).ForEach(grid.Clear);
        grid.Commit();
    }

    public FilledRegion Cut(Area area)
    {
        area = area.Intersect(Mask.Bounds);
        var region = elite.Cut(area);
        var movable = area.SeenFrom(region.Context.Corner);
        return new FilledRegion(region, movable, grid.Letters(region.Context), grid.Used.Export(region.Context), repeatDistance);
    }

    /// <summary>
    /// Takes over each patch that an island has changed, unless that costs words or, on a finished page, adds penalty.
    /// The page may have moved on meanwhile, and another island may have used the same word.
    /// </summary>
    /// <returns>Whether the page has another penalty or other slots filled.</returns>
    public bool Graft(FilledRegion from, Grid mask, byte[] letters)
    {
        var before = (Penalty, EmptySlots);
        bool Try(List<Position> patch, bool mends) => TryPatch(patch, from.Region, mask, letters, mends);
        var refused = Patches(from, mask, letters);

        // One patch may need a word that another frees.
        if (refused.Count > 1)
            refused = refused.FindAll(patch => !Try(patch, mends: false));
        if (refused.Count > 1 && Try([.. refused.SelectMany(patch => patch)], mends: false))
            refused.Clear();
        foreach (var patch in refused)
            Try(patch, mends: true);
        return (Penalty, EmptySlots) != before;
    }

    /// <summary>The changed cells of the context, in groups that lie close together or in one word.</summary>
    private static List<List<Position>> Patches(FilledRegion from, Grid mask, byte[] letters)
    {
        var start = from.Region.Start;
        bool[] isLeft = [.. mask.Codes.ToArray().Index()
            .Select(cell => cell.Item != start.Codes[cell.Index] || letters[cell.Index] != from.Letters[cell.Index])];
        List<List<Position>> patches = [];
        void Take(Position at)
        {
            if (!mask.Bounds.Contains(at) || !isLeft[mask.IndexOf(at)])
                return;
            isLeft[mask.IndexOf(at)] = false;
            patches[^1].Add(at);
        }

        for (int first = 0; (first = Array.IndexOf(isLeft, true, first)) >= 0;)
        {
            patches.Add([]);
            Take(new Position(first / mask.Width, first % mask.Width));
            for (int i = 0; i < patches[^1].Count; i++)
            {
                var at = patches[^1][i];
                foreach (var near in mask[at] != start[at] ? new Area(at.Row, at.Column, 1, 1).Grow(PatchReach).Positions() : [])
                    Take(near);
                foreach (var step in Position.Sides)
                {
                    var next = at + step;
                    for (; mask[next].IsLetter || start[next].IsLetter; next += step)
                        Take(next);
                    Take(next);
                }
            }
        }

        return patches;
    }

    private bool TryPatch(List<Position> patch, Region region, Grid mask, byte[] letters, bool mends)
    {
        var (corner, emptyBefore, filledBefore) = (region.Context.Corner, grid.Empty, grid.Count - grid.Empty);
        var cells = patch.Where(at => mask[at] != region.Start[at]).Select(at => (At: at + corner, Cell: mask[at])).ToList();
        bool IsWanted(int flaws, double cost)
        {
            var lost = PlaceWords(patch, cells.ToDictionary(), region.Context, mask, letters);
            foreach (var slot in mends ? lost : [])
            {
                int mark = grid.Mark;
                if (slot.Word is null && mender.Fill([slot], MendingAttempts) != WindowOutcome.Filled)
                {
                    grid.Undo(mark);
                    if (emptyBefore == 0)
                        break;
                }
            }

            // While the page is being filled, a change of mask may add slots ahead of the words.
            return (mends || lost.Count == 0)
                && (emptyBefore == 0 ? grid.Empty == 0 && cost <= elite.Cost : grid.Count - grid.Empty >= filledBefore - 1);
        }

        bool isTaken = cells.Count == 0 ? IsWanted(Flaws, elite.Cost) : elite.TryPatch(cells, region.Part, IsWanted);
        if (!isTaken)
            grid.Undo();
        grid.Commit();
        return isTaken;
    }

    /// <summary>Gives the slots of a patch the island's words, and returns those whose word cannot stand.</summary>
    private List<Slot> PlaceWords(List<Position> patch, Dictionary<Position, Cell> cells, Area context, Grid mask, byte[] letters)
    {
        byte[] merged = grid.Letters(context);
        patch.ForEach(at => merged[mask.IndexOf(at)] = letters[mask.IndexOf(at)]);
        if (cells.Count > 0)
            grid.Reshape(Area.Around(cells.Keys), at => cells.GetValueOrDefault(at, Mask[at]).IsLetter);
        var touched = patch.SelectMany(at => new[] { grid.At(at + context.Corner, true), grid.At(at + context.Corner, false) });
        List<Slot> slots =
            [.. touched.OfType<Slot>().Where(slot => context.Intersect(slot.Area) == slot.Area).Union(grid.EmptiedSince(0))];
        slots.ForEach(grid.Clear);
        Place(slots, merged, context);
        return slots.FindAll(slot =>
            slot.Word is null && context.Contains(slot.Start)
                && SlotGrid.IsIn(letters[mask.IndexOf(slot.Start - context.Corner)], slot.IsAcross));
    }

    private void Place(List<Slot> slots, byte[] letters, Area area)
    {
        foreach (var slot in slots)
        {
            if (SlotGrid.WordIn(slot, letters, area) is { } word && grid.Fits(slot, word))
                grid.Fill(slot, word);
        }
    }
}
