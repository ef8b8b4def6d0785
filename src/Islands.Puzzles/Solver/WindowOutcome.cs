namespace Islands.Puzzles.Solver;

internal enum WindowOutcome
{
    Filled,
    GaveUp,
    Impossible,
}
