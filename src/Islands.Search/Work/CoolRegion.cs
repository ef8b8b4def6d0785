using Islands.Search.Annealing;
using Islands.Search.Regions;

namespace Islands.Search.Work;

/// <summary>
/// One stretch, between 0 and 1, of a large page's anneal on one of its regions. The result is where the anneal stands, not a
/// best mask.
/// </summary>
internal sealed record CoolRegion(Region Region, double From, double To) : WorkItem
{
    protected override Grid Pinned => Region.Layout;

    public override WorkResult Do(Island island, Budget budget)
    {
        var board = new Board(new PaddedLayout(Region.Layout, Judged, Region.Allowances));
        board.Load(Region.Start);
        var annealer = new Annealer(board.Padded, new Rng(Seed).Next());
        annealer.Anneal(board, board.Padded.FreeCells, Schedule.Cooling with { From = From, To = To }, budget.MovesLeft, budget);
        return ResultOf(board.ToMask(), budget);
    }
}
