using System.Numerics;
using System.Runtime.CompilerServices;

namespace Islands.Search.Annealing;

/// <summary>Cell-by-cell walks, for the rare questions that a neighbourhood is too small to answer.</summary>
internal sealed class FloodFill(PaddedLayout padded)
{
    /// <summary>Letters that do not meet within this many cells count as parted, which bounds the cost of a move.</summary>
    private const int LongestDetour = 600;

    private readonly int[] visits = new int[padded.Size];
    private readonly int[] queue = new int[padded.Size];
    private readonly int[] sides = [1, -1, padded.Stride, -padded.Stride];
    private readonly int[] around =
        [1, -1, padded.Stride, -padded.Stride, padded.Stride + 1, padded.Stride - 1, 1 - padded.Stride, -1 - padded.Stride];

    private int walk;

    /// <summary>The same as <see cref="Pattern.ClusterCost"/>, for clusters of any size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public Tally JoiningCost(Pattern pattern, int cell)
    {
        Begin(cell);
        var joined = OutlineOf(cell);
        Tally apart = default;
        foreach (int step in around)
        {
            if (!Enter(cell + step, pattern.IsClue(cell + step)))
                continue;
            var cluster = WalkCluster(pattern, cell + step);
            apart += Price(cluster);
            joined += cluster;
        }

        return Price(joined) - apart;
    }

    /// <summary>Whether the letters beside this cell still reach one another without it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool LettersMeetAround(Pattern pattern, int cell)
    {
        ulong letters = pattern.Letters[cell] & ~Neighbourhood.Centre, beside = letters & Neighbourhood.SideNeighbours;
        if (Neighbourhood.SidesMeet(letters))
            return true;

        Begin(cell);
        int count = 0, missing = BitOperations.PopCount(beside) - 1;
        foreach (int step in sides)
        {
            if (count == 0 && Enter(cell + step, pattern.IsLetter(cell + step)))
                queue[count++] = cell + step;
        }

        for (int i = 0; i < count && i < LongestDetour; i++)
        {
            foreach (int step in sides)
            {
                int next = queue[i] + step;
                if (!Enter(next, pattern.IsLetter(next)))
                    continue;
                queue[count++] = next;
                if (sides.AsSpan().Contains(next - cell) && --missing == 0)
                    return true;
            }
        }

        return false;
    }

    /// <summary>The number of side-connected pieces that the letters form.</summary>
    public int CountPieces(Pattern pattern)
    {
        Begin(0);
        int pieces = 0;
        for (int first = 0; first < padded.Size; first++)
        {
            if (!Enter(first, pattern.IsLetter(first)))
                continue;
            pieces++;
            FillPiece(pattern, first);
        }

        return pieces;
    }

    private void FillPiece(Pattern pattern, int first)
    {
        queue[0] = first;
        for (int i = 0, count = 1; i < count; i++)
        {
            foreach (int step in sides)
            {
                if (Enter(queue[i] + step, pattern.IsLetter(queue[i] + step)))
                    queue[count++] = queue[i] + step;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Outline WalkCluster(Pattern pattern, int first)
    {
        var outline = OutlineOf(first);
        queue[0] = first;
        for (int i = 0, count = 1; i < count; i++)
        {
            foreach (int step in around)
            {
                int next = queue[i] + step;
                if (!Enter(next, pattern.IsClue(next)))
                    continue;
                queue[count++] = next;
                outline += OutlineOf(next);
            }
        }

        return outline;
    }

    private void Begin(int avoiding)
    {
        if (++walk == int.MaxValue)
        {
            Array.Clear(visits);
            walk = 1;
        }

        visits[avoiding] = walk;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool Enter(int cell, bool belongs)
    {
        if (!belongs || visits[cell] == walk)
            return false;
        visits[cell] = walk;
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Outline OutlineOf(int cell)
    {
        var (row, column) = Math.DivRem(cell, padded.Stride);
        return new Outline((padded.Inland[cell] & Neighbourhood.Centre) != 0 ? 2 : 1, row, row, column, column);
    }

    private Tally Price(Outline cluster) =>
        padded.Penalties.Cluster(cluster.Halves, 1 + Math.Max(cluster.Bottom - cluster.Top, cluster.Right - cluster.Left));

    private readonly record struct Outline(int Halves, int Top, int Bottom, int Left, int Right)
    {
        public static Outline operator +(Outline a, Outline b) =>
            new(
                a.Halves + b.Halves,
                Math.Min(a.Top, b.Top),
                Math.Max(a.Bottom, b.Bottom),
                Math.Min(a.Left, b.Left),
                Math.Max(a.Right, b.Right));
    }
}
