using Islands.Search.Annealing;
using Islands.Search.Regions;

namespace Islands.Search.Thesis;

/// <summary>
/// The thesis's initialisation (3.3): which field types a cell may get, and random masks with their borders preassigned.
/// </summary>
internal sealed class Initialiser
{
    private readonly PaddedLayout padded;
    private readonly Grid layout;
    private readonly Cell[][] allowed;

    public Initialiser(PaddedLayout padded)
    {
        (this.padded, layout) = (padded, padded.Layout);
        allowed = new Cell[padded.Size][];
        Array.Fill(allowed, []);
        Cell[] everyClue = [.. padded.Penalties.Rules.ClueCells];
        foreach (int cell in padded.FreeCells)
        {
            var at = padded.PositionOf(cell);
            int usable = Arrow
                .All.Where(arrow => !IsCertainViolation(at, arrow) && !RunsAlongBorder(at, arrow))
                .Sum(arrow => arrow.Bit);
            allowed[cell] = Array.TrueForAll(everyClue, clue => (clue.Code & ~usable) == 0)
                ? everyClue
                : Array.FindAll(everyClue, clue => (clue.Code & ~usable) == 0);
        }
    }

    /// <summary>The clue cells that may stand here; none in a pinned cell.</summary>
    public Cell[] AllowedAt(int cell) => allowed[cell];

    /// <summary>Letters everywhere but along the top and left borders, where every row and column gets a clue.</summary>
    public Individual RandomMask(Rng rng)
    {
        var mask = layout.Clone();
        foreach (var at in layout.Positions().Where(at => mask[at] == Cell.Free))
        {
            var options = BorderOptions(mask, at, Position.Across, '2', '3', '4')
                .Concat(BorderOptions(mask, at, Position.Down, '1', '5', '6'))
                .ToList();
            mask[at] = Cell.Letter;
            if (options.Count > 0 && rng.Pick(options) is var (clueAt, clue, letterAt))
            {
                mask[letterAt] = Cell.Letter;
                mask[clueAt] = clue;
            }
        }

        return From(mask);
    }

    public Individual From(Grid mask)
    {
        var cells = new Cell[padded.Size];
        Array.Fill(cells, Cell.CutOut);
        foreach (var at in mask.Positions())
            cells[padded.CellAt(at)] = mask[at];
        return new Individual(cells);
    }

    /// <summary>A straight clue here, or this cell and the next as a bent clue and its first letter, in either order.</summary>
    private IEnumerable<(Position ClueAt, Cell Clue, Position LetterAt)> BorderOptions(
        Grid mask, Position at, Position along, char straight, char forwards, char backwards)
    {
        var outwards = new Position(-along.Column, -along.Row);
        if (layout[at + outwards] != Cell.CutOut)
            return [];
        var next = at + along;
        List<(Position ClueAt, Cell Clue, Position LetterAt)> options = [(at, Parse(straight), at)];
        if (mask[next] == Cell.Free && layout[next + outwards] == Cell.CutOut)
            options.AddRange([(at, Parse(forwards), next), (next, Parse(backwards), at)]);
        return options.Where(option => AllowedAt(padded.CellAt(option.ClueAt)).Contains(option.Clue));

        static Cell Parse(char digit) => Cell.Parse([digit])!.Value;
    }

    private bool IsCertainViolation(Position clue, Arrow arrow)
    {
        var start = clue + arrow.Offset;
        return !MayBeLetter(start) || !MayBeLetter(start + arrow.Direction) || layout[start - arrow.Direction].IsLetter;
    }

    /// <summary>
    /// Figure 3.5's local minimum. In a strip one cell wide there is no other way for a word to run, so it is allowed there.
    /// </summary>
    private bool RunsAlongBorder(Position clue, Arrow arrow)
    {
        Position start = clue + arrow.Offset, inwards = arrow.IsAcross ? Position.Down : Position.Across;
        return layout[start - inwards] == Cell.CutOut && layout[start + arrow.Direction - inwards] == Cell.CutOut
            && layout[start + inwards] != Cell.CutOut;
    }

    private bool MayBeLetter(Position at) => layout[at].IsLetter || layout[at] == Cell.Free;
}
