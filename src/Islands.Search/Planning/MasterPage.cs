using Islands.Puzzles;
using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Editing;
using Islands.Search.Regions;
using Islands.Search.Themes;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// The coordinator's page with words: an <see cref="Elite"/> that scores its mask, and a <see cref="FilledPage"/> that
/// holds its words. Regions are cut from it and grafted back. A word gets onto it only if it is listed, agrees with its
/// crossings and stands nowhere else.
/// </summary>
internal sealed class MasterPage
{
    private readonly SearchJob job;
    private readonly Elite elite;
    private readonly FilledPage page;
    private readonly SlotGrid grid;
    private readonly double pointsPerDemerit;
    private readonly double pointsPerPoolWord;

    /// <summary>The solution word with its cells, once it has some. No patch may then leave it without.</summary>
    private SolutionWord? solution;

    /// <summary>The part of the page in which those cells are chosen.</summary>
    private Area solutionArea;

    /// <summary>Starts with the pinned words, and with saved letters or else those of the puzzle to revise.</summary>
    public MasterPage(SearchJob job, Grid mask, PageLetters? letters = null)
    {
        this.job = job;
        pointsPerDemerit = RegionImprover.PointsPerDemerit * PenaltyTables.ScaleOf(job.Rules);
        pointsPerPoolWord = ThemeOffer.PoolValue * PenaltyTables.ScaleOf(job.Rules);
        elite = new Elite(job.Layout, job.Rules, mask, job.Pull);
        page = new FilledPage(elite.Mask, job.Words.Lexicon, job.Request.RepeatDistance, new Random(0));
        grid = page.Slots;
        page.Reshape(mask.Bounds, at => Mask[at].IsLetter);
        page.Pin(job.Words.Pins);
        if (letters is null)
            page.Place(job.Words.PuzzleToRevise?.Entries ?? []);
        else
            page.Place(grid.SlotsIn(mask.Bounds), letters.CodesIn(page.Lexicon), mask.Bounds, AllowedWords.Related);
        grid.Commit();
    }

    public Grid Mask => elite.Mask;

    public double Penalty => elite.Penalty;

    public int Flaws => elite.Flaws;

    public int SlotCount => grid.SlotCount;

    public int EmptySlots => grid.EmptyCount;

    public double FilledShare => 1 - EmptySlots / Math.Max(1.0, SlotCount);

    /// <summary>The theme words and pinned words that stand on it.</summary>
    public int ReservedWords => grid.Reserved.Count;

    public IReadOnlyCollection<Slot> ReservedSlots => grid.Reserved;

    public PageRank Rank => new(ReservedWords, Penalty - PoolPoints);

    public bool LacksSolution => job.Words.Solution is not null && solution is null;

    /// <summary>What the pool's words on it are worth.</summary>
    private double PoolPoints => pointsPerPoolWord * grid.PoolWords;

    public int ThemeLettersIn(Area area) =>
        grid.SlotsIn(area).Sum(slot => slot.IsReserved || slot.IsFromPool ? slot.Area.Intersect(area).Size : 0);

    public List<WordId> UnplacedThemeWords() => ThemeWords.Unplaced(job.Words, grid);

    public PageLetters Letters() => page.Letters();

    public List<Slot> EmptyIn(Area area) => grid.EmptyIn(area);

    /// <summary>Takes the words in an area off the page, except for the fixed ones.</summary>
    public void Clear(Area area)
    {
        grid.Clear(grid.SlotsIn(area).FindAll(slot => !slot.IsFixed));
        grid.Commit();
    }

    /// <summary>Gives the solution word cells, if it has some already or a small area has its letters.</summary>
    public void LookForSolutionIn(Area area)
    {
        solutionArea = area;
        if (job.Words.Solution is { } wanted && FindSolutionCells(wanted) is { } cells)
            solution = wanted with { Cells = cells };
    }

    public FilledRegion Cut(Area area, AllowedWords allowedWords)
    {
        area = area.Intersect(Mask.Bounds);
        var region = elite.Cut(area);
        var context = region.Context;
        var movable = area.SeenFrom(context.Corner);
        var pins = grid.Pins.Where(pin => context.Contains(pin.Key));
        return new FilledRegion(
            region, movable, grid.Letters(context), grid.Used.Export(context), job.Request.RepeatDistance)
        {
            Relatives = job.Request.RepeatDistance is null
                ? grid.Relatives.Export(grid.SlotsIn(context.Grow(grid.Relatives.Reach)), context)
                : [],
            Pins = [.. pins.Select(pin => new RegionPin(pin.Key - context.Corner, pin.Value))],
            AllowedWords = allowedWords,
        };
    }

    /// <summary>
    /// Takes over each patch that an island has changed, unless that costs words or makes a finished page worse. The
    /// page may have moved on meanwhile, and another island may have used the same word.
    /// </summary>
    /// <returns>Whether the page has changed in any way that counts.</returns>
    public bool Graft(FilledRegion from, FilledResult result)
    {
        var before = (Rank, EmptySlots, grid.Demerit);
        var patches = Patches.Of(from, result);

        // One patch may need a word that another frees. So those that would lose a word wait, and are tried together.
        if (patches.Count > 1)
            patches = ApplyEach(patches, from, result, mayLoseWords: false);
        if (patches.Count > 1)
        {
            List<Position> all = [.. patches.SelectMany(patch => patch)];
            if (TryPatch(all, from, result, mayLoseWords: false))
                patches.Clear();
        }

        ApplyEach(patches, from, result, mayLoseWords: true);
        return (Rank, EmptySlots, grid.Demerit) != before;
    }

