using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>A word or phrase that the solver collects from numbered cells.</summary>
/// <param name="Text">One character for each cell, and a space between words.</param>
internal sealed record SolutionWord(string Text)
{
    private const int Longest = 60;

    /// <summary>Each letter has so many cells tried for it. More would hardly ever make a choice possible.</summary>
    private const int CellsTried = 8, MostSteps = 2000;

    public string Letters { get; } = Text.Replace(" ", "", StringComparison.Ordinal);

    /// <summary>A cell for each of <see cref="Letters"/>, once it is on a page.</summary>
    public IReadOnlyList<Position> Cells { get; init; } = [];

    public static SolutionWord Parse(string text, Alphabet alphabet)
    {
        string?[] words =
            Array.ConvertAll(text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries), word => alphabet.Spell(word));
        return words.Length > 0 && !words.Contains(null)
            && new SolutionWord(string.Join(' ', words)) is { Letters.Length: <= Longest } word
            ? word
            : throw new InputException(
                $"--solution-word {InputException.Quote(text)} must be 1 to {Longest} letters of the language, with no digits or signs");
    }

    /// <summary>Whether these cells have the letters, and no two of them lie in one word.</summary>
    public bool StandsIn(IReadOnlyList<Position> cells, SlotGrid grid)
    {
        HashSet<Slot> taken = [];
        return cells.Count == Letters.Length && cells.Distinct().Count() == cells.Count && cells.Index().All(cell =>
            grid.Bounds.Contains(cell.Item) && grid.LetterAt(cell.Item) is { } letter
                && grid.Lexicon.Letters[letter] == Letters[cell.Index]
            && grid.Through(cell.Item).TrueForAll(taken.Add));
    }

    /// <summary>
    /// Cells for the letters, far apart and in different words. Where there are none, it names a letter that the page needs more
    /// of.
    /// </summary>
    public (Position[]? Cells, char Lacking) Choose(SlotGrid grid)
    {
        var places = grid.Bounds.Positions().Where(at => grid.LetterAt(at) is not null)
            .ToLookup(at => grid.Lexicon.Letters[grid.LetterAt(at)!.Value]);
        int[] order =
            [.. Enumerable.Range(0, Letters.Length).OrderBy(i => places[Letters[i]].Count() / (double)Letters.Count(Letters[i]))];
        var (cells, taken, steps, furthest) = (new Position[Letters.Length], new HashSet<Slot>(), 0, 0);

        // The edges push too, or every cell would end up on one.
        double Crowding(Position at, int placed)
        {
            int edge = Math.Min(
                Math.Min(at.Row, grid.Bounds.Height - 1 - at.Row), Math.Min(at.Column, grid.Bounds.Width - 1 - at.Column));
            double crowding = 0.25 / ((edge + 1.0) * (edge + 1));
            foreach (int i in order.AsSpan(0, placed))
                crowding += 1 / (Math.Pow(at.Row - cells[i].Row, 2) + Math.Pow(at.Column - cells[i].Column, 2));
            return crowding;
        }

        bool Place(int placed)
        {
            if (placed == order.Length)
                return true;
            furthest = Math.Max(furthest, placed);
            var free = places[Letters[order[placed]]].Where(at => !grid.Through(at).Exists(taken.Contains));
            foreach (var at in free.OrderBy(at => Crowding(at, placed)).Take(CellsTried).ToList()
                .TakeWhile(_ => steps++ < MostSteps))
            {
                cells[order[placed]] = at;
                taken.UnionWith(grid.Through(at));
                if (Place(placed + 1))
                    return true;
                taken.ExceptWith(grid.Through(at));
            }

            return false;
        }

        return Place(0) ? (cells, default) : (null, Letters[order[furthest]]);
    }
}
