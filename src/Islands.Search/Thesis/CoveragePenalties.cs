using System.Runtime.CompilerServices;
using Islands.Search.Annealing;

namespace Islands.Search.Thesis;

/// <summary>
/// What a letter costs, by how many words cover it and whether it has letters beside it. It is a table so that the
/// <see cref="Rater"/> needs no branches to find the case.
/// </summary>
internal readonly struct CoveragePenalties
{
    /// <summary>A letter is in no word of a direction, in one, or in more.</summary>
    private const int WordCases = 3;

    /// <summary>A letter has another letter beside it in a direction (1), or has none (0).</summary>
    private const int NeighbourCases = 2;

    private readonly UncheckedArray<double> table = new(WordCases * WordCases * NeighbourCases * NeighbourCases);

    public CoveragePenalties(Rules rules)
    {
        for (int wordsAcross = 0; wordsAcross < WordCases; wordsAcross++)
        {
            for (int wordsDown = 0; wordsDown < WordCases; wordsDown++)
                FillIn(rules, wordsAcross, wordsDown);
        }
    }

    /// <param name="across">The words across that cover the letter.</param>
    /// <param name="down">The words down that cover the letter.</param>
    /// <param name="rowNeighbour">1 if there is a letter to its left or right, and 0 otherwise.</param>
    /// <param name="columnNeighbour">1 if there is a letter above or below it, and 0 otherwise.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(WordCover across, WordCover down, int rowNeighbour, int columnNeighbour) =>
        table[IndexOf(across.CappedCount, down.CappedCount, rowNeighbour, columnNeighbour)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOf(int wordsAcross, int wordsDown, int rowNeighbour, int columnNeighbour)
    {
        int wordCase = wordsAcross * WordCases + wordsDown;
        int neighbourCase = rowNeighbour * NeighbourCases + columnNeighbour;
        return wordCase * (NeighbourCases * NeighbourCases) + neighbourCase;
    }

    private void FillIn(Rules rules, int wordsAcross, int wordsDown)
    {
        for (int rowNeighbour = 0; rowNeighbour < NeighbourCases; rowNeighbour++)
        {
            for (int columnNeighbour = 0; columnNeighbour < NeighbourCases; columnNeighbour++)
            {
                table[IndexOf(wordsAcross, wordsDown, rowNeighbour, columnNeighbour)] = (wordsAcross, wordsDown) switch
                {
                    (0, 0) => rules.Uncovered,
                    (1, 1) => rules.Crossed,
                    (1, 0) => columnNeighbour == 0 ? rules.OnceEnclosed : rules.OnceOpen,
                    (0, 1) => rowNeighbour == 0 ? rules.OnceEnclosed : rules.OnceOpen,
                    _ => rules.Overlapped,
                };
            }
        }
    }
}
