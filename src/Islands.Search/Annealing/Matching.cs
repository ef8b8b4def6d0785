using System.Runtime.CompilerServices;
using static Islands.Search.Annealing.ArrowBits;

namespace Islands.Search.Annealing;

/// <summary>
/// Derives the arrows from a pattern, as a matching between clue cells and runs of two or more letters. Each clue and
/// each run is a <see cref="Vertex"/>. After a flip, the vertices that are new or have lost a partner are queued, and
/// each is matched along a short augmenting path. A run with no clue, and each arrow that a clue lacks, is a defect.
/// </summary>
internal sealed class Matching
{
    /// <summary>
    /// The most runs that one augmenting path hands on. Longer paths would find more, but take longer.
    /// </summary>
    private const int LongestPath = 8;

    /// <summary>The most hand-overs that are tried for one queued vertex. This also bounds the undo log.</summary>
    private const int MostSearchSteps = 40;

    /// <summary>
    /// Room for the vertices that a move queues: seven for each of its two flips, and their partners.
    /// </summary>
    private const int QueueCapacity = 64;

    private readonly PaddedLayout padded;
    private readonly Pattern pattern;

    /// <summary>For each of <see cref="Arrow.All"/>, the step from a clue's vertex to the vertex of its run.</summary>
    private readonly UncheckedArray<int> stepsToRun = new(Arrow.All.Count);

    /// <summary>The vertices that wait for <see cref="Repair"/>, which takes the newest first.</summary>
    private readonly UncheckedArray<int> queued = new(QueueCapacity);

    private VertexStates states;
    private int queuedCount;
    private int searchStepsLeft;

    public Matching(PaddedLayout padded, Pattern pattern)
    {
        this.padded = padded;
        this.pattern = pattern;
        states = new VertexStates(padded);
        foreach (var (index, arrow) in Arrow.All.Index())
        {
            int start = padded.StepOf(arrow.Offset);
            int run = arrow.IsAcross ? Vertex.AcrossRun(start) : Vertex.DownRun(start);
            stepsToRun[index] = run - Vertex.Clue(0);
        }
    }

    public int Defects => states.Counts.Defects;

    /// <summary>The number of free clue cells that hold two arrows.</summary>
    public int Doubles => states.Counts.Doubles;

    public int ArrowsOf(int cell) => states.ArrowsOf(Vertex.Clue(cell));

    /// <summary>The defects of the cell's clue and of the runs that start in the cell.</summary>
    public int DefectsAt(int cell) =>
        states.DefectsOf(Vertex.AcrossRun(cell))
        + states.DefectsOf(Vertex.DownRun(cell))
        + states.DefectsOf(Vertex.Clue(cell));

    /// <summary>Adds and removes the clue and the runs that a flip of this cell has made or destroyed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void UpdateAround(int cell)
    {
        ulong letters = pattern.Letters[cell];
        ulong acrossStarts = Neighbourhood.AcrossStarts(letters);
        ulong downStarts = Neighbourhood.DownStarts(letters);
        int stride = padded.Stride;
        SetPresence(Vertex.Clue(cell), pattern.IsClue(cell));
        SetPresence(Vertex.AcrossRun(cell - 1), (acrossStarts & Neighbourhood.LeftOfCentre) != 0);
        SetPresence(Vertex.AcrossRun(cell), (acrossStarts & Neighbourhood.Centre) != 0);
        SetPresence(Vertex.AcrossRun(cell + 1), (acrossStarts & Neighbourhood.RightOfCentre) != 0);
        SetPresence(Vertex.DownRun(cell - stride), (downStarts & Neighbourhood.AboveCentre) != 0);
        SetPresence(Vertex.DownRun(cell), (downStarts & Neighbourhood.Centre) != 0);
        SetPresence(Vertex.DownRun(cell + stride), (downStarts & Neighbourhood.BelowCentre) != 0);
    }

