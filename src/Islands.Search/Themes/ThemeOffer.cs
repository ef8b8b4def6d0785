using Islands.Puzzles.Solver;

namespace Islands.Search.Themes;

/// <summary>The theme words that a visit works with, beside those of the pool.</summary>
/// <param name="Wanted">Words to put on the page, and words on it that may move or give way to those.</param>
/// <param name="WantedValue">The most penalty that one more of them may cost, in points of the default rules.</param>
internal sealed record ThemeOffer(WordId[] Wanted, double WantedValue)
{
    /// <summary>The most penalty that one more word of the pool may cost, in points of the default rules.</summary>
    public const double PoolValue = 220;

    /// <summary>Whether the pool's words hop too. If not, those on the page are answers like any other.</summary>
    public bool UsesPool { get; init; }

    /// <summary>Whether the visit ends once all wanted words are on the page.</summary>
    public bool EndsWhenPlaced { get; init; }

    /// <summary>Whether the page is an editor's, which is changed only to add a wanted word.</summary>
    public bool IsRevision { get; init; }
}
