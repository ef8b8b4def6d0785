using Islands.Search.Pricing;

namespace Islands.Search.Work;

/// <summary>
/// A piece of work with all that an island needs for it. Each kind is a record of plain data, which a cluster sends as it is.
/// </summary>
internal abstract record WorkItem
{
    public Rules Rules { get; init; } = Rules.SingleClues;

    /// <summary>What a word list adds to the rules, in a job that has one.</summary>
    public WordPrices? Prices { get; init; }

    public long Moves { get; init; }

    /// <summary>Null if only the moves count.</summary>
    public TimeSpan? Time { get; init; }

    public ulong Seed { get; init; }

    /// <summary>What a result's mask must complete.</summary>
    protected abstract Grid Pinned { get; }

    /// <summary>What a result is searched and scored under.</summary>
    protected virtual Rules Judged => Prices?.Apply(Rules) ?? Rules;

    public abstract WorkResult Do(Island island, Budget budget);

    /// <summary>What is wrong with a result, or null. Nothing that an island says is believed.</summary>
    public virtual string? FaultOf(WorkResult? result) =>
        result?.Mask?.Completes(Pinned) != true ? "it is not a mask for its region"
        : result.Moves < 0 || result.Moves > Moves || result.Seconds is not (>= 0 and < 1e9)
            ? "its moves or its time are impossible"
        : Scorer.Score(result.Mask, Judged).Penalty != result.Penalty ? "its mask does not have the penalty it claims"
        : null;

    protected WorkResult ResultOf(Grid mask, Budget budget) =>
        new(mask, Scorer.Score(mask, Judged).Penalty, budget.MovesMade, budget.Elapsed.TotalSeconds);
}
