using System.Runtime.CompilerServices;
using Islands.Masks.Scoring;

namespace Islands.Search.Annealing;

/// <summary>
/// Counts the breaches of the two limits on streaks, which are cells of one kind in a line: clue cells in a chain of
/// knight's steps, and consecutive uncrossed letters in a word. Each cell of a streak beyond its limit is one breach.
/// </summary>
internal sealed class Streaks(PaddedLayout padded, Pattern pattern)
{
    private readonly int[] knightSteps = Array.ConvertAll(Chains.Steps, padded.StepOf);
    private readonly int? longestChain = padded.Penalties.Rules.LongestChain;
    private readonly int? longestUncrossed = padded.Penalties.Rules.LongestUncrossed;

    private readonly WordDirection across =
        new(Step: 1, SideStep: padded.Stride, Sides: Neighbourhood.AboveCentre | Neighbourhood.BelowCentre);

    private readonly WordDirection down =
        new(Step: padded.Stride, SideStep: 1, Sides: Neighbourhood.LeftOfCentre | Neighbourhood.RightOfCentre);

    /// <summary>The breaches with a clue in this cell, minus those with a letter in it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int ClueOverLetter(int cell) =>
        ChainBreachesAddedBy(cell) + UncrossedClueOverLetter(cell, across) + UncrossedClueOverLetter(cell, down);

    /// <summary>Whether the cell is part of a streak that is too long.</summary>
    public bool IsBreachedAt(int cell)
    {
        if (pattern.IsClue(cell))
            return ChainBreachesAddedBy(cell) > 0;
        return IsInLongUncrossedStreak(cell, across) || IsInLongUncrossedStreak(cell, down);
    }

    /// <summary>
    /// The number of directions in which this letter is uncrossed and lies beyond its streak's limit.
    /// </summary>
    public int BreachesEndingAt(int cell)
    {
        if (longestUncrossed is not { } limit)
            return 0;

        int breaches = 0;
        if (CountUncrossed(cell, -across.Step, across.Sides) > limit)
            breaches++;
        if (CountUncrossed(cell, -down.Step, down.Sides) > limit)
            breaches++;
        return breaches;
    }

    /// <summary>The breaches that a cell adds by joining the streaks before and after it into one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BreachesAddedByJoining(int before, int after, int limit) =>
        Math.Max(0, before + after + 1 - limit) - Math.Max(0, before - limit) - Math.Max(0, after - limit);

    /// <summary>The breaches that a clue in this cell adds to the chains through it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ChainBreachesAddedBy(int cell)
    {
        if (longestChain is not { } limit)
            return 0;

        int breaches = 0;
        foreach (int step in knightSteps)
        {
            int before = CountClues(cell - step, -step);
            int after = CountClues(cell + step, step);
            breaches += BreachesAddedByJoining(before, after, limit);
        }

        return breaches;
    }

    /// <summary>
    /// How a clue in this cell changes the breaches by uncrossed letters, in the words of one direction.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int UncrossedClueOverLetter(int cell, WordDirection direction)
    {
        if (longestUncrossed is null)
            return 0;

        // The clue takes the cell's own letter out of its streak.
        int change = 0;
        bool wouldBeUncrossed = (pattern.Letters[cell] & direction.Sides) == 0;
        if (wouldBeUncrossed)
            change -= UncrossedBreachesAddedBy(cell, direction);

        // A letter on either side becomes uncrossed if it has no letter on its far side.
        int side = direction.SideStep;
        if (pattern.IsLetter(cell - side) && !pattern.IsLetter(cell - 2 * side))
            change += UncrossedBreachesAddedBy(cell - side, direction);
        if (pattern.IsLetter(cell + side) && !pattern.IsLetter(cell + 2 * side))
            change += UncrossedBreachesAddedBy(cell + side, direction);
        return change;
    }

    private bool IsInLongUncrossedStreak(int cell, WordDirection direction) =>
        IsUncrossed(cell, direction.Sides) && UncrossedBreachesAddedBy(cell, direction) > 0;

    /// <summary>The breaches that an uncrossed letter in this cell adds to its word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int UncrossedBreachesAddedBy(int cell, WordDirection direction)
    {
        if (longestUncrossed is not { } limit)
            return 0;
        int before = CountUncrossed(cell - direction.Step, -direction.Step, direction.Sides);
        int after = CountUncrossed(cell + direction.Step, direction.Step, direction.Sides);
        return BreachesAddedByJoining(before, after, limit);
    }

    /// <summary>Whether the cell is a letter with no letter on either of these sides.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsUncrossed(int cell, ulong sides) =>
        (pattern.Letters[cell] & (sides | Neighbourhood.Centre)) == Neighbourhood.Centre;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CountUncrossed(int firstCell, int step, ulong sides)
    {
        int count = 0;
        while (IsUncrossed(firstCell + count * step, sides))
            count++;
        return count;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CountClues(int firstCell, int step)
    {
        int count = 0;
        while (pattern.IsClue(firstCell + count * step))
            count++;
        return count;
    }

    /// <summary>Across or down.</summary>
    /// <param name="Step">From one letter of a word to the next.</param>
    /// <param name="SideStep">From one letter of a crossing word to the next.</param>
    /// <param name="Sides">The two cells of a letter's neighbourhood that a crossing word could pass through.</param>
    private readonly record struct WordDirection(int Step, int SideStep, ulong Sides);
}
