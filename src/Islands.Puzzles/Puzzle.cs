using Islands.Puzzles.Languages;
using Islands.Puzzles.Pages;

namespace Islands.Puzzles;

/// <summary>A mask with an entry for every word.</summary>
public sealed record Puzzle(Grid Mask, IReadOnlyList<Entry> Entries)
{
    /// <summary>The cells whose letters are printed for the solver.</summary>
    internal IReadOnlyList<Position> Given { get; init; } = [];

    internal string? Title { get; init; }

    internal SolutionWord? Solution { get; init; }

    /// <summary>The code of the clues' language, if that is known.</summary>
    internal string? Language { get; init; }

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
}
