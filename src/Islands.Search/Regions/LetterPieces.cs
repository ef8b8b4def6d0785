using System.Runtime.CompilerServices;

namespace Islands.Search.Regions;

/// <summary>
/// The pieces of a mask in which the letters hang together by their sides. It numbers the runs across and joins those
/// that touch, which is several times faster than a flood fill.
/// </summary>
internal sealed class LetterPieces
{
    /// <summary>By cell: the number of its run across, counted from 1, or 0 if it is no letter.</summary>
    private readonly int[] runOfCell;

    /// <summary>By run: another run of the same piece, or itself if it stands for the piece.</summary>
    private readonly List<int> parents = [0];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public LetterPieces(Grid mask)
    {
        var codes = mask.Codes;
        int width = mask.Width;
        runOfCell = new int[codes.Length];
        for (int rowStart = 0; rowStart < codes.Length; rowStart += width)
        {
            int run = 0;
            int runAbove = 0;
            for (int cell = rowStart; cell < rowStart + width; cell++)
            {
                if (codes[cell] != Cell.Letter.Code)
                {
                    run = 0;
                    runAbove = 0;
                    continue;
                }

                if (run == 0)
                    run = AddRun();
                runOfCell[cell] = run;
                int above = cell < width ? 0 : runOfCell[cell - width];
                if (above != runAbove && above != 0)
                    Join(run, above);
                runAbove = above;
            }
        }
    }

    public int Count { get; private set; }

    /// <summary>A number that the letters of one piece share, or 0 for a cell that is no letter.</summary>
    public int PieceOf(int cell) => RootOf(runOfCell[cell]);

    /// <summary>
    /// Whether a change keeps the page's letters connected, judged from a cropped part of it. Pieces of letters in the
    /// crop may be joined outside it, so it is enough that no piece is split and no piece is entirely new.
    /// </summary>
    public static bool StayConnected(Grid before, Grid after)
    {
        var piecesAfter = new LetterPieces(after);
        if (piecesAfter.Count == 1)
            return true;

        var piecesBefore = new LetterPieces(before);
        int[] successors = new int[piecesBefore.parents.Count];
        for (int cell = 0; cell < after.Bounds.Size; cell++)
        {
            int oldPiece = piecesBefore.PieceOf(cell);
            int newPiece = piecesAfter.PieceOf(cell);
            if (oldPiece == 0 || newPiece == 0)
                continue;

            bool isSplit = successors[oldPiece] != 0 && successors[oldPiece] != newPiece;
            if (isSplit)
                return false;
            successors[oldPiece] = newPiece;
        }

        return successors.Where(piece => piece != 0).Distinct().Count() == piecesAfter.Count;
    }

    private int AddRun()
    {
        Count++;
        parents.Add(parents.Count);
        return parents.Count - 1;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int RootOf(int run)
    {
        while (parents[run] != run)
        {
            // Skipping a generation on the way keeps later walks short.
            parents[run] = parents[parents[run]];
            run = parents[run];
        }

        return run;
    }

    private void Join(int one, int other)
    {
        int oneRoot = RootOf(one);
        int otherRoot = RootOf(other);
        if (oneRoot == otherRoot)
            return;

        parents[Math.Max(oneRoot, otherRoot)] = Math.Min(oneRoot, otherRoot);
        Count--;
    }
}
