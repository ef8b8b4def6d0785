using Islands.Search.Editing;

namespace Islands.Search.Work;

/// <summary>Work on the mask and the words of a region together.</summary>
internal abstract record WordWork(FilledRegion From) : WorkItem
{
    protected override Grid Pinned => From.Region.Layout;

    public override WorkResult Do(Island island, Budget budget)
    {
        var workspace = new RegionWorkspace(From, island.Lexicon, Rules, Prices!, Seed, budget);
        Run(workspace);
        var mask = workspace.Mask();

        // The solver charges its moves in arrears.
        long moves = Math.Clamp(budget.MovesMade, 1, Moves);
        return new FilledResult(mask, workspace.Letters(), Scorer.Score(mask, Judged).Penalty, moves, budget.Elapsed.TotalSeconds);
    }

    /// <summary>The words themselves are checked one by one as they go onto the page.</summary>
    public override string? FaultOf(WorkResult? result) =>
        base.FaultOf(result)
            ?? ((result as FilledResult)?.Letters?.Length == From.Letters.Length ? null : "it lacks its letters");

    protected override Rules Judged => Rules;

    protected abstract void Run(RegionWorkspace workspace);
}
