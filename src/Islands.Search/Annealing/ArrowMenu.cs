using System.Numerics;
using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// For the value of a matching slot: which arrows it may still add, and how many it lacks. There is one menu for free clue
/// cells, one for runs, and one for each pinned clue cell under that cell's code.
/// </summary>
internal readonly struct ArrowMenu
{
    public const byte FreeClue = 0;
    public const byte Run = Present - 1;
    public const int Present = 0x40;
    public const long OneDouble = 1L << 32;

    private const int Values = 2 * Present;

    private readonly UncheckedArray<byte> addable = new(Present * Values);
    private readonly UncheckedArray<long> counts = new(Present * Values);

    public ArrowMenu(Rules rules)
    {
        for (int menu = 0; menu < Present; menu++)
            counts.Span.Slice(menu * Values + Present, Present).Fill(2);
        foreach (var cell in rules.ClueCells.Where(cell => !cell.IsDouble || rules.LargestDoubleShare > 0))
            Offer(FreeClue, cell.Code);
        foreach (var cell in Rules.Unlimited.ClueCells)
            Offer(cell.Code, cell.Code);
        foreach (var arrow in Arrow.All)
            Offer(Run, arrow.Bit);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Addable(int menu, int value) => addable[menu * Values + value];

    /// <summary>
    /// The arrows lacking, plus <see cref="OneDouble"/> for a free clue cell that holds two: one addition keeps both sums.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Counts(int menu, int value) => counts[menu * Values + value];

    private void Offer(int menu, int arrows)
    {
        for (int held = 0; held < Present; held++)
        {
            if ((held & ~arrows) != 0)
                continue;
            int entry = menu * Values + Present + held;
            addable[entry] |= (byte)(arrows & ~held);
            bool isDouble = menu == FreeClue && BitOperations.PopCount((uint)held) == 2;
            counts[entry] = isDouble ? OneDouble : Math.Min(counts[entry], BitOperations.PopCount((uint)(arrows & ~held)));
        }
    }
}
