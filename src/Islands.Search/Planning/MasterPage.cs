using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Editing;
using Islands.Search.Regions;

namespace Islands.Search.Planning;

/// <summary>
/// A clean mask of the whole page with the words that stand on it so far. Regions are cut from it and grafted back. A word gets
/// onto it only if it is listed, agrees with its crossings and stands nowhere else.
/// </summary>
internal sealed class MasterPage
{
    /// <summary>Mending holds up all islands, so it gets only the first and cheapest attempts.</summary>
    private const int MendingAttempts = 3;

    private const int RoomyPage = 2500;

    private readonly Elite elite;
    private readonly SlotGrid grid;
    private readonly WindowFiller mender;
    private readonly int? repeatDistance;
    private readonly Vocabulary words;
    private readonly double pointsPerDemerit;

    /// <summary>The solution word, from when it has cells. No patch may leave it without.</summary>
    private SolutionWord? solution;

    public MasterPage(PageRequest job, Grid mask, PageLetters? letters = null)
    {
        (words, pointsPerDemerit) = (job.Words!.Vocabulary, RegionImprover.PointsPerDemerit * PenaltyTables.ScaleOf(job.Rules));
        var lexicon = words.Lexicon;
        (elite, repeatDistance) = (new Elite(job.Layout, job.Rules, mask, job.Pull), job.RepeatDistance);
        grid = new SlotGrid(mask.Width, mask.Height, lexicon, repeatDistance);
        grid.Reshape(mask.Bounds, at => Mask[at].IsLetter);
        mender = new WindowFiller(grid, new Random(1), () => false);
        Workbench.Prepare(grid, words.Brief.Pins, letters is null ? words.Brief.Earlier : null);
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

    /// <summary>The lower the better: first by the theme words that it lacks, and then by its penalty.</summary>
    public (int, double) Rank => (-Reserved, Penalty);

    public int Reserved => grid.Reserved.Count;

    public int ReservedLettersIn(Area area) =>
        grid.SlotsIn(area).Sum(slot => slot.IsReserved ? slot.Area.Intersect(area).Size : 0);

    public List<ThemeWord> Unplaced() => ThemeWord.Unplaced(words, grid);

    /// <summary>Gives a page that is filled the letters of the solution word, if there is one. False if that fails.</summary>
    public bool TrySupplySolution(AllowedWords allowedWords)
    {
        if (words.Brief.Solution is not { } wanted || solution is not null)
            return true;
        var reviser = new Reviser(grid, mender, new Random(1), () => false);
        IReadOnlyList<Position>? Supply(AllowedWords allowed)
        {
            grid.Choice.AllowedWords = allowed;
            return reviser.Supply(wanted);
        }

        solution = (Supply(allowedWords) ?? Supply(AllowedWords.Related)) is { } cells ? wanted with { Cells = cells } : null;
        return solution is not null;
    }

    public PageLetters Letters() => PageLetters.Of(grid);

    public List<Slot> EmptyIn(Area area) => grid.EmptyIn(area);

    public void Clear(Area area)
    {
        grid.SlotsIn(area).FindAll(slot => !slot.IsReserved).ForEach(grid.Clear);
        grid.Commit();
    }

    public FilledRegion Cut(Area area, AllowedWords allowedWords)
    {
        area = area.Intersect(Mask.Bounds);
        var region = elite.Cut(area);
        var context = region.Context;
        var pins = grid.Pins.Where(pin => context.Contains(pin.Key)).ToList();
        return new FilledRegion(
            region, area.SeenFrom(context.Corner), grid.Letters(context), grid.Used.Export(context), repeatDistance)
        {
            Relatives = grid.Relatives.Export(grid.SlotsIn(context.Grow(grid.Relatives.Reach)), context),
            PinnedCells = [.. pins.Select(pin => region.Start.IndexOf(pin.Key - context.Corner))],
            PinnedLetters = [.. pins.Select(pin => (byte)pin.Value)],
            AllowedWords = allowedWords,
        };
    }

    /// <summary>
    /// Takes over each patch that an island has changed, unless that costs words or makes a finished page worse.
    /// The page may have moved on meanwhile, and another island may have used the same word.
    /// </summary>
    /// <returns>Whether the page has changed in any way that counts.</returns>
    public bool Graft(FilledRegion from, Grid mask, byte[] letters)
    {
        var before = (Rank, EmptySlots, grid.Demerit);
        grid.Choice.AllowedWords = from.AllowedWords;
        bool Try(List<Position> patch, bool mends) => TryPatch(patch, from.Region, mask, letters, mends);
        var refused = Patches.Of(from, mask, letters);

        // One patch may need a word that another frees.
        if (refused.Count > 1)
            refused = refused.FindAll(patch => !Try(patch, mends: false));
        if (refused.Count > 1 && Try([.. refused.SelectMany(patch => patch)], mends: false))
            refused.Clear();
        foreach (var patch in refused)
            Try(patch, mends: true);
        return (Rank, EmptySlots, grid.Demerit) != before;
    }

    private bool TryPatch(List<Position> patch, Region region, Grid mask, byte[] letters, bool mends)
    {
        var (corner, emptyBefore, filledBefore) = (region.Context.Corner, grid.Empty, grid.Count - grid.Empty);
        var cells = patch.Where(at => mask[at] != region.Start[at]).Select(at => (At: at + corner, Cell: mask[at])).ToList();
        var (reserved, demerit) = (Reserved, grid.Demerit);
        bool IsNoWorse(double cost) => cost <= elite.Cost && cost + pointsPerDemerit * (grid.Demerit - demerit) <= elite.Cost;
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
            return (mends || lost.Count == 0) && Reserved >= reserved && (emptyBefore == 0
                ? grid.Empty == 0 && (Reserved > reserved || IsNoWorse(cost)) && KeepsSolution()
                : grid.Count - grid.Empty >= filledBefore - 1);
        }

        bool isTaken = cells.Count == 0 ? IsWanted(Flaws, elite.Cost) : elite.TryPatch(cells, region.Part, IsWanted);
        if (!isTaken)
            grid.Undo();
        grid.Commit();
        return isTaken;
    }

    private bool KeepsSolution()
    {
        // The cells are chosen anew from the final letters, which on a small page can fail though some would do.
        if (solution is null || (grid.Bounds.Size > RoomyPage && solution.StandsIn(solution.Cells, grid))
            || solution.StandsIn(words.Brief.Solution!.Cells, grid))
        {
            return true;
        }

        var cells = solution.Choose(grid).Cells;
        solution = solution with { Cells = cells ?? solution.Cells };
        return cells is not null;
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
