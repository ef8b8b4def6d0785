using Islands.Puzzles;

namespace Islands.Search.Revising;

/// <summary>
/// After a revision, moves each cell of the solution word that has lost its letter to the nearest that has it.
/// </summary>
internal static class SolutionKeeper
{
    /// <summary>Null if a letter finds no cell in a word of its own.</summary>
    public static Puzzle? Keep(Puzzle puzzle)
    {
        if (puzzle.Solution is not { Cells.Count: > 0 } solution)
            return puzzle;

        string[] rows = puzzle.Rows();
        string letters = solution.Letters;
        var cells = new Position?[letters.Length];
        bool Suits(Position at, int letter) =>
            rows[at.Row][at.Column] == letters[letter]
            && !cells.Any(taken => taken is { } other && ShareAWord(puzzle.Mask, at, other));

        // The cells that can stay go first, so that no moved one takes their words.
        for (int i = 0; i < cells.Length; i++)
            cells[i] = Suits(solution.Cells[i], i) ? solution.Cells[i] : null;
        for (int i = 0; i < cells.Length; i++)
        {
            var former = solution.Cells[i];
            cells[i] ??= puzzle.Mask.Positions()
                .Where(at => Suits(at, i))
                .Select(at => (Position?)at)
                .MinBy(at => Distance(at!.Value, former));
        }

        return cells.Contains(null)
            ? null
            : puzzle with { Solution = solution with { Cells = [.. cells.OfType<Position>()] } };
    }

    /// <summary>If the page has lost a letter altogether, it changes further words to get it back.</summary>
    public static Puzzle? KeepOrWorkIn(Puzzle puzzle, Supplies supplies)
    {
        if (Keep(puzzle) is { } kept)
            return kept;

        var editor = supplies.EditorFor(puzzle with { Solution = null });
        return editor.PlaceSolutionWord(puzzle.Solution!.Text) ? editor.Puzzle : null;
    }

    private static int Distance(Position one, Position other) =>
        Math.Abs(one.Row - other.Row) + Math.Abs(one.Column - other.Column);

    private static bool ShareAWord(Grid mask, Position one, Position other)
    {
        bool areInLine = one.Row == other.Row || one.Column == other.Column;
        return areInLine && Area.Around([one, other]).Positions().All(at => mask[at].IsLetter);
    }
}