    /// <summary>Unlinks the cell's clue, if it has one, from its runs.</summary>
    public void RemoveArrows(int cell)
    {
        int clue = Vertex.Clue(cell);
        for (int arrows = states.ArrowsOf(clue); arrows != 0; arrows = WithoutFirst(arrows))
            states.Set(RunOf(clue, First(arrows)), Vertex.Present);
        if (states.IsPresent(clue))
            states.Set(clue, Vertex.Present);
    }

    /// <summary>Links the cell's clue to the run that this arrow points at, if both are available.</summary>
    public void AddArrowIfPossible(int cell, int arrow)
    {
        int clue = Vertex.Clue(cell);
        if (states.CanAdd(clue, arrow) && states.IsUnmatched(RunOf(clue, arrow)))
            Link(clue, arrow);
    }

    /// <summary>Queues the cell's vertices, so that <see cref="Repair"/> tries again to match them.</summary>
    public void QueueCell(int cell)
    {
        Queue(Vertex.AcrossRun(cell));
        Queue(Vertex.DownRun(cell));
        Queue(Vertex.Clue(cell));
    }

    /// <summary>Looks for partners for all queued vertices.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Repair()
    {
        while (queuedCount > 0)
        {
            queuedCount--;
            int vertex = queued[queuedCount];
            searchStepsLeft = MostSearchSteps;
            if (Vertex.IsClue(vertex))
                MatchClue(vertex);
            else if (states.IsUnmatched(vertex))
                TryFindClue(vertex, excludedClue: Vertex.None, LongestPath);
        }
    }

    public void Commit() => states.Commit();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Undo()
    {
        states.Undo();
        queuedCount = 0;
    }

    public void CopyFrom(Matching other) => states.CopyFrom(in other.states);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void SetPresence(int vertex, bool isPresent)
    {
        if (isPresent != states.IsPresent(vertex))
            AddOrRemove(vertex);
    }

    /// <summary>Adds and queues an absent vertex, or removes a present one and queues its partners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddOrRemove(int vertex)
    {
        if (!states.IsPresent(vertex))
        {
            states.Set(vertex, Vertex.Present);
            Queue(vertex);
            return;
        }

        int heldArrows = states.ArrowsOf(vertex);
        states.Set(vertex, Vertex.Absent);
        for (int arrows = heldArrows; arrows != 0; arrows = WithoutFirst(arrows))
        {
            int arrow = First(arrows);
            int partner = Vertex.IsClue(vertex) ? RunOf(vertex, arrow) : ClueOf(vertex, arrow);
            states.Set(partner, states[partner] ^ arrow);
            Queue(partner);
        }
    }

    /// <summary>
    /// Gives a clue up to two more runs. Only while it lacks an arrow may it take another clue's spare.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void MatchClue(int clue)
    {
        if (!states.IsPresent(clue))
            return;
        bool foundRun = TryFindRun(clue, Vertex.None, LongestPath, mayTakeSpare: states.DefectsOf(clue) > 0);
        if (foundRun)
            TryFindRun(clue, Vertex.None, LongestPath, mayTakeSpare: states.DefectsOf(clue) > 0);
    }

    /// <summary>Gives a run a clue, if necessary one that hands a run of its own on to another clue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFindClue(int run, int excludedClue, int depthLeft)
    {
        // Step 1: look for a clue with room for the arrow.
        int arrowsOfFullClues = 0;
        for (int arrows = Vertex.ArrowsInto(run); arrows != 0; arrows = WithoutFirst(arrows))
        {
            int arrow = First(arrows);
            int clue = ClueOf(run, arrow);
            if (!states.IsPresent(clue) || clue == excludedClue)
                continue;
            if (states.CanAdd(clue, arrow))
            {
                Link(clue, arrow);
                return true;
            }

            arrowsOfFullClues |= arrow;
        }

        // Step 2: look for a full clue that can make room.
        if (depthLeft == 0)
            return false;
        for (int arrows = arrowsOfFullClues; arrows != 0; arrows = WithoutFirst(arrows))
        {
            if (TryExchangeRun(run, First(arrows), depthLeft))
                return true;
        }

        return false;
    }

