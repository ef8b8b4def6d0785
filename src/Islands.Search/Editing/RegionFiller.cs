using Islands.Puzzles.Solver;

namespace Islands.Search.Editing;

/// <summary>
/// Fills a region's empty slots window by window. Where a window does not fill, it repairs the mask: it anneals many
/// variants around the worst slot and takes the cheapest one that fills.
/// </summary>
internal sealed class RegionFiller(RegionWorkspace workspace, SolveOptions options)
{
    /// <summary>A window gets another attempt for each this many failures.</summary>
    private const int FailuresPerExtraAttempt = 4;

    /// <summary>The most attempts that it gets in that way.</summary>
    private const int MostExtraAttempts = 3;

    /// <summary>An earlier visit to the tile that failed counts as this many failures of each window.</summary>
    private const int FailuresPerFailedVisit = 2;

    /// <summary>At first, empty slots up to this many cells around a window are kept fillable.</summary>
    private const int FirstLookahead = 5;

    /// <summary>
    /// That shrinks by a cell for each this many failures. An unfillable slot further ahead cannot be repaired from
    /// here, and must not block the window for good.
    /// </summary>
    private const int FailuresPerLostLookahead = 3;

    /// <summary>No slot more than this many cells outside the tile is kept fillable.</summary>
    private const int LookaheadBeyondTile = 4;

    /// <summary>A window that is left out gets hemmed in, so none is until the tile has failed this often.</summary>
    private const int FailedVisitsBeforeSkipping = 4;

    /// <summary>Even then, it gets this many repairs first.</summary>
    private const int RepairsBeforeSkipping = 12;

    /// <summary>The length of the anneal of each variant in a repair, in moves per cell.</summary>
    private const int RepairMovesPerCell = 60;

    /// <summary>The smallest side of a variant's window, in cells.</summary>
    private const int SmallestRepairSide = 5;

    /// <summary>The largest side without force. Two steps of force add a cell.</summary>
    private const int LargestRepairSide = 9;

    /// <summary>
    /// Up to here, force is the number of failures. Then it varies, as large changes do not always help.
    /// </summary>
    private const int FailuresBeforeRandomForce = 6;

    /// <summary>A random force is below this.</summary>
    private const int RandomForceLimit = 8;

    /// <summary>Each step of force makes an easy fill count this many times more against a low penalty.</summary>
    private const double BurdenWeightPerForce = 1.4;

    /// <summary>
    /// In points: how much harder to fill a first repair may look. Such a change may still unblock the words, and it is
    /// often cheap.
    /// </summary>
    private const double FirstBurdenAllowed = 15;

    private readonly SlotGrid grid = workspace.Slots;

    /// <summary>Whether a window that fails may take back the words that lie ahead of it in the tile.</summary>
    public bool MayReopen { get; init; }

    public FillDirection Direction { get; init; }

    public FillCare Care { get; init; } = FillCare.Quick;

    /// <summary>Fills the slots that have a cell in a tile, until the budget is spent.</summary>
    /// <param name="tile">As seen from the context's corner.</param>
    /// <param name="failedVisits">The visits in a row that have made no progress on the tile.</param>
    public void Fill(Area tile, int failedVisits)
    {
        foreach (var window in Direction.WindowsOf(tile))
            FillWindow(window, tile, failedVisits);
    }

    private void FillWindow(Area window, Area tile, int failedVisits)
    {
        int mostRepairs = failedVisits < FailedVisitsBeforeSkipping ? int.MaxValue : RepairsBeforeSkipping;
        for (int repairs = 0; !workspace.ChargeAndCheckBudget() && repairs < mostRepairs; repairs++)
        {
            int failures = repairs + FailuresPerFailedVisit * failedVisits;
            int lookahead = Math.Max(0, FirstLookahead - failures / FailuresPerLostLookahead);
            var windowOptions = options with
            {
                Attempts = Care.Attempts + Math.Min(MostExtraAttempts, failures / FailuresPerExtraAttempt),
                Horizon = window.Grow(lookahead).Intersect(tile.Grow(LookaheadBeyondTile)),
            };
            var result = workspace.Page.TryFillAndCommit(grid.EmptyIn(window), windowOptions);
            if (result.IsFilled)
                return;
            if (MayReopen && repairs == 0 && ReopenAheadOf(window, tile))
                continue;

            int force = failures < FailuresBeforeRandomForce ? failures : workspace.Rng.Below(RandomForceLimit);
            var changes = ChangesAround(result.WorstSlot!, force);
            var repairOptions = windowOptions with { Attempts = Care.Attempts };
            bool isRepaired = TryRepair(changes, window, repairOptions);
            if (!isRepaired && failures > 0)
                TakeOneStep(changes, repairOptions);
        }
    }

