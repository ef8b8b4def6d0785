namespace Islands.Search.Tests;

internal static class Searches
{
    public static Grid Default(Grid layout, Rules rules, long moves, ulong seed = 1, Grid from = null) =>
        new IslandSearch(layout, rules, Effort.ForPage(layout.Count(Cell.Free), moves, moves), seed).Work(
            from,
            Budget.OfMoves(moves));
}
