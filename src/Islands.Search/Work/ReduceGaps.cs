using Islands.Search.Gaps;
using Islands.Search.Regions;

namespace Islands.Search.Work;

/// <summary>One anneal of a whole page that may have blank cells, for fewer of them.</summary>
/// <param name="Job">What the page must meet.</param>
/// <param name="Mask">The best page so far. At first all its cells are blank.</param>
/// <param name="Letters">A <see cref="Puzzles.Solver.LetterCode"/> for each of its cells.</param>
internal sealed record ReduceGaps(GapJob Job, Grid Mask, byte[] Letters) : WorkItem
{
    protected override Grid ResultLayout => Job.Layout;

    public override WorkResult Do(Island island, Budget budget)
    {
        var page = new GappedPage(Job, island.Lexicon, Rules, Mask, Letters);
        var annealer = new GapAnnealer(Job, page, Rules, budget, new Rng(Seed));
        annealer.Anneal();
        double penalty = AdditiveScore.Of(annealer.BestMask, Rules).Penalty;

        // A move is charged after it is made, so the budget can be a little overdrawn.
        long moves = Math.Clamp(budget.MovesMade, 1, Moves);
        return new FilledResult(annealer.BestMask, annealer.BestLetters, penalty, moves, budget.Elapsed.TotalSeconds);
    }

    /// <summary>The words themselves are checked when the page is taken in.</summary>
    public override string? FaultOf(WorkResult? result)
    {
        bool hasLetters = (result as FilledResult)?.Letters?.Length == Letters.Length;
        return base.FaultOf(result) ?? (hasLetters ? null : "it lacks its letters");
    }

    protected override bool Fits(Grid mask) => GapJob.Fits(mask, ResultLayout);
}
