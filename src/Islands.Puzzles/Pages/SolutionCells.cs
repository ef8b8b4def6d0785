using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>Chooses a solution word's cells among a page's letters, far apart and in different words.</summary>
internal sealed class SolutionCells
{
    /// <summary>The cells that are tried for each letter. More would hardly ever make a choice possible.</summary>
    private const int CellsTriedPerLetter = 8;

    /// <summary>The cells that are tried in all, which bounds the backtracking.</summary>
    private const int MostSteps = 2000;

    /// <summary>
    /// An edge repels a cell by this share of what another cell does, or all would end up on an edge.
    /// </summary>
    private const double EdgePush = 0.25;

    private readonly SlotGrid grid;
    private readonly Area area;
    private readonly string letters;
    private readonly ILookup<char, Position> cellsByLetter;

    /// <summary>The letters' indices, those with the fewest cells to choose from first.</summary>
    private readonly int[] order;
    private readonly Position[] cells;
    private readonly HashSet<Slot> takenSlots = [];
    private int steps;
    private int furthestTurn;

    private SolutionCells(SlotGrid grid, Area area, string letters)
    {
        this.grid = grid;
        this.area = area;
        this.letters = letters;
        cellsByLetter = area.Positions()
            .Where(at => grid.LetterAt(at) is not null)
            .ToLookup(at => grid.Lexicon.Letters[grid.LetterAt(at)!.Value]);
        order = [.. Enumerable.Range(0, letters.Length).OrderBy(i => CellsPerUse(letters[i]))];
        cells = new Position[letters.Length];
    }

    /// <summary>Chooses within an area, by default the whole page. The time taken grows with the area.</summary>
    public static Choice Choose(SlotGrid grid, SolutionWord solution, Area? area = null)
    {
        var chooser = new SolutionCells(grid, area ?? grid.Bounds, solution.Letters);
        return chooser.TryChooseFrom(turn: 0)
            ? new Choice(chooser.cells, default)
            : new Choice(null, solution.Letters[chooser.order[chooser.furthestTurn]]);
    }

    /// <summary>Whether these cells have the word's letters, and no two of them lie in one word.</summary>
    public static bool StandIn(SlotGrid grid, SolutionWord solution, IReadOnlyList<Position> cells)
    {
        if (cells.Count != solution.Letters.Length || cells.Distinct().Count() != cells.Count)
            return false;

        foreach (var (i, at) in cells.Index())
        {
            if (!grid.Bounds.Contains(at) || grid.LetterAt(at) is not { } letter)
                return false;
            if (grid.Lexicon.Letters[letter] != solution.Letters[i])
                return false;
        }

        var slots = cells.SelectMany(grid.Through).ToList();
        return slots.Distinct().Count() == slots.Count;
    }

    private double CellsPerUse(char letter) => cellsByLetter[letter].Count() / (double)letters.Count(letter);

    private bool TryChooseFrom(int turn)
    {
        if (turn == order.Length)
            return true;

        furthestTurn = Math.Max(furthestTurn, turn);
        var candidates = cellsByLetter[letters[order[turn]]]
            .Where(at => !grid.Through(at).Exists(takenSlots.Contains))
            .OrderBy(at => Crowding(at, turn))
            .Take(CellsTriedPerLetter)
            .ToList();
        foreach (var at in candidates)
        {
            steps++;
            if (steps > MostSteps)
                return false;

            cells[order[turn]] = at;
            takenSlots.UnionWith(grid.Through(at));
            if (TryChooseFrom(turn + 1))
                return true;
            takenSlots.ExceptWith(grid.Through(at));
        }

        return false;
    }

    /// <summary>How close a cell is to the area's edge and to the cells chosen before this turn.</summary>
    private double Crowding(Position at, int turn)
    {
        int rowsToEdge = Math.Min(at.Row - area.Top, area.Bottom - 1 - at.Row);
        int columnsToEdge = Math.Min(at.Column - area.Left, area.Right - 1 - at.Column);
        double edgeDistance = Math.Min(rowsToEdge, columnsToEdge) + 1;
        double crowding = EdgePush / (edgeDistance * edgeDistance);
        foreach (int i in order.AsSpan(0, turn))
            crowding += 1 / (Math.Pow(at.Row - cells[i].Row, 2) + Math.Pow(at.Column - cells[i].Column, 2));
        return crowding;
    }

    /// <param name="Cells">A cell for each letter, or null if the page has too few.</param>
    /// <param name="MissingLetter">Without cells, a letter that the page needs more of.</param>
    internal readonly record struct Choice(Position[]? Cells, char MissingLetter);
}
