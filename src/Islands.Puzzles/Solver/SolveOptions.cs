using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>How one call of the solver searches.</summary>
/// <param name="AllowedWords">How far down the lists it may reach.</param>
/// <param name="MustStop">Is asked at every step, and ends the search when it says so.</param>
internal sealed record SolveOptions(AllowedWords AllowedWords, Func<bool> MustStop)
{
    /// <summary>The number of searches. Each after the first takes back a wider circle of words.</summary>
    public int Attempts { get; init; } = 1;

    /// <summary>A factor on the dead ends that each attempt may run into.</summary>
    public double Depth { get; init; } = 1;

    /// <summary>Only words with a cell in here are taken back. Null stands for the whole page.</summary>
    public Area? Movable { get; init; }

    /// <summary>Only empty slots with a cell in here are kept fillable. Null stands for the whole page.</summary>
    public Area? Horizon { get; init; }

    /// <summary>Whether a slot gets its former word back wherever that fits.</summary>
    public bool KeepsFormerWords { get; init; }

    /// <summary>Is called after each failed attempt and each filled window.</summary>
    public Action? ReportProgress { get; init; }
}
