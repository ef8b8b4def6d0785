using Islands.Puzzles;
using Islands.Search;

namespace Islands.Cli.Tests;

/// <summary>A finished page from the built-in list, which is the same in every run.</summary>
internal static class SamplePage
{
    private static readonly Lazy<Puzzle> Made = new(Make);

    public static WordList Words { get; } = ReadWords();

    public static Puzzle Puzzle => Made.Value;

    /// <summary>The first word across of five or more letters, away from the edges.</summary>
    public static Entry Across => Puzzle.Entries.First(
        entry => entry.Word is { Arrow.IsAcross: true, Length: >= 5, Start: { Row: > 3, Column: > 1 } });

    private static WordList ReadWords()
    {
        var words = new WordList(Alphabet.Of("en"));
        words.Add("builtin");
        return words;
    }

    private static Puzzle Make()
    {
        var request = new PageRequest(new Grid(13, 13, Cell.Free))
        {
            Words = Words,
            Constraints = new WordConstraints { SolutionWord = "Sea" },
            Seed = 1,
            Moves = 6_000_000,
        };
        return new Generator { Islands = 1 }.GenerateAsync(request).GetAwaiter().GetResult().Puzzle;
    }
}
