using Islands.Search.Pricing;
using Islands.Search.Regions;

namespace Islands.Search.Work;

/// <summary>
/// A piece of work with all that an island needs for it. Each kind is a record of plain data, which a cluster sends as
/// it is, and which knows how to do itself and how to check its result.
/// </summary>
internal abstract record WorkItem
{
    /// <summary>No honest island reports a longer time, and a larger figure would overflow a time span.</summary>
    private const double MostSeconds = 1e9;

    public Rules Rules { get; init; } = Rules.SingleClues;

    /// <summary>What a word list adds to the rules, in a job that has one.</summary>
    public WordPrices? Prices { get; init; }

    public long Moves { get; init; }

    /// <summary>Null if only the moves count.</summary>
    public TimeSpan? Time { get; init; }

    public ulong Seed { get; init; }

    /// <summary>The layout that a result's mask must complete.</summary>
    protected abstract Grid ResultLayout { get; }

    /// <summary>The rules under which a result is searched and scored.</summary>
    protected virtual Rules ScoringRules => Prices?.Apply(Rules) ?? Rules;

    public abstract WorkResult Do(Island island, Budget budget);

    /// <summary>What is wrong with a result, or null. Nothing that an island says is believed.</summary>
    public virtual string? FaultOf(WorkResult? result)
    {
        if (result?.Mask is null || !Fits(result.Mask))
            return "it is not a mask for its region";
        if (!HasPossibleEffort(result))
            return "its moves or its time are impossible";
        if (AdditiveScore.Of(result.Mask, ScoringRules).Penalty != result.Penalty)
            return "its mask does not have the penalty it claims";
        return null;
    }

    /// <summary>Whether a result's moves and time can be true, which is all that counts of stopped work.</summary>
    public bool HasPossibleEffort(WorkResult? result) =>
        result is { Moves: >= 0, Seconds: >= 0 and < MostSeconds } && result.Moves <= Moves;

    protected virtual bool Fits(Grid mask) => mask.Completes(ResultLayout);

    protected WorkResult ResultOf(Grid mask, Budget budget) =>
        new(mask, AdditiveScore.Of(mask, ScoringRules).Penalty, budget.MovesMade, budget.Elapsed.TotalSeconds);
}
