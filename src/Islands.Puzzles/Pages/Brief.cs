using System.Collections.Immutable;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Pages;

/// <summary>What an editor asks of a page's words, beyond their being listed. Answers are spelled as on the page.</summary>
internal sealed record Brief
{
    /// <summary>No list has enough shorter answers to go without them for a series.</summary>
    public const int ShortestAvoided = 5;

    public IReadOnlySet<string> Banned { get; init; } = ImmutableHashSet<string>.Empty;

    /// <summary>The answers of earlier puzzles.</summary>
    public IReadOnlySet<string> Avoided { get; init; } = ImmutableHashSet<string>.Empty;

    public double? LeastScore { get; init; }

    /// <summary>How often words occur in some body of text.</summary>
    public IReadOnlyDictionary<string, Listing>? Counts { get; init; }

    public IReadOnlyDictionary<string, Listing> Theme { get; init; } = ImmutableDictionary<string, Listing>.Empty;

    /// <summary>Entries of the theme that cannot be answers, as they were written.</summary>
    public IReadOnlyList<string> Unspelled { get; init; } = [];

    public PinnedLetters Pins { get; init; } = PinnedLetters.None;

    public SolutionWord? Solution { get; init; }

    /// <summary>A page that is to change as little as it can.</summary>
    public Puzzle? Earlier { get; init; }

    /// <summary>Whether a clue can be printed whole in a cell or, if the flag is set, in half of one.</summary>
    public Func<string, bool, bool> Fits { get; init; } = (_, _) => true;

    /// <summary>Which words get half a cell is settled last, so on such a page every word should be ready for one.</summary>
    public bool HasHalfCells { get; init; }

    public Brief After(Puzzle puzzle) =>
        this with { Avoided = Avoided.Union(puzzle.Entries.Select(one => one.Answer)).ToHashSet() };
}
