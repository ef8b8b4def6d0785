using Islands.Search.Planning;

namespace Islands.Cluster.Checkpoints;

/// <summary>A further page in a <see cref="StoredState"/>, with its letters if it has any.</summary>
internal sealed record StoredPage(string[] Mask, string[]? Across = null, string[]? Down = null)
{
    /// <summary>All that the checksum covers.</summary>
    public IEnumerable<string> Lines() => [.. Mask, .. Across ?? [], .. Down ?? []];
}

/// <summary>An <see cref="AttemptState"/>. Its page is left out if it is the checkpoint's main one.</summary>
internal sealed record StoredAttempt(ulong Seed, double Caution, StoredPage? Page = null, StoredShaping? Shaping = null)
{
    public IEnumerable<string> Lines() =>
        [FormattableString.Invariant($"attempt {Seed} {Caution:R}"), .. Page?.Lines() ?? [], Shaping?.Line() ?? ""];
}

/// <summary>A <see cref="ShapingState"/>. One of its two budgets is set.</summary>
internal sealed record StoredShaping(
    long Moves, double Seconds, long? BudgetMoves = null, double? BudgetSeconds = null, double? Cooled = null)
{
    public string Line() =>
        FormattableString.Invariant($"shaping {Moves} {Seconds:R} {BudgetMoves} {BudgetSeconds:R} {Cooled:R}");
}

/// <summary>A <see cref="LeaderState"/>. Its page is left out if it is the checkpoint's main one.</summary>
internal sealed record StoredLeader(double FirstPenalty, bool WantsAnother, StoredPage? Page = null)
{
    public IEnumerable<string> Lines() =>
        [FormattableString.Invariant($"leader {FirstPenalty:R} {WantsAnother}"), .. Page?.Lines() ?? []];
}
