using System.Text;
using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Web.Editor;

/// <summary>Makes a file of a puzzle, in the format of an extension such as .pdf.</summary>
internal delegate byte[] PuzzleEncoder(Puzzle puzzle, Sheet sheet, string extension, bool withSolution);

/// <summary>What the command line gives the editor. It reads and writes no other files than those named here.</summary>
internal sealed record EditorSetup
{
    /// <summary>The largest picture or list that may be uploaded.</summary>
    public const int MostUploadMegabytes = 16;

    /// <summary>The puzzle's file. If there is none yet, the editor offers to make a page.</summary>
    public required string Path { get; init; }

    public Encoding? Encoding { get; init; }

    /// <summary>Its style has no title and no pictures, since those are the puzzle's own.</summary>
    public required Sheet Sheet { get; init; }

    /// <summary>Null if they are to be told from the page.</summary>
    public Rules? Rules { get; init; }

    /// <inheritdoc cref="Rules"/>
    public int? RepeatDistance { get; init; }

    /// <summary>A title that replaces the puzzle's.</summary>
    public string? Title { get; init; }

    /// <summary>The files of pictures for the page's cut-outs, in reading order.</summary>
    public IReadOnlyList<byte[]> Pictures { get; init; } = [];

    /// <summary>The lists, as the user named them.</summary>
    public required string ListNames { get; init; }

    /// <summary>Takes a puzzle's language, if it has one.</summary>
    public required Func<string?, Alphabet> AlphabetFor { get; init; }

    public required Func<Alphabet, WordList> ReadLists { get; init; }

    public required Func<Alphabet, WordConstraints> ReadWishes { get; init; }

    public required PuzzleEncoder Encode { get; init; }
}
