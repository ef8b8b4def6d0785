using Islands.Search.Annealing;
using Islands.Search.Regions;

namespace Islands.Search.Work;

/// <summary>
/// One stretch of a large page's anneal on one of its regions. The anneal runs from 0 (hot) to 1 (frozen). The result
/// is where it stands at <paramref name="To"/>, not a best mask.
/// </summary>
internal sealed record CoolRegion(Region Region, double From, double To) : WorkItem
{
    protected override Grid ResultLayout => Region.Layout;

    public override WorkResult Do(Island island, Budget budget)
    {
        var board = new Board(new PaddedLayout(Region.Layout, ScoringRules, Region.Allowances));
        board.Load(Region.Start);
        var annealer = new Annealer(board.Padded, new Rng(Seed).Next());
        var stretch = Schedule.Cooling with { From = From, To = To };
        annealer.Anneal(board, board.Padded.FreeCells, stretch, budget.MovesLeft, budget);
        return ResultOf(board.ToMask(), budget);
    }
}
