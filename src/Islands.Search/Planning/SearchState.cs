using Islands.Puzzles.Pages;

namespace Islands.Search.Planning;

/// <summary>How far a search has come: all that is needed to resume it.</summary>
internal sealed record SearchState(
    Grid Mask, PageLetters? Letters, long Moves, TimeSpan Elapsed, TimeSpan LastImprovement)
{
    public CoolingState? Cooling { get; init; }

    /// <summary>The attempt at a page with words that is under way, unless it only fills this mask.</summary>
    public AttemptState? Attempt { get; init; }

    public LeaderState? Leader { get; init; }

    /// <summary>Why a page with words is not finished.</summary>
    public IReadOnlyList<string> Shortfall { get; init; } = [];
}
