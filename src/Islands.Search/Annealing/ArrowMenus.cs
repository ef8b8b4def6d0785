using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// A menu lists the sets of arrows that a <see cref="Vertex"/> may end up with. For each menu and each state of a
/// vertex, these tables tell which arrows the vertex may still add, and how many it lacks. There is one menu for free
/// clue cells, one for runs, and one for each kind of pinned clue cell, numbered by its <see cref="Cell.Code"/>.
/// </summary>
internal readonly struct ArrowMenus
{
    /// <summary>The menu of free clue cells. No pinned clue cell has this code, since it has no arrows.</summary>
    public const byte FreeClue = 0;

    /// <summary>The menu of runs. No pinned clue cell has this code, since it has all six arrows.</summary>
    public const byte Run = ArrowBits.All;

    private const int MenuCount = ArrowBits.All + 1;

    /// <summary>The arrows of a double cell, which is the most that a vertex can hold or lack.</summary>
    private const int MostArrows = 2;

    private readonly UncheckedArray<byte> addableArrows = new(MenuCount * Vertex.StateCount);
    private readonly UncheckedArray<MatchingCounts> counts = new(MenuCount * Vertex.StateCount);

    public ArrowMenus(Rules rules)
    {
        // Every present state starts out lacking the most. Allow lowers that.
        for (int menu = 0; menu < MenuCount; menu++)
        {
            var presentStates = counts.Span[IndexOf(menu, Vertex.Present)..IndexOf(menu, Vertex.StateCount)];
            presentStates.Fill(MatchingCounts.OfDefects(MostArrows));
        }

        foreach (var cell in rules.ClueCells)
        {
            if (!cell.IsDouble || rules.LargestDoubleShare > 0)
                Allow(FreeClue, cell.Code);
        }

        foreach (var pinned in Rules.Unlimited.ClueCells)
            Allow(menu: pinned.Code, arrows: pinned.Code);
        foreach (var arrow in Arrow.All)
            Allow(Run, arrow.Bit);
    }

    /// <summary>The arrows of which a vertex in this state may add one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int AddableArrows(int menu, int state) => addableArrows[IndexOf(menu, state)];

    /// <summary>A defect for each arrow that the state lacks, or one double for a free clue cell with two.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public MatchingCounts Counts(int menu, int state) => counts[IndexOf(menu, state)];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int IndexOf(int menu, int state) => menu * Vertex.StateCount + state;

    /// <summary>Puts a set of arrows on a menu, by updating every state that holds a subset of it.</summary>
    private void Allow(int menu, int arrows)
    {
        for (int held = 0; held <= ArrowBits.All; held++)
        {
            bool isSubset = (held & ~arrows) == 0;
            if (!isSubset)
                continue;

            int index = IndexOf(menu, Vertex.Present | held);
            int missing = arrows & ~held;
            addableArrows[index] |= (byte)missing;
            if (menu == FreeClue && ArrowBits.Count(held) == MostArrows)
                counts[index] = MatchingCounts.OneDouble;
            else
                counts[index] = MatchingCounts.OfDefects(Math.Min(counts[index].Defects, ArrowBits.Count(missing)));
        }
    }
}
