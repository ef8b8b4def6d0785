using Islands.Puzzles.Solver;
using Islands.Search.Annealing;

namespace Islands.Search.Editing;

/// <summary>A word at a place in a <see cref="PaddedLayout"/>.</summary>
/// <param name="Word">The word.</param>
/// <param name="Start">The cell of its first letter.</param>
/// <param name="Step">From one letter's cell to the next: 1 across, or the layout's stride down.</param>
internal readonly record struct WordPlacement(WordId Word, int Start, int Step)
{
    public bool IsAcross => Step == 1;

    public int CellBefore => Start - Step;

    public int CellAfter => Start + Word.Length * Step;

    /// <summary>The word that stands in a slot.</summary>
    public static WordPlacement Of(Slot slot, PaddedLayout padded) =>
        new(WordId.In(slot), padded.CellAt(slot.Start), slot.IsAcross ? 1 : padded.Stride);

    public int CellOfLetter(int index) => Start + index * Step;

    public bool Covers(int cell) => cell >= Start && cell < CellAfter && (cell - Start) % Step == 0;

    public Area AreaIn(PaddedLayout padded)
    {
        var (row, column) = padded.PositionOf(Start);
        return IsAcross ? new Area(row, column, 1, Word.Length) : new Area(row, column, Word.Length, 1);
    }
}
