using System.Numerics;
using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>
/// Breadth-first searches over a pattern, for the rare questions that a <see cref="Neighbourhood"/> is too small to
/// answer.
/// </summary>
internal sealed class FloodFill
{
    /// <summary>
    /// Letters that do not meet within a search of this many cells count as disconnected, which bounds a move's cost.
    /// </summary>
    private const int LongestDetour = 600;

    private readonly PaddedLayout padded;

    /// <summary>The steps to the four cells that share a side with a cell.</summary>
    private readonly int[] sideSteps;

    /// <summary>The steps to the eight cells that share a side or a corner with a cell.</summary>
    private readonly int[] neighbourSteps;

    /// <summary>For each cell, the number of the last search that visited it. So a search needs no clearing.</summary>
    private readonly int[] visitedInSearch;

    private readonly int[] queue;
    private int queueLength;
    private int searchNumber;

    public FloodFill(PaddedLayout padded)
    {
        this.padded = padded;
        int stride = padded.Stride;
        sideSteps = [1, -1, stride, -stride];
        neighbourSteps = [.. sideSteps, stride + 1, stride - 1, -stride + 1, -stride - 1];
        visitedInSearch = new int[padded.Size];
        queue = new int[padded.Size];
    }

    /// <summary>The same as <see cref="Pattern.ClusterCost"/>, for clusters of any size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Tally CostOfJoiningClusters(Pattern pattern, int cell)
    {
        BeginSearch(avoidedCell: cell);
        var joined = OutlineOf(cell);
        Tally costOfParts = default;
        foreach (int step in neighbourSteps)
        {
            int neighbour = cell + step;
            if (!pattern.IsClue(neighbour) || IsVisited(neighbour))
                continue;
            var part = VisitCluster(pattern, neighbour);
            costOfParts += CostOf(part);
            joined = joined.Union(part);
        }

        return CostOf(joined) - costOfParts;
    }

    /// <summary>Whether the letters beside this cell still reach one another without it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool LettersMeetAround(Pattern pattern, int cell)
    {
        ulong letters = pattern.Letters[cell] & ~Neighbourhood.Centre;
        if (Neighbourhood.SidesMeet(letters))
            return true;

        // Search from one of the letters beside the cell until all the others have been found.
        BeginSearch(avoidedCell: cell);
        StartQueueAt(FirstLetterBeside(pattern, cell));
        int lettersToFind = BitOperations.PopCount(letters & Neighbourhood.SideNeighbours) - 1;
        for (int i = 0; i < queueLength && i < LongestDetour; i++)
        {
            foreach (int step in sideSteps)
            {
                int next = queue[i] + step;
                if (!pattern.IsLetter(next) || IsVisited(next))
                    continue;
                Visit(next);
                if (AreSideBySide(next, cell))
                    lettersToFind--;
                if (lettersToFind == 0)
                    return true;
            }
        }

        return false;
    }

    /// <summary>The number of side-connected pieces that the letters form.</summary>
    public int CountPieces(Pattern pattern)
    {
        BeginSearch(avoidedCell: PaddedLayout.NoCell);
        int pieces = 0;
        for (int cell = 0; cell < padded.Size; cell++)
        {
            if (!pattern.IsLetter(cell) || IsVisited(cell))
                continue;
            VisitPiece(pattern, cell);
            pieces++;
        }

        return pieces;
    }

    private void VisitPiece(Pattern pattern, int firstLetter)
    {
        StartQueueAt(firstLetter);
        for (int i = 0; i < queueLength; i++)
        {
            foreach (int step in sideSteps)
            {
                int next = queue[i] + step;
                if (pattern.IsLetter(next) && !IsVisited(next))
                    Visit(next);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outline VisitCluster(Pattern pattern, int firstClue)
    {
        var outline = OutlineOf(firstClue);
        StartQueueAt(firstClue);
        for (int i = 0; i < queueLength; i++)
        {
            foreach (int step in neighbourSteps)
            {
                int next = queue[i] + step;
                if (!pattern.IsClue(next) || IsVisited(next))
                    continue;
                Visit(next);
                outline = outline.Union(OutlineOf(next));
            }
        }

        return outline;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int FirstLetterBeside(Pattern pattern, int cell)
    {
        foreach (int step in sideSteps)
        {
            if (pattern.IsLetter(cell + step))
                return cell + step;
        }

        return PaddedLayout.NoCell;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool AreSideBySide(int cell, int otherCell)
    {
        int distance = Math.Abs(cell - otherCell);
        return distance == 1 || distance == padded.Stride;
    }

    /// <summary>Forgets all visits, and marks one cell as visited so that the search goes around it.</summary>
    private void BeginSearch(int avoidedCell)
    {
        searchNumber++;
        if (searchNumber == int.MaxValue)
        {
            Array.Clear(visitedInSearch);
            searchNumber = 1;
        }

        visitedInSearch[avoidedCell] = searchNumber;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void StartQueueAt(int cell)
    {
        queueLength = 0;
        Visit(cell);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsVisited(int cell) => visitedInSearch[cell] == searchNumber;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Visit(int cell)
    {
        visitedInSearch[cell] = searchNumber;
        queue[queueLength] = cell;
        queueLength++;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Outline OutlineOf(int cell)
    {
        var (row, column) = Math.DivRem(cell, padded.Stride);
        bool isInland = (padded.Inland[cell] & Neighbourhood.Centre) != 0;
        int halves = isInland ? PenaltyTables.HalvesPerCell : 1;
        return new Outline(halves, Top: row, Bottom: row, Left: column, Right: column);
    }

    private Tally CostOf(Outline cluster) => padded.Penalties.Cluster(cluster.Halves, cluster.Extent);

    /// <summary>A cluster's size in halves of a cell, and its bounding box with all four edges included.</summary>
    private readonly record struct Outline(int Halves, int Top, int Bottom, int Left, int Right)
    {
        public int Extent => 1 + Math.Max(Bottom - Top, Right - Left);

        public Outline Union(Outline other) =>
            new(
                Halves + other.Halves,
                Math.Min(Top, other.Top),
                Math.Max(Bottom, other.Bottom),
                Math.Min(Left, other.Left),
                Math.Max(Right, other.Right));
    }
}
