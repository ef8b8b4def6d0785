using Islands.Search.Annealing;

namespace Islands.Search;

/// <summary>
/// One stretch of a large page's anneal, on one of its regions. The result is where the anneal stands, not a best mask.
/// </summary>
internal sealed class Cooling(Grid layout, Rules rules, double from, double to, ulong seed, double doubleAllowance) : ISearch
{
    public bool HasEnded => false;

    public Grid Work(Grid? elite, Budget budget, double? target = null)
    {
        var board = new Board(new Terrain(layout, rules, doubleAllowance));
        if (elite is not null)
            board.Load(elite);
        var annealer = new Annealer(board.Terrain, new Rng(seed).Next());
        var stretch = Schedule.Founding with { From = from, To = to };
        annealer.Anneal(board, board.Terrain.FreeCells, stretch, budget.MovesLeft, budget);
        return board.ToMask();
    }
}
