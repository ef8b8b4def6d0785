using Islands.Puzzles.Lists;

namespace Islands.Puzzles;

/// <summary>A mask with an entry for every word.</summary>
public sealed record Puzzle(Grid Mask, IReadOnlyList<Entry> Entries)
{
    /// <summary>The heading that is printed above the page.</summary>
    public string? Title { get; init; }

    /// <summary>Who made the puzzle. It is printed below the page.</summary>
    public string? Author { get; init; }

    /// <summary>The copyright notice, which is printed after the author.</summary>
    public string? Copyright { get; init; }

    /// <summary>The solution word with its cells, if the page has one.</summary>
    public SolutionWord? Solution { get; init; }

    /// <summary>The code of the clues' language, if that is known.</summary>
    public string? Language { get; init; }

    /// <summary>Answers, as the page spells them, that edits must keep off it.</summary>
    public IReadOnlyList<string> Banned { get; init; } = [];

    /// <summary>Pictures that travel with the puzzle. They are printed unless the style brings its own.</summary>
    public IReadOnlyList<PagePicture> Pictures { get; init; } = [];

    /// <summary>The cells whose letters are printed for the solver.</summary>
    internal IReadOnlyList<Position> Given { get; init; } = [];

    /// <summary>
    /// The file that the puzzle, or one that it was made from, was read from. It holds the cells' styles, and all that
    /// Islands has no use for but must write again.
    /// </summary>
    internal IpuzFile? Source { get; init; }

    /// <summary>One string for each row, with # for a cell that is not a letter.</summary>
    public string[] Rows()
    {
        char[] cells = [.. Enumerable.Repeat('#', Mask.Bounds.Size)];
        foreach (var entry in Entries)
        {
            for (int i = 0; i < entry.Answer.Length; i++)
                cells[Mask.IndexOf(entry.Word[i])] = entry.Answer[i];
        }

        return [.. cells.Chunk(Mask.Width).Select(row => new string(row))];
    }

    /// <summary>The puzzle with its letters as an alphabet spells them, since other programs keep small ones.</summary>
    /// <exception cref="InputException">The alphabet has no single cell for one of the letters.</exception>
    public Puzzle SpelledIn(Alphabet alphabet) => this with
    {
        Entries = [.. Entries.Select(entry => entry with { Answer = SpellCells(entry.Answer, alphabet) })],
        Solution = Solution is null ? null : Solution with { Text = SpellCells(Solution.Text, alphabet) },
    };

    private static string SpellCells(string cells, Alphabet alphabet) =>
        string.Concat(cells.Select(letter => letter == ' ' ? letter : SpellCell(letter, alphabet)));

    private static char SpellCell(char letter, Alphabet alphabet) =>
        alphabet.Spell([letter]) is [var spelled]
            ? spelled
            : throw new InputException(
                $"the page has {InputException.Quote($"{letter}")}, which the language has no cell for");
}
