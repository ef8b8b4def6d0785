using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>
/// Fills some slots of a page. Where that fails, it takes back the words around the slot that failed most, in ever wider circles,
/// and never the whole page at once.
/// </summary>
internal sealed class WindowFiller(SlotGrid grid, Random random, Func<bool> mustStop)
{
    public const int WindowSide = 6;

    /// <summary>
    /// Many short attempts beat a few long ones: a wider circle helps more than a deeper search in a narrow one.
    /// </summary>
    private const double FirstFailureLimit = 15, Growth = 1.3;

    /// <summary>By attempt: the longer a window resists, the less it matters which words fill it.</summary>
    private static readonly float[][] Preferences = Array.ConvertAll([1, 1, 0.5, 0.5, 0.25, 0.25, 0.1], WordsOfLength.Factors);

    private readonly WindowSolver solver = new(grid, random, mustStop);

    /// <summary>Only a slot with a cell in here is taken back.</summary>
    public Area Movable { get; init; } = grid.Bounds;

    /// <inheritdoc cref="WindowSolver.Horizon"/>
    public Area Horizon { get => solver.Horizon; set => solver.Horizon = value; }

    /// <summary>A factor on the failures that each attempt may have.</summary>
    public double Depth { get; set; } = 1;

    /// <inheritdoc cref="WindowSolver.IsSparing"/>
    public bool IsSparing { get => solver.IsSparing; set => solver.IsSparing = value; }

    public long Steps => solver.Steps;

    /// <summary>After a failure, the slot that failed most of those that were empty at the start.</summary>
    public Slot? Trouble { get; private set; }

    /// <summary>The windows that cover an area, in reading order.</summary>
    public static IEnumerable<Area> WindowsOf(Area area) =>
        new Area(0, 0, (area.Height - 1) / WindowSide + 1, (area.Width - 1) / WindowSide + 1).Positions()
            .Select(at => new Area(area.Top + at.Row * WindowSide, area.Left + at.Column * WindowSide, WindowSide, WindowSide)
            .Intersect(area));

    /// <summary>
    /// Fills the slots, which are empty, and all that it takes back for them. If it fails, the words it took back stay off the
    /// grid, and the outcome is <see cref="WindowOutcome.Impossible"/> only if no word is left that it may take back.
    /// </summary>
    public WindowOutcome Fill(List<Slot> slots, int attempts, Action? afterFailure = null)
    {
        if (slots.Count == 0)
            return WindowOutcome.Filled;
        List<Slot> open = [.. slots];
        Dictionary<Slot, float> blame = [];
        for (int attempt = 0; attempt < attempts; attempt++)
        {
            long limit = (long)(Depth * FirstFailureLimit * Math.Pow(1 + attempt, Growth));
            var outcome = solver.Solve(open, limit, Preferences[Math.Min(attempt, Preferences.Length - 1)]);
            if (outcome == WindowOutcome.Filled)
                return outcome;

            // Words that were taken back fail a lot too, but they have been filled before, so the trouble is not theirs.
            var takenBack = open.Skip(slots.Count).ToHashSet();
            foreach (var (slot, failures) in solver.Blame.Where(entry => !takenBack.Contains(entry.Slot)))
                blame[slot] = blame.GetValueOrDefault(slot) + failures;
            Trouble = blame.MaxBy(entry => entry.Value).Key;
            if (outcome == WindowOutcome.Impossible && grid.Empty == grid.Count - grid.Reserved.Count)
                return outcome;
            if (attempts == 1 || mustStop())
                break;
            afterFailure?.Invoke();
            var around = solver.Blame.MaxBy(entry => entry.Failures).Slot.Area.Grow(1 + attempt);
            foreach (var slot in grid.SlotsIn(around.Intersect(Movable))
                .Where(slot => slot is { Word: not null, IsReserved: false }))
            {
                grid.Clear(slot);
                open.Add(slot);
            }
        }

        return WindowOutcome.GaveUp;
    }
}
