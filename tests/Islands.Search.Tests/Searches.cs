namespace Islands.Search.Tests;

internal static class Searches
{
    public static Puzzles.WordList ListOf(IEnumerable<string> words)
    {
        var list = new Puzzles.WordList(Puzzles.Alphabet.Any);
        list.AddText(words.Text(), "list");
        return list;
    }

    public static Grid Default(Grid layout, Rules rules, long moves, ulong seed = 1, Grid from = null) =>
        new IslandSearch(layout, rules, Effort.ForPage(layout.Count(Cell.Free), moves, moves), seed).Work(
            from,
            Budget.OfMoves(moves));
}
