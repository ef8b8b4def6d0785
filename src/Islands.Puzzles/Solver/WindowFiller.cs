using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>
/// Fills some slots of a page. Where that fails, it takes back the words around the slot that failed most, in ever
/// wider circles, and never the whole page at once.
/// </summary>
internal sealed class WindowFiller(SlotGrid grid, Random random)
{
    /// <summary>A page is filled in square windows with this many cells on a side.</summary>
    public const int WindowSide = 6;

    /// <summary>
    /// The dead ends that the first attempt may run into. Many short attempts beat a few long ones, because a wider
    /// circle helps more than a deeper search in a narrow one.
    /// </summary>
    private const double FirstFailureLimit = 15;

    /// <summary>The limit grows with the attempt's number to this power.</summary>
    private const double FailureLimitGrowth = 1.3;

    /// <summary>
    /// By attempt, how much a word is wanted for its merit. The more often a window fails, the less it matters which
    /// words fill it.
    /// </summary>
    private static readonly float[][] Preferences =
        Array.ConvertAll([1, 1, 0.5, 0.5, 0.25, 0.25, 0.1], WordsOfLength.Factors);

    private readonly WindowSolver solver = new(grid, random);

    /// <inheritdoc cref="Propagator.Steps"/>
    public long Steps => solver.Steps;

    /// <summary>The windows that cover an area, in reading order.</summary>
    public static IEnumerable<Area> WindowsOf(Area area)
    {
        for (int top = area.Top; top < area.Bottom; top += WindowSide)
        {
            for (int left = area.Left; left < area.Right; left += WindowSide)
                yield return new Area(top, left, WindowSide, WindowSide).Intersect(area);
        }
    }

    /// <summary>
    /// Fills the slots, which are empty, and all that it takes back for them. If it fails, the words that it took back
    /// stay off the grid. The outcome is <see cref="WindowOutcome.Impossible"/> only if none is left to take back.
    /// </summary>
    public WindowResult Fill(List<Slot> slots, SolveOptions options)
    {
        if (slots.Count == 0)
            return new WindowResult(WindowOutcome.Filled);

        List<Slot> open = [.. slots];
        Dictionary<Slot, float> failuresBySlot = [];
        Slot? worstSlot = null;
        for (int attempt = 0; attempt < options.Attempts; attempt++)
        {
            long failureLimit = (long)(options.Depth * FirstFailureLimit * Math.Pow(1 + attempt, FailureLimitGrowth));
            float[] preference = Preferences[Math.Min(attempt, Preferences.Length - 1)];
            var outcome = solver.Solve(open, failureLimit, preference, options);
            if (outcome == WindowOutcome.Filled)
                return new WindowResult(outcome);

            AddFailures(failuresBySlot, takenBack: [.. open.Skip(slots.Count)]);
            worstSlot = failuresBySlot.MaxBy(entry => entry.Value).Key;
            bool isAllTakenBack = grid.EmptyCount == grid.SlotCount - grid.Reserved.Count;
            if (outcome == WindowOutcome.Impossible && isAllTakenBack)
                return new WindowResult(outcome, worstSlot);
            if (options.Attempts == 1 || options.MustStop())
                break;

            options.ReportProgress?.Invoke();
            var circle = solver.LastFailures.MaxBy(entry => entry.Failures).Slot.Area.Grow(1 + attempt);
            TakeBack(circle.Intersect(options.Movable ?? grid.Bounds), open);
        }

        return new WindowResult(WindowOutcome.GaveUp, worstSlot);
    }

    /// <summary>Slots that were taken back fail a lot too, but they were filled before, so they are no cause.</summary>
    private void AddFailures(Dictionary<Slot, float> failuresBySlot, HashSet<Slot> takenBack)
    {
        foreach (var (slot, failures) in solver.LastFailures)
        {
            if (!takenBack.Contains(slot))
                failuresBySlot[slot] = failuresBySlot.GetValueOrDefault(slot) + failures;
        }
    }

    private void TakeBack(Area area, List<Slot> open)
    {
        foreach (var slot in grid.SlotsIn(area))
        {
            if (slot.Word is null || slot.IsFixed)
                continue;
            grid.Clear(slot);
            open.Add(slot);
        }
    }
}
