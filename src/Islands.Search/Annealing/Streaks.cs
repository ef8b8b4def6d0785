using System.Runtime.CompilerServices;
using Islands.Masks.Scoring;
using Islands.Puzzles.Lists;

namespace Islands.Search.Annealing;

/// <summary>The limits on things that stand in a line: clue cells in a chain, and uncrossed letters in a word.</summary>
internal sealed class Streaks(PaddedLayout padded, Pattern pattern)
{
    private const ulong InColumn = Neighbourhood.Below | (Neighbourhood.Centre >> Neighbourhood.Side);
    private const ulong InRow = Neighbourhood.Right | (Neighbourhood.Centre >> 1);

    private readonly int[] knightSteps = Array.ConvertAll(Chains.Steps, step => step.Row * padded.Stride + step.Column);
    private readonly int? longestChain = padded.Penalties.Rules.LongestChain;
    private readonly int? longestUncrossed = padded.Penalties.Rules.LongestUncrossed;

    /// <summary>The cells too many with a clue in this cell, less those with a letter in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int ClueOverLetter(int cell) =>
        InChains(cell) + Uncrossing(cell, 1, padded.Stride, InColumn) + Uncrossing(cell, padded.Stride, 1, InRow);

    /// <summary>Whether the cell is part of a line that is too long.</summary>
    public bool IsBreachedAt(int cell) =>
        pattern.IsClue(cell)
            ? InChains(cell) > 0
            : (IsUncrossed(cell, InColumn) && InWord(cell, 1, InColumn) > 0)
                || (IsUncrossed(cell, InRow) && InWord(cell, padded.Stride, InRow) > 0);

    /// <summary>The letters too many among the uncrossed ones that end in this cell: 0 or 1 for each direction.</summary>
    public int EndingAt(int cell) =>
        (Uncrossed(cell, -1, InColumn) > longestUncrossed ? 1 : 0)
        + (Uncrossed(cell, -padded.Stride, InRow) > longestUncrossed ? 1 : 0);

    /// <summary>What a cell adds by joining two lines.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Joining(int before, int after, int most) =>
        Math.Max(0, before + after + 1 - most) - Math.Max(0, before - most) - Math.Max(0, after - most);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int InChains(int cell)
    {
        if (longestChain is not { } most)
            return 0;
        int excess = 0;
        foreach (int step in knightSteps)
            excess += Joining(Clues(cell - step, -step), Clues(cell + step, step), most);
        return excess;
    }

    /// <summary>
    /// For the words along a step: a clue cell takes its own letter out of them, and leaves a letter on either side uncrossed if
    /// it was the last beside it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Uncrossing(int cell, int step, int side, ulong beside)
    {
        if (longestUncrossed is null)
            return 0;
        int excess = (pattern.Letters[cell] & beside) == 0 ? -InWord(cell, step, beside) : 0;
        if (pattern.IsLetter(cell - side) && !pattern.IsLetter(cell - 2 * side))
            excess += InWord(cell - side, step, beside);
        if (pattern.IsLetter(cell + side) && !pattern.IsLetter(cell + 2 * side))
            excess += InWord(cell + side, step, beside);
        return excess;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int InWord(int cell, int step, ulong beside) =>
        longestUncrossed is { } most
            ? Joining(Uncrossed(cell - step, -step, beside), Uncrossed(cell + step, step, beside), most)
            : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUncrossed(int cell, ulong beside) =>
        (pattern.Letters[cell] & (beside | Neighbourhood.Centre)) == Neighbourhood.Centre;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Uncrossed(int first, int step, ulong beside)
    {
        int count = 0;
        while (IsUncrossed(first + count * step, beside))
            count++;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Clues(int first, int step)
    {
        int count = 0;
        while (pattern.IsClue(first + count * step))
            count++;
        return count;
    }
}
