using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Islands.Puzzles.Lists;

namespace Islands.Search.Annealing;

/// <summary>
/// Guesses what the three moves at a cell would cost, all at once, with no branch and without touching the board.
/// A move and its reverse get opposite guesses, which lets the annealer correct a wrong guess exactly.
/// </summary>
internal sealed class Lookahead(PaddedLayout padded)
{
    /// <summary>Rows and columns 1 to 5: the clue cells whose runs or neighbours a move can change.</summary>
    private const ulong Affected = Neighbourhood.Near;

    /// <summary>Longer reaches are guessed as this long, which keeps the tables in the first-level cache.</summary>
    private const int LongestReach = 15;
    private const int Pairs = (LongestReach + 1) * (LongestReach + 1);

    /// <summary>What the runs cost by the reach on each side: first for a clue cell that goes, then for one that comes.</summary>
    private readonly UncheckedArray<long> flips = new(2 * Pairs);

    /// <summary>The same for two cells that swap along their run: first for a clue cell moving on, then moving back.</summary>
    private readonly UncheckedArray<long> swaps = new(2 * Pairs);
    private readonly long deadEnd = padded.Penalties.DeadEnd;
    private readonly ulong twoRunsOverload = padded.Penalties.AllowsStraightDouble ? 0 : ulong.MaxValue;
    private long defect;
    private long crowding;
    private long tabledWord = long.MinValue;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Prepare(Weights weights)
    {
        var penalties = padded.Penalties;
        defect = weights.Defect;
        crowding = weights.Of(penalties.Cluster(4, 2) - penalties.Cluster(2, 1) * 2);
        if (weights.Word == tabledWord && !penalties.LimitsWords)
            return;
        tabledWord = weights.Word;

        Span<long> runs = stackalloc long[2 * LongestReach + 2];
        for (int length = 0; length < runs.Length; length++)
            runs[length] = weights.Of(penalties.Runs[length]) + (length >= 2 ? weights.Word : 0);

        // Each of a clue cell's two directions carries half of what the cell itself costs.
        long halfClue = (weights.Of(penalties.Cluster(2, 1)) - penalties.LetterOverClue - weights.Word) / 2;
        for (int pair = 0; pair < Pairs; pair++)
        {
            var (after, before) = Math.DivRem(pair, LongestReach + 1);
            flips[Pairs + pair] = runs[before] + runs[after] - runs[before + after + 1] + halfClue;
            flips[pair] = -flips[Pairs + pair];
            swaps[pair] = runs[before + 1] + runs[after] - runs[before] - runs[after + 1];
            swaps[Pairs + pair] = -swaps[pair];
        }
    }

    /// <summary>
    /// The guesses for flipping the cell, and for swapping it with the cell to its right and below, where those differ from it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Guess(int cell, ulong letters, ref Reach here, out long flip, out long right, out long down)
    {
        var lanes =
            Vector256.Create(letters) ^ Vector256.Create(
                0, Neighbourhood.Centre, Neighbourhood.Centre | Neighbourhood.Right, Neighbourhood.Centre | Neighbourhood.Below);
        Survey(
            lanes,
            Vector256.Create(padded.Page[cell]),
            Vector256.Create(padded.Inland[cell]),
            out var deadEnds,
            out var defects,
            out var crowded);
        long now = Price(deadEnds[0], defects[0], crowded[0]);

        int own = Capped(ref here),
            beside = Capped(ref Unsafe.Add(ref here, 1)),
            below = Capped(ref Unsafe.Add(ref here, padded.Stride));
        int kind = (int)(letters / Neighbourhood.Centre % 2) * Pairs, otherKind = kind ^ Pairs;
        long row = flips[kind + (own & 0xFF)], column = flips[kind + (own >> 8)];
        flip = Price(deadEnds[1], defects[1], crowded[1]) - now + row + column;
        right = Price(deadEnds[2], defects[2], crowded[2]) - now
            + swaps[kind + ((own & 0x0F) | (beside & 0xF0))] + column + flips[otherKind + (beside >> 8)];
        down = Price(deadEnds[3], defects[3], crowded[3]) - now
            + swaps[kind + (((own & 0x0F00) | (below & 0xF000)) >> 8)] + row + flips[otherKind + (below & 0xFF)];
    }

    /// <summary>
    /// A reach in four hex digits; from the lowest: left, right, up, down. The product gathers them at the top.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Capped(ref Reach reach)
    {
        var sides = Vector128.CreateScalarUnsafe(Unsafe.As<Reach, ulong>(ref reach)).AsInt16();
        return (int)(
            (Vector128.Min(sides, Vector128.Create((short)LongestReach)).AsUInt64().ToScalar() * 0x0001_0010_0100_1000) >> 48);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Price(ulong deadEnds, ulong defects, ulong crowded) =>
        deadEnd * BitOperations.PopCount(deadEnds)
        + defect * BitOperations.PopCount(defects)
        + crowding * BitOperations.PopCount(crowded);

    /// <summary>
    /// In four neighbourhoods: the dead ends, the defects that no choice of arrows could avoid, and the clue cells that touch an
    /// earlier one.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Survey(
        Vector256<ulong> letters, Vector256<ulong> page, Vector256<ulong> inland,
        out Vector256<ulong> deadEnds, out Vector256<ulong> defects, out Vector256<ulong> crowded)
    {
        const int Row = Neighbourhood.Side;
        var affected = Vector256.Create(Affected);
        Vector256<ulong> above = letters << Row, below = letters >>> Row, left = letters << 1, right = letters >>> 1;
        deadEnds = letters & (above ^ below ^ left ^ right) & ~((above & below) | (left & right)) & inland & affected;

        Vector256<ulong> clues = page & ~letters, across = letters & right & ~left, down = letters & below & ~above;
        var hasRun = ((across | down) >>> 1) | ((across | down) >>> Row) | (down << 1) | (across << Row);

        // Runs that no bent arrow can reach, marked at the cell before them.
        Vector256<ulong> clueAbove = clues << Row, clueLeft = clues << 1;
        var needsAcross = (across & ~(clueAbove | (clues >>> Row))) >>> 1;
        var needsDown = (down & ~(clueLeft | (clues >>> 1))) >>> Row;
        var overloaded = needsAcross & needsDown & Vector256.Create(twoRunsOverload);
        defects = ((clues & ~hasRun) | overloaded | ((needsAcross | needsDown) & ~page)) & affected;
        crowded = clues & (clueLeft | clueAbove | (clueAbove << 1) | (clueAbove >>> 1)) & inland & affected;
    }
}
