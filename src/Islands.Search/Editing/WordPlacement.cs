using System.Runtime.CompilerServices;
using Islands.Puzzles.Solver;
using Islands.Search.Annealing;

namespace Islands.Search.Editing;

/// <summary>A word at a place in a <see cref="PaddedLayout"/>. The pattern need not have a slot there yet.</summary>
/// <param name="Word">The word.</param>
/// <param name="Start">The cell of its first letter.</param>
/// <param name="Step">From one letter's cell to the next: 1 across, or the layout's stride down.</param>
internal readonly record struct WordPlacement(WordId Word, int Start, int Step)
{
    public bool IsAcross => Step == 1;

    public int CellBefore => Start - Step;

    public int CellAfter => Start + Word.Length * Step;

    public int CellOfLetter(int index) => Start + index * Step;

    public Area AreaIn(PaddedLayout padded)
    {
        var first = padded.PositionOf(Start);
        var last = padded.PositionOf(CellAfter - Step);
        return Area.Around([first, last]);
    }

    /// <summary>The number of cells that must be flipped before the pattern has a slot for the word here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int MismatchesIn(Pattern pattern)
    {
        int count = 0;
        if (pattern.IsLetter(CellBefore))
            count++;
        if (pattern.IsLetter(CellAfter))
            count++;
        for (int cell = Start; cell < CellAfter; cell += Step)
            count += pattern.IsLetter(cell) ? 0 : 1;
        return count;
    }
}
