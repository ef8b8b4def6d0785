using Islands.Search.Editing;
using Islands.Search.Regions;

namespace Islands.Search.Work;

/// <summary>Work on the mask and the words of a region together.</summary>
internal abstract record WordWork(FilledRegion From) : WorkItem
{
    protected override Grid ResultLayout => From.Region.Layout;

    /// <summary>The prices only guide changes to the mask. On a page with words, the plain score counts.</summary>
    protected override Rules ScoringRules => Rules;

    public override WorkResult Do(Island island, Budget budget)
    {
        var workspace = new RegionWorkspace(From, island.Lexicon, Rules, Prices!, Seed, budget);
        Run(workspace);
        var mask = workspace.Mask();
        double penalty = AdditiveScore.Of(mask, ScoringRules).Penalty;

        // The solver's steps are charged after they are made, so the budget can be a little overdrawn.
        long moves = Math.Clamp(budget.MovesMade, 1, Moves);
        return new FilledResult(mask, workspace.Letters(), penalty, moves, budget.Elapsed.TotalSeconds);
    }

    /// <summary>The words themselves are checked one by one as they go onto the page.</summary>
    public override string? FaultOf(WorkResult? result)
    {
        bool hasLetters = (result as FilledResult)?.Letters?.Length == From.Letters.Length;
        return base.FaultOf(result) ?? (hasLetters ? null : "it lacks its letters");
    }

    protected abstract void Run(RegionWorkspace workspace);
}
