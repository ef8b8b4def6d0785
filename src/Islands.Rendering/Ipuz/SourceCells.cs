using Islands.Puzzles.Ipuz;

namespace Islands.Rendering.Ipuz;

/// <summary>
/// Says which cells of a puzzle are still those of its <see cref="Puzzle.Source"/>. What that file has for a cell holds
/// until a letter takes the place of a clue there, or the other way round.
/// </summary>
internal sealed class SourceCells
{
    private readonly Grid mask;

    public SourceCells(Puzzle puzzle)
    {
        mask = puzzle.Mask;
        var cells = puzzle.Source?.Cells;
        Grid = cells?.Letters.Bounds == mask.Bounds ? cells : null;
    }

    /// <summary>The file's cells, or null if there is no file of the puzzle's size.</summary>
    public IpuzGrid? Grid { get; }

    /// <summary>The styles of the cells that stayed.</summary>
    public Dictionary<Position, CellLook> Looks() =>
        Grid?.Looks.Where(look => HasStayed(look.Key) && mask[look.Key] != Cell.CutOut).ToDictionary() ?? [];

    public bool HasStayed(Position at) => Grid is not null && Grid.Letters[at].IsLetter == mask[at].IsLetter;
}