    /// <summary>
    /// Empties the windows that come after this one, so that a gap among words becomes an edge to fill on from. False
    /// if they were empty already, as on a first visit.
    /// </summary>
    private bool ReopenAheadOf(Area window, Area tile)
    {
        var ahead = grid.SlotsIn(tile).FindAll(slot =>
            slot is { Word: not null, IsFixed: false }
            && Direction.ReachesIn(slot.Area, tile)
            && !Direction.ReachesBy(slot.Area, window));
        grid.Clear(ahead);
        grid.Commit();
        return ahead.Count > 0;
    }

    /// <summary>Makes the first of the best changes that lets the window be filled.</summary>
    private bool TryRepair(List<MaskChange> changes, Area window, SolveOptions repairOptions)
    {
        foreach (var change in changes.Take(Care.ProposalsTried))
        {
            workspace.Reshape(change);

            // Ahead of the window, slots are best left empty: whatever stands there hems in the words that come later.
            var due = grid.NewlyEmpty().Where(slot => IsBehind(slot, window)).Union(grid.EmptyIn(window));
            if (workspace.TryChange(change, [.. due], repairOptions))
                return true;
        }

        return false;
    }

    /// <summary>
    /// Some places need more than one change. A step that way must refill the words that it costs. Beyond the best few
    /// changes, it must cost none.
    /// </summary>
    private void TakeOneStep(List<MaskChange> changes, SolveOptions repairOptions)
    {
        foreach (var (rank, change) in changes.Index())
        {
            workspace.Reshape(change);
            var lost = grid.NewlyEmpty().FindAll(slot => FormerLettersIn(slot) > 0);
            var fillOptions = rank < Care.ProposalsTried ? repairOptions : options with { Attempts = 0 };
            if (workspace.TryChange(change, lost, fillOptions))
                return;
        }
    }

    /// <summary>Whether a slot reaches into the part of the page that is filled, or has mostly held letters.</summary>
    private bool IsBehind(Slot slot, Area window) =>
        Direction.ReachesBy(slot.Area, window) || FormerLettersIn(slot) > slot.Length / 2;

    private int FormerLettersIn(Slot slot) => slot.Area.Positions().Count(grid.FormerLetters.ContainsKey);

    /// <summary>
    /// Changes that each flip a cell in or beside the slot, the best first. More force makes them larger and looser.
    /// </summary>
    private List<MaskChange> ChangesAround(Slot slot, int force)
    {
        List<MaskChange> changes = [];
        for (int proposal = 0; proposal < Care.Proposals && !workspace.ChargeAndCheckBudget(); proposal++)
        {
            var flipped = workspace.RandomCellIn(slot.Area.Grow(1));
            int side = workspace.Rng.Between(SmallestRepairSide, LargestRepairSide + force / 2);
            var window = workspace.WindowAt(flipped, side);
            var change = workspace.Editor.Propose(window, RepairMovesPerCell, workspace.Budget, flipped);
            double burdenAllowed = force == 0 ? FirstBurdenAllowed * workspace.Editor.Scale : 0;
            if (change?.FillBurden < burdenAllowed)
                changes.Add(change);
        }

        double weight = Math.Pow(BurdenWeightPerForce, force + 1);
        var distinct = changes.DistinctBy(change => change.Key);
        return [.. distinct.OrderBy(change => change.AddedPenalty + weight * change.FillBurden)];
    }
}