    /// <summary>Points a full clue at the run with this arrow, if a run that it drops finds another clue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool TryExchangeRun(int run, int arrow, int depthLeft)
    {
        int clue = ClueOf(run, arrow);
        int heldArrows = states.ArrowsOf(clue);
        for (int arrows = heldArrows; arrows != 0; arrows = WithoutFirst(arrows))
        {
            int droppedArrow = First(arrows);
            int droppedRun = RunOf(clue, droppedArrow);
            int keptArrows = heldArrows ^ droppedArrow;
            if (!states.CanAddTo(clue, keptArrows, arrow) || !HasOtherClueNearby(droppedRun, droppedArrow))
                continue;
            if (searchStepsLeft == 0)
                return false;
            searchStepsLeft--;

            var savepoint = states.Save();
            states.Set(droppedRun, Vertex.Present);
            states.Set(clue, Vertex.Present | keptArrows | arrow);
            states.Set(run, Vertex.Present | arrow);
            if (TryFindClue(droppedRun, excludedClue: clue, depthLeft - 1))
                return true;
            states.RollBack(savepoint);
        }

        return false;
    }

    /// <summary>
    /// Gives a clue one more run, if necessary from another clue. That clue must find a replacement, unless
    /// <paramref name="mayTakeSpare"/> is set and it lacks nothing without the run.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryFindRun(int clue, int excludedRun, int depthLeft, bool mayTakeSpare)
    {
        // Step 1: look for a run that has no clue.
        int arrowsToMatchedRuns = 0;
        for (int arrows = states.AddableArrows(clue); arrows != 0; arrows = WithoutFirst(arrows))
        {
            int arrow = First(arrows);
            int run = RunOf(clue, arrow);
            if (states.IsUnmatched(run))
            {
                Link(clue, arrow);
                return true;
            }

            if (states.IsPresent(run) && run != excludedRun)
                arrowsToMatchedRuns |= arrow;
        }

        // Step 2: take a run from its owner.
        if (depthLeft == 0)
            return false;
        for (int arrows = arrowsToMatchedRuns; arrows != 0; arrows = WithoutFirst(arrows))
        {
            int arrow = First(arrows);
            int run = RunOf(clue, arrow);
            int ownersArrow = states.ArrowsOf(run);
            int owner = ClueOf(run, ownersArrow);
            if (states.IsPinned(owner))
                continue;
            if (searchStepsLeft == 0)
                return false;
            searchStepsLeft--;

            var savepoint = states.Save();
            states.Set(owner, states[owner] ^ ownersArrow);
            Link(clue, arrow);
            if (mayTakeSpare && states.DefectsOf(owner) == 0)
                return true;
            if (TryFindRun(owner, excludedRun: run, depthLeft - 1, mayTakeSpare))
                return true;
            states.RollBack(savepoint);
        }

        return false;
    }

    /// <summary>Whether either of the two other arrows into this run would come from a clue cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool HasOtherClueNearby(int run, int arrow)
    {
        int otherArrows = Vertex.ArrowsInto(run) ^ arrow;
        int firstClue = ClueOf(run, First(otherArrows));
        int secondClue = ClueOf(run, WithoutFirst(otherArrows));
        return (states[firstClue] | states[secondClue]) != Vertex.Absent;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Link(int clue, int arrow)
    {
        states.Set(clue, states[clue] | arrow);
        states.Set(RunOf(clue, arrow), Vertex.Present | arrow);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Queue(int vertex)
    {
        queued[queuedCount] = vertex;
        queuedCount++;
    }

    /// <summary>The run that this arrow would point at from the clue.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RunOf(int clue, int arrow) => clue + stepsToRun[IndexOfFirst(arrow)];

    /// <summary>The clue from which this arrow would point at the run.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ClueOf(int run, int arrow) => run - stepsToRun[IndexOfFirst(arrow)];
}
