using System.Buffers;
using System.Numerics;

namespace Islands.Masks;

/// <summary>What a cell holds. A clue cell's code has one bit for each of its one or two arrows.</summary>
public readonly record struct Cell(byte Code)
{
    /// <summary>The number of subsets of the six arrows. Codes from here on stand for other kinds of cell.</summary>
    internal const int ArrowSets = 64;

    public static readonly Cell Letter = new(0);
    public static readonly Cell CutOut = new(64);
    public static readonly Cell Free = new(128);

    private static readonly Arrow[][] ArrowsByCode = [.. Enumerable.Range(0, ArrowSets).Select(ArrowsIn)];

    /// <summary>The codes of all cells that are <see cref="IsWellFormed"/>, to check a whole grid at once.</summary>
    internal static SearchValues<byte> WellFormedCodes { get; } = SearchValues.Create(
        [.. Enumerable.Sequence(byte.MinValue, byte.MaxValue, (byte)1).Where(code => new Cell(code).IsWellFormed)]);

    public bool IsLetter => Code == 0;

    public bool IsClue => Code is > 0 and < ArrowSets;

    public bool IsDouble => IsClue && BitOperations.PopCount(Code) == 2;

    public ReadOnlySpan<Arrow> Arrows => IsClue ? ArrowsByCode[Code] : [];

    /// <summary>False for a code that the text format cannot spell.</summary>
    internal bool IsWellFormed =>
        IsClue ? BitOperations.PopCount(Code) <= 2 : this == Letter || this == CutOut || this == Free;

    /// <summary>The cell that this text spells in a mask file, or null if it spells none.</summary>
    public static Cell? Parse(ReadOnlySpan<char> text) => text switch
    {
        "0" => Letter,
        "#" => CutOut,
        "." => Free,
        [>= '1' and <= '6'] => new Cell(BitOf(text[0])),
        [>= '1' and <= '6', >= '1' and <= '6'] when text[0] != text[1] =>
            new Cell((byte)(BitOf(text[0]) | BitOf(text[1]))),
        _ => null,
    };

    public override string ToString()
    {
        if (IsClue)
            return string.Concat(ArrowsByCode[Code].Select(arrow => arrow.Digit));
        if (IsLetter)
            return "0";
        return this == Free ? "." : "#";
    }

    private static Arrow[] ArrowsIn(int code) => [.. Arrow.All.Where(arrow => (code & arrow.Bit) != 0)];

    private static byte BitOf(char digit) => Arrow.All[digit - '1'].Bit;
}
