using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CellSets = System.Runtime.Intrinsics.Vector256<ulong>;

namespace Islands.Search.Annealing;

/// <summary>
/// Finds the flaws that the <see cref="Lookahead"/> prices, in four versions of a <see cref="Neighbourhood"/> at once:
/// each lane of a vector is one set of cells. Only the cells that a move at the centre can affect are reported.
/// </summary>
internal static class NearbyFlaws
{
    /// <summary>The inland letters with exactly one letter beside them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CellSets DeadEnds(CellSets letters, CellSets inland)
    {
        var hasLetterAbove = Below(letters);
        var hasLetterBelow = Above(letters);
        var hasLetterLeft = RightOf(letters);
        var hasLetterRight = LeftOf(letters);

        // An odd count is one or three, and any three sides include two opposite ones.
        var hasOddCount = hasLetterAbove ^ hasLetterBelow ^ hasLetterLeft ^ hasLetterRight;
        var hasOppositePair = (hasLetterAbove & hasLetterBelow) | (hasLetterLeft & hasLetterRight);
        return OnlyNear(letters & hasOddCount & ~hasOppositePair & inland);
    }

    /// <summary>The defects that no choice of arrows could avoid.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CellSets CertainDefects(
        CellSets letters, CellSets clues, CellSets page, CellSets withoutStraightDouble)
    {
        var acrossStarts = letters & LeftOf(letters) & ~RightOf(letters);
        var downStarts = letters & Above(letters) & ~Below(letters);
        var allStarts = acrossStarts | downStarts;

        // An arrow reaches any run that starts to the right or below, a run down that starts to the left, and a run
        // across that starts above.
        var reachesRun = LeftOf(allStarts) | Above(allStarts) | RightOf(downStarts) | Below(acrossStarts);
        var cluesWithoutRun = clues & ~reachesRun;

        // A run that no bent arrow can reach needs a straight arrow in the cell before it.
        var needsAcrossArrow = LeftOf(acrossStarts & ~(Below(clues) | Above(clues)));
        var needsDownArrow = Above(downStarts & ~(RightOf(clues) | LeftOf(clues)));
        var needsForbiddenDouble = needsAcrossArrow & needsDownArrow & withoutStraightDouble;
        var needsArrowOffPage = (needsAcrossArrow | needsDownArrow) & ~page;

        return OnlyNear(cluesWithoutRun | needsForbiddenDouble | needsArrowOffPage);
    }

    /// <summary>
    /// The inland clue cells that touch, by a side or a corner, one that is earlier in reading order.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static CellSets TouchingClues(CellSets clues, CellSets inland)
    {
        var belowClue = Below(clues);
        var touchesEarlierClue = RightOf(clues) | belowClue | RightOf(belowClue) | LeftOf(belowClue);
        return OnlyNear(clues & touchesEarlierClue & inland);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CellSets OnlyNear(CellSets cells) => cells & Vector256.Create(Neighbourhood.Near);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CellSets LeftOf(CellSets cells) => cells >>> 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CellSets RightOf(CellSets cells) => cells << 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CellSets Above(CellSets cells) => cells >>> Neighbourhood.Side;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static CellSets Below(CellSets cells) => cells << Neighbourhood.Side;
}
