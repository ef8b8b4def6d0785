using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// How the vertices of the <see cref="Matching"/> are numbered, and what their states mean. Each cell has three
/// vertices: the run across that starts there, the run down that starts there, and its clue. A vertex's state is
/// <see cref="Absent"/>, or else <see cref="Present"/> plus the <see cref="ArrowBits"/> that link it to its partners.
/// </summary>
internal static class Vertex
{
    /// <summary>The numbers reserved for a cell. One is unused, so that the lowest two bits give the kind.</summary>
    public const int PerCell = 4;

    /// <summary>Stands for no vertex at all.</summary>
    public const int None = -1;

    /// <summary>The state of a run or a clue that does not exist in the pattern.</summary>
    public const int Absent = 0;

    /// <summary>The bit above the arrows, set if the run or the clue exists. By itself it means unmatched.</summary>
    public const int Present = ArrowBits.All + 1;

    /// <summary>The number of different states.</summary>
    public const int StateCount = 2 * Present;

    private const int AcrossRunKind = 0b00;
    private const int DownRunKind = 0b01;
    private const int ClueKind = 0b10;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int AcrossRun(int cell) => cell * PerCell + AcrossRunKind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int DownRun(int cell) => cell * PerCell + DownRunKind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Clue(int cell) => cell * PerCell + ClueKind;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsClue(int vertex) => (vertex & ClueKind) != 0;

    /// <summary>The three arrows that can point at this run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ArrowsInto(int run) => (run & DownRunKind) != 0 ? ArrowBits.Down : ArrowBits.Across;
}
