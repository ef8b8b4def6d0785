using Islands.Search.Annealing;

namespace Islands.Search.Thesis;

/// <summary>
/// The thesis's initialisation (section 3.3). It works out which kinds of clue cell may stand in each cell, and makes
/// random masks whose top and left borders already have their clues.
/// </summary>
internal sealed class Initialiser
{
    /// <summary>Words run down from the top border.</summary>
    private static readonly Border TopBorder = new(
        Along: Position.Across,
        Inwards: Position.Down,
        StraightClue: ClueWithArrow('2'),
        ClueBeforeLetter: ClueWithArrow('3'),
        ClueAfterLetter: ClueWithArrow('4'));

    /// <summary>Words run across from the left border.</summary>
    private static readonly Border LeftBorder = new(
        Along: Position.Down,
        Inwards: Position.Across,
        StraightClue: ClueWithArrow('1'),
        ClueBeforeLetter: ClueWithArrow('5'),
        ClueAfterLetter: ClueWithArrow('6'));

    private readonly PaddedLayout padded;
    private readonly Grid layout;
    private readonly Cell[][] allowedClues;

    public Initialiser(PaddedLayout padded)
    {
        this.padded = padded;
        layout = padded.Layout;

        allowedClues = new Cell[padded.Size][];
        Array.Fill(allowedClues, []);
        Cell[] allClues = [.. padded.Penalties.Rules.ClueCells];
        foreach (int cell in padded.FreeCells)
            allowedClues[cell] = UsableClues(padded.PositionOf(cell), allClues);
    }

    /// <summary>The kinds of clue cell that may stand in this cell. A pinned cell allows none.</summary>
    public Cell[] AllowedAt(int cell) => allowedClues[cell];

    /// <summary>
    /// A mask of letters, except along the top and left borders, where every row and column gets a clue.
    /// </summary>
    public Individual RandomMask(Rng rng)
    {
        var mask = layout.Clone();
        foreach (var at in layout.Positions())
        {
            // The cell is pinned, or was set together with the one before it.
            if (mask[at] != Cell.Free)
                continue;

            List<Placement> options = [.. PlacementsAt(at, TopBorder, mask), .. PlacementsAt(at, LeftBorder, mask)];
            if (options.Count == 0)
            {
                mask[at] = Cell.Letter;
                continue;
            }

            var placement = rng.Pick(options);
            mask[placement.ClueAt] = placement.Clue;
            if (placement.LetterAt is { } letterAt)
                mask[letterAt] = Cell.Letter;
        }

        return ToIndividual(mask);
    }

    /// <summary>Converts a mask to the thesis's representation. The result is not rated yet.</summary>
    public Individual ToIndividual(Grid mask)
    {
        var cells = new Cell[padded.Size];
        Array.Fill(cells, Cell.CutOut);
        foreach (var at in mask.Positions())
            cells[padded.CellAt(at)] = mask[at];
        return new Individual(cells);
    }

    private static Cell ClueWithArrow(char digit) => Cell.Parse([digit])!.Value;

    /// <summary>Those of <paramref name="allClues"/> whose arrows can all be used at this position.</summary>
    private Cell[] UsableClues(Position at, Cell[] allClues)
    {
        int unusableArrows = 0;
        foreach (var arrow in Arrow.All)
        {
            if (IsCertainViolation(at, arrow) || RunsAlongBorder(at, arrow))
                unusableArrows |= arrow.Bit;
        }

        // Most cells allow everything, and share one array.
        if (unusableArrows == 0)
            return allClues;
        return Array.FindAll(allClues, clue => (clue.Code & unusableArrows) == 0);
    }

    /// <summary>
    /// The ways to place a clue, if the cell lies on this border: a straight clue in the cell, or a bent clue and its
    /// first letter in this cell and the next, in either order.
    /// </summary>
    private List<Placement> PlacementsAt(Position at, Border border, Grid mask)
    {
        if (!LiesOn(border, at))
            return [];

        List<Placement> placements = [new(border.StraightClue, ClueAt: at, LetterAt: null)];
        var next = at + border.Along;
        if (mask[next] == Cell.Free && LiesOn(border, next))
        {
            placements.Add(new(border.ClueBeforeLetter, ClueAt: at, LetterAt: next));
            placements.Add(new(border.ClueAfterLetter, ClueAt: next, LetterAt: at));
        }

        return placements.FindAll(placement => AllowedAt(padded.CellAt(placement.ClueAt)).Contains(placement.Clue));
    }

    private bool LiesOn(Border border, Position at) => layout[at - border.Inwards] == Cell.CutOut;

    /// <summary>True if the arrow's word has no room for two letters, or would start right after a letter.</summary>
    private bool IsCertainViolation(Position clue, Arrow arrow)
    {
        var start = clue + arrow.Offset;
        bool hasRoom = MayBeLetter(start) && MayBeLetter(start + arrow.Direction);
        bool followsPinnedLetter = layout[start - arrow.Direction].IsLetter;
        return !hasRoom || followsPinnedLetter;
    }

    /// <summary>
    /// True if the arrow's word would run along the top or left border, which is the local minimum of figure 3.5. In a
    /// strip one cell wide there is no other way for a word to run, so it is allowed there.
    /// </summary>
    private bool RunsAlongBorder(Position clue, Arrow arrow)
    {
        var border = arrow.IsAcross ? TopBorder : LeftBorder;
        var start = clue + arrow.Offset;
        bool isInStrip = layout[start + border.Inwards] == Cell.CutOut;
        return LiesOn(border, start) && LiesOn(border, start + arrow.Direction) && !isInStrip;
    }

    private bool MayBeLetter(Position at) => layout[at].IsLetter || layout[at] == Cell.Free;

    /// <summary>An edge of the page or of a cut-out, and the clue cells whose words run inwards from it.</summary>
    /// <param name="Along">The step to the next cell of the border.</param>
    /// <param name="Inwards">The step from the border into the page.</param>
    /// <param name="StraightClue">The clue cell whose word starts one step inwards.</param>
    /// <param name="ClueBeforeLetter">The clue cell whose word starts in the next cell of the border.</param>
    /// <param name="ClueAfterLetter">The clue cell whose word starts in the previous cell of the border.</param>
    private sealed record Border(
        Position Along,
        Position Inwards,
        Cell StraightClue,
        Cell ClueBeforeLetter,
        Cell ClueAfterLetter);

    /// <summary>A clue cell on a border and, if its arrow is bent, the border cell with its first letter.</summary>
    private readonly record struct Placement(Cell Clue, Position ClueAt, Position? LetterAt);
}