    /// <summary>Returns the patches that were refused.</summary>
    private List<List<Position>> ApplyEach(
        List<List<Position>> patches, FilledRegion from, FilledResult result, bool mayLoseWords)
    {
        List<List<Position>> refused = [];
        foreach (var patch in patches)
        {
            if (!TryPatch(patch, from, result, mayLoseWords))
                refused.Add(patch);
        }

        return refused;
    }

    private bool TryPatch(List<Position> patch, FilledRegion from, FilledResult result, bool mayLoseWords)
    {
        var region = from.Region;
        var newCells = patch.Where(at => result.Mask[at] != region.Start[at])
            .Select(at => (At: at + region.Context.Corner, Cell: result.Mask[at]))
            .ToList();
        double costBefore = elite.Cost - PoolPoints;
        var before = new Totals(EmptySlots, SlotCount - EmptySlots, ReservedWords, grid.Demerit, costBefore);

        // The elite asks this once the new mask has passed its own checks, and before it takes the mask over.
        bool PlaceWordsAndJudge(int flaws, double cost)
        {
            bool losesWords = !TryPlaceWords(patch, newCells.ToDictionary(), from, result);
            return (mayLoseWords || !losesWords) && IsWanted(before, cost - PoolPoints);
        }

        bool isTaken = newCells.Count == 0
            ? PlaceWordsAndJudge(Flaws, elite.Cost)
            : elite.TryPatch(newCells, region.Part, PlaceWordsAndJudge);
        if (!isTaken)
            grid.Undo();
        grid.Commit();
        return isTaken;
    }

    /// <summary>Judges the words as they now stand, together with the cost that the page would have.</summary>
    private bool IsWanted(Totals before, double cost)
    {
        if (ReservedWords < before.ReservedWords)
            return false;

        // While the page is being filled, a change of mask may add empty slots, and may join two words into one.
        if (before.EmptySlots > 0)
            return SlotCount - EmptySlots >= before.Words - 1;
        if (EmptySlots > 0)
            return false;

        // Until the solution word is there, the only work on a filled page is for its letters.
        if (LacksSolution)
            return true;

        double costWithWords = cost + pointsPerDemerit * (grid.Demerit - before.Demerit);
        bool isNoWorse = cost <= before.Cost && costWithWords <= before.Cost;
        return (isNoWorse || ReservedWords > before.ReservedWords) && TryKeepSolution();
    }

    private bool TryKeepSolution()
    {
        if (solution is null)
            return true;

        // The final cells are chosen anew from the whole page. Only on a small one can that fail though some would do.
        bool isLargePage = solutionArea != Mask.Bounds;
        if (isLargePage && SolutionCells.StandIn(grid, solution, solution.Cells))
            return true;
        if (FindSolutionCells(job.Words.Solution!) is not { } cells)
            return false;

        solution = solution with { Cells = cells };
        return true;
    }

    private IReadOnlyList<Position>? FindSolutionCells(SolutionWord wanted) =>
        SolutionCells.StandIn(grid, wanted, wanted.Cells)
            ? wanted.Cells
            : SolutionCells.Choose(grid, wanted, solutionArea).Cells;

    /// <summary>Gives the slots of a patch the island's words. False if one of those cannot stand.</summary>
    private bool TryPlaceWords(
        List<Position> patch, Dictionary<Position, Cell> newCells, FilledRegion from, FilledResult result)
    {
        var context = from.Region.Context;
        byte[] merged = grid.Letters(context);
        foreach (int cell in patch.Select(result.Mask.IndexOf))
            merged[cell] = result.Letters[cell];
        if (newCells.Count > 0)
            page.Reshape(Area.Around(newCells.Keys), at => newCells.GetValueOrDefault(at, Mask[at]).IsLetter);

        List<Slot> slots = [.. SlotsThrough(patch, context).Union(grid.NewlyEmpty())];
        grid.Clear(slots);
        page.Place(slots, merged, context, from.AllowedWords);

        bool HadWordOnIsland(Slot slot) =>
            context.Contains(slot.Start)
            && LetterCode.IsIn(result.Letters[result.Mask.IndexOf(slot.Start - context.Corner)], slot.IsAcross);
        return !slots.Exists(slot => slot.Word is null && HadWordOnIsland(slot));
    }

    /// <summary>The slots with a cell in a patch, as far as they lie wholly inside its context.</summary>
    private List<Slot> SlotsThrough(List<Position> patch, Area context)
    {
        List<Slot> slots = [];
        HashSet<Slot> seen = [];
        foreach (var at in patch)
        {
            foreach (bool isAcross in (ReadOnlySpan<bool>)[true, false])
            {
                if (grid.At(at + context.Corner, isAcross) is not { } slot)
                    continue;

                bool isNew = seen.Add(slot);
                if (isNew && context.Intersect(slot.Area) == slot.Area)
                    slots.Add(slot);
            }
        }

        return slots;
    }

    private readonly record struct Totals(int EmptySlots, int Words, int ReservedWords, long Demerit, double Cost);
}
