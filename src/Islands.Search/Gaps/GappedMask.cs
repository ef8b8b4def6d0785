namespace Islands.Search.Gaps;

/// <summary>
/// A mask that grows word by word. Its blank cells are cut-outs, and a word brings its own clue cell. Every change goes
/// into a journal, so that it can be taken back.
/// </summary>
internal sealed class GappedMask
{
    /// <summary>The most words that hand their clue cells on to make room for one. Longer chains are rare.</summary>
    private const int LongestChain = 3;

    /// <summary>The straight arrow comes first.</summary>
    private static readonly Arrow[] AcrossArrows = [.. Arrow.All.Where(arrow => arrow.IsAcross)];
    private static readonly Arrow[] DownArrows = [.. Arrow.All.Where(arrow => !arrow.IsAcross)];

    private readonly Grid layout;

    /// <summary>By a cell's code, whether the rules allow that clue cell.</summary>
    private readonly bool[] isAllowed = new bool[Cell.ArrowSets];
    private readonly List<(Position At, Cell Before)> journal = [];

    public GappedMask(Grid layout, Rules rules, Grid start)
    {
        this.layout = layout;
        Cells = start.Clone();
        Blanks = start.Count(Cell.CutOut) - layout.Count(Cell.CutOut);
        foreach (var cell in rules.ClueCells.Where(cell => !cell.IsDouble || rules.LargestDoubleShare > 0))
            isAllowed[cell.Code] = true;
    }

    public Grid Cells { get; }

    public int Blanks { get; private set; }

    /// <summary>A point that <see cref="Undo"/> can return to.</summary>
    public int Mark => journal.Count;

    /// <summary>The cells that have been written since the last commit.</summary>
    public List<Position> Changed() => journal.ConvertAll(change => change.At);

    public bool IsOnPage(Position at) => layout[at] != Cell.CutOut;

    /// <summary>Whether a word that starts here has a cell beside it that is no letter.</summary>
    public bool HasRoomForClue(Position start, bool isAcross, Position? except = null)
    {
        foreach (var arrow in ArrowsFor(isAcross))
        {
            var at = start - arrow.Offset;
            if (IsOnPage(at) && !Cells[at].IsLetter && at != except)
                return true;
        }

        return false;
    }

    /// <summary>Whether the words of a clue cell have another cell in reach, so that it might be a letter.</summary>
    public bool MayVacate(Position at)
    {
        foreach (var arrow in Cells[at].Arrows)
        {
            if (!HasRoomForClue(at + arrow.Offset, arrow.IsAcross, except: at))
                return false;
        }

        return true;
    }

    /// <summary>Makes a cell a letter. False if it was a clue cell whose word finds no other.</summary>
    public bool TrySetLetter(Position at)
    {
        var before = Cells[at];
        if (before.IsLetter)
            return true;

        Set(at, Cell.Letter);
        foreach (var arrow in before.Arrows)
        {
            if (!TryAddClue(at + arrow.Offset, arrow.IsAcross))
                return false;
        }

        return true;
    }

    public void SetBlank(Position at) => Set(at, Cell.CutOut);

    /// <summary>Gives a word a cell of its own if it can, since that leaves one blank fewer than a double.</summary>
    public bool TryAddClue(Position start, bool isAcross) =>
        TryAddSingle(start, isAcross, except: null, LongestChain) || TryAddToDouble(start, isAcross);

    public void RemoveClue(Position start, bool isAcross)
    {
        foreach (var arrow in ArrowsFor(isAcross))
        {
            var at = start - arrow.Offset;
            if (!Cells[at].IsClue || (Cells[at].Code & arrow.Bit) == 0)
                continue;
            Set(at, Cells[at].IsDouble ? new Cell((byte)(Cells[at].Code ^ arrow.Bit)) : Cell.CutOut);
        }
    }

    public void Commit() => journal.Clear();

    public void Undo(int mark = 0)
    {
        while (journal.Count > mark)
        {
            Write(journal[^1].At, journal[^1].Before);
            journal.RemoveAt(journal.Count - 1);
        }
    }

    private static Arrow[] ArrowsFor(bool isAcross) => isAcross ? AcrossArrows : DownArrows;

    /// <summary>Takes a blank cell, or else one whose word can move on to another.</summary>
    private bool TryAddSingle(Position start, bool isAcross, Position? except, int depthLeft)
    {
        foreach (var arrow in ArrowsFor(isAcross))
        {
            var at = start - arrow.Offset;
            if (isAllowed[arrow.Bit] && Cells[at] == Cell.CutOut && IsOnPage(at))
            {
                Set(at, new Cell(arrow.Bit));
                return true;
            }
        }

        foreach (var arrow in ArrowsFor(isAcross))
        {
            var at = start - arrow.Offset;
            if (depthLeft == 0 || !isAllowed[arrow.Bit] || at == except || Cells[at].Arrows is not [var held])
                continue;

            int mark = Mark;
            Set(at, new Cell(arrow.Bit));
            if (TryAddSingle(at + held.Offset, held.IsAcross, except: at, depthLeft - 1))
                return true;
            Undo(mark);
        }

        return false;
    }

    private bool TryAddToDouble(Position start, bool isAcross)
    {
        foreach (var arrow in ArrowsFor(isAcross))
        {
            var at = start - arrow.Offset;
            if (!Cells[at].IsClue || !isAllowed[Cells[at].Code | arrow.Bit])
                continue;
            Set(at, new Cell((byte)(Cells[at].Code | arrow.Bit)));
            return true;
        }

        return false;
    }

    private void Set(Position at, Cell cell)
    {
        journal.Add((at, Cells[at]));
        Write(at, cell);
    }

    private void Write(Position at, Cell cell)
    {
        if (Cells[at] == Cell.CutOut)
            Blanks--;
        if (cell == Cell.CutOut)
            Blanks++;
        Cells[at] = cell;
    }
}
