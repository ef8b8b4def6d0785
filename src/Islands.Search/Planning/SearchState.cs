using Islands.Puzzles.Pages;

namespace Islands.Search.Planning;

/// <summary>How far a search has come: all that is needed to resume it.</summary>
internal sealed record SearchState(
    Grid Mask, PageLetters? Letters, long Moves, TimeSpan Elapsed, TimeSpan LastImprovement)
{
    public CoolingState? Cooling { get; init; }

    /// <summary>Why a page with words is not finished.</summary>
    public IReadOnlyList<string> Shortfall { get; init; } = [];
}
