namespace Islands.Puzzles.Solver;

/// <summary>How a search for words ended.</summary>
internal enum WindowOutcome
{
    Filled,

    /// <summary>It reached its limit. A longer search might still succeed.</summary>
    GaveUp,

    /// <summary>It has tried everything.</summary>
    Impossible,
}

/// <param name="Outcome">How the search ended.</param>
/// <param name="WorstSlot">After a failure, the slot that failed most of those that were empty at the start.</param>
internal readonly record struct WindowResult(WindowOutcome Outcome, Slot? WorstSlot = null)
{
    public bool IsFilled => Outcome == WindowOutcome.Filled;
}
