namespace Islands.Puzzles.Filling;

internal enum WindowOutcome
{
    Filled,
    GaveUp,
    Impossible,
}
