using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Islands.Search.Annealing;

/// <summary>
/// A <see cref="Reach"/> packed into four hex digits; from the lowest: left, right, up, down. Two digits make a
/// <em>pair</em>, the letters before and after a cell in one direction, which indexes the <see cref="RunCostTables"/>.
/// </summary>
internal readonly struct CappedReach
{
    /// <summary>Longer reaches count as this many letters, which keeps the tables in the first-level cache.</summary>
    public const int Longest = 15;

    /// <summary>The number of different pairs.</summary>
    public const int PairCount = (Longest + 1) * (Longest + 1);

    private const int LeftDigit = 0x000F;
    private const int RightDigit = 0x00F0;
    private const int UpDigit = 0x0F00;
    private const int DownDigit = 0xF000;
    private const int BitsPerPair = 8;

    /// <summary>Multiplying by this gathers the lowest digits of four 16-bit fields in the top 16 bits.</summary>
    private const ulong GatherDigits = 0x0001_0010_0100_1000;

    private readonly int digits;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public CappedReach(ref Reach reach)
    {
        var sides = Vector128.CreateScalarUnsafe(Unsafe.As<Reach, ulong>(ref reach)).AsInt16();
        var cappedSides = Vector128.Min(sides, Vector128.Create((short)Longest));
        ulong fields = cappedSides.AsUInt64().ToScalar();
        digits = (int)((fields * GatherDigits) >> 48);
    }

    /// <summary>The pair of the letters to the left and to the right of the cell.</summary>
    public int Across
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => digits & (LeftDigit | RightDigit);
    }

    /// <summary>The pair of the letters above and below the cell.</summary>
    public int Down
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => digits >> BitsPerPair;
    }

    public static int LettersBefore(int pair) => pair % (Longest + 1);

    public static int LettersAfter(int pair) => pair / (Longest + 1);

    /// <summary>The pair of the letters to the left and to the right of two cells side by side.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AcrossAround(CappedReach left, CappedReach right) =>
        (left.digits & LeftDigit) | (right.digits & RightDigit);

    /// <summary>The pair of the letters above and below two cells, of which one is on top of the other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DownAround(CappedReach upper, CappedReach lower) =>
        ((upper.digits & UpDigit) | (lower.digits & DownDigit)) >> BitsPerPair;
}
