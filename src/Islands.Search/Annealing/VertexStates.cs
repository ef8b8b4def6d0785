using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// The state of every <see cref="Vertex"/> of a <see cref="Matching"/>, with running counts of the defects and the
/// double cells, and an undo log. It is a mutable struct to spare the hot loop an indirection, so never copy it.
/// </summary>
internal struct VertexStates
{
    /// <summary>The most changes between two commits. The matching's limit on search steps bounds them.</summary>
    private const int UndoLogCapacity = 4096;

    private readonly ArrowMenus menus;
    private readonly UncheckedArray<byte> states;
    private readonly UncheckedArray<byte> menuOfVertex;
    private readonly UncheckedArray<Change> undoLog = new(UndoLogCapacity);
    private int undoLogLength;
    private MatchingCounts counts;
    private MatchingCounts committedCounts;

    /// <summary>Starts with every vertex absent.</summary>
    public VertexStates(PaddedLayout padded)
    {
        menus = padded.ArrowMenus;
        states = new UncheckedArray<byte>(padded.Size * Vertex.PerCell);
        menuOfVertex = new UncheckedArray<byte>(states.Length);
        menuOfVertex.Span.Fill(ArrowMenus.Run);

        // A cell without pinned arrows gets menu 0, which is that of free clue cells.
        for (int cell = 0; cell < padded.Size; cell++)
            menuOfVertex[Vertex.Clue(cell)] = padded.PinnedArrows[cell];
    }

    public readonly MatchingCounts Counts => counts;

    public readonly int this[int vertex]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => states[vertex];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsPresent(int vertex) => states[vertex] != Vertex.Absent;

    /// <summary>Whether the vertex is present and has no partner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsUnmatched(int vertex) => states[vertex] == Vertex.Present;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool IsPinned(int clue) => menuOfVertex[clue] != ArrowMenus.FreeClue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int ArrowsOf(int vertex) => states[vertex] & ArrowBits.All;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int DefectsOf(int vertex) => menus.Counts(menuOfVertex[vertex], states[vertex]).Defects;

    /// <summary>The arrows of which the clue may add one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly int AddableArrows(int clue) => menus.AddableArrows(menuOfVertex[clue], states[clue]);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool CanAdd(int clue, int arrow) => (AddableArrows(clue) & arrow) != 0;

    /// <summary>Whether the clue could add the arrow if it held only <paramref name="keptArrows"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly bool CanAddTo(int clue, int keptArrows, int arrow) =>
        (menus.AddableArrows(menuOfVertex[clue], Vertex.Present | keptArrows) & arrow) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Set(int vertex, int state)
    {
        byte oldState = states[vertex];
        undoLog[undoLogLength] = new Change(vertex, oldState);
        undoLogLength++;
        states[vertex] = (byte)state;

        int menu = menuOfVertex[vertex];
        counts += menus.Counts(menu, state) - menus.Counts(menu, oldState);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Savepoint Save() => new(undoLogLength, counts);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RollBack(Savepoint savepoint)
    {
        while (undoLogLength > savepoint.UndoLogLength)
        {
            undoLogLength--;
            var change = undoLog[undoLogLength];
            states[change.Vertex] = change.OldState;
        }

        counts = savepoint.Counts;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Commit()
    {
        undoLogLength = 0;
        committedCounts = counts;
    }

    /// <summary>Takes back every change since the last <see cref="Commit"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Undo() => RollBack(new Savepoint(UndoLogLength: 0, committedCounts));

    public void CopyFrom(in VertexStates other)
    {
        states.CopyFrom(other.states);
        counts = other.counts;
        committedCounts = other.counts;
    }

    /// <summary>A moment since the last commit that <see cref="RollBack"/> can return to.</summary>
    internal readonly record struct Savepoint(int UndoLogLength, MatchingCounts Counts);

    private readonly record struct Change(int Vertex, byte OldState);
}
