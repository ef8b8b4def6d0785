using Islands.Puzzles.Pages;
using Islands.Search.Planning;

namespace Islands.Cluster;

/// <summary>How far a job has come: what a checkpoint keeps, and what a job ends with.</summary>
/// <param name="Mask">The best mask so far.</param>
/// <param name="Seed">The job's seed.</param>
/// <param name="Moves">Moves made and reported.</param>
/// <param name="Elapsed">Search time used.</param>
/// <param name="LastImprovement">The search time at which the mask last improved.</param>
public sealed record Progress(Grid Mask, ulong Seed, long Moves, TimeSpan Elapsed, TimeSpan LastImprovement)
{
    internal PageLetters? Letters { get; init; }

    internal CoolingState? Cooling { get; init; }

    internal AttemptState? Attempt { get; init; }

    internal LeaderState? Leader { get; init; }

    internal static Progress Of(SearchState state, ulong seed) =>
        new(state.Mask, seed, state.Moves, state.Elapsed, state.LastImprovement)
        {
            Letters = state.Letters,
            Cooling = state.Cooling,
            Attempt = state.Attempt,
            Leader = state.Leader,
        };

    internal SearchState ToState() =>
        new(Mask, Letters, Moves, Elapsed, LastImprovement) { Cooling = Cooling, Attempt = Attempt, Leader = Leader };

    /// <summary>A character for each cell in reading order, with a dot for no letter. Null for a bare mask.</summary>
    internal char[]? CellLetters() =>
        Letters is null ? null : [.. Enumerable.Range(0, Mask.Bounds.Size).Select(cell => Letters[cell])];
}
