namespace Islands.Puzzles;

/// <summary>
/// Which clues can be printed whole on a page, so that the search prefers words that have such a clue.
/// Islands.Rendering makes one for a sheet of paper.
/// </summary>
public sealed class ClueFit
{
    private readonly Func<string, bool, bool> fits;

    internal ClueFit(Func<string, bool, bool> fits, bool hasHalfCells)
    {
        this.fits = fits;
        HasHalfCells = hasHalfCells;
    }

    /// <summary>For a page whose printing is not known.</summary>
    internal static ClueFit Any { get; } = new((_, _) => true, hasHalfCells: false);

    /// <summary>Which words get half a cell is settled last, so on such a page each should be ready for one.</summary>
    internal bool HasHalfCells { get; }

    /// <summary>Whether a clue is printed whole in a clue cell, or in half of a double one.</summary>
    public bool Fits(string clue, bool isHalfCell) => fits(clue, isHalfCell);
}
