using System.Runtime.CompilerServices;
using Islands.Masks.Scoring;

namespace Islands.Search.Regions;

/// <summary>
/// Computes an <see cref="AdditiveScore"/> many times faster than the <see cref="Scorer"/>, which also lists each flaw
/// and each cell's share. The coordinator scores every result and every patch with it. A property test ties the two.
/// </summary>
internal sealed class AdditiveScorer
{
    [ThreadStatic]
    private static AdditiveScorer? ofThisThread;

    private readonly FlatMask flat = new();
    private readonly List<int> cluster = [];

    /// <summary>The cell of each flaw that can be told from its surroundings, without the rest of the page.</summary>
    private readonly List<int> flaws = [];
    private Rules rules = Rules.SingleClues;

    /// <summary>By cell: how many words of each direction cover it, and the length of the last of them.</summary>
    private Cover[] covers = [];
    private bool[] isInCluster = [];

    // The parts of the penalty are summed and rounded apart, as the scorer does.
    private double coveragePoints;
    private double lengthPoints;
    private double longCrossingPoints;
    private double clusterPoints;
    private int openStarts;
    private int deadEnds;
    private int clueCells;
    private int doubleCells;

    public static AdditiveScore Score(Grid mask, Rules rules)
    {
        ofThisThread ??= new AdditiveScorer();
        return ofThisThread.Run(mask, rules);
    }

    /// <summary>Where the flaws are that <see cref="AdditiveScore.LocalFlaws"/> counts, in reading order.</summary>
    public static List<Position> FlawPlaces(Grid mask, Rules rules)
    {
        ofThisThread ??= new AdditiveScorer();
        ofThisThread.Run(mask, rules);
        return [.. ofThisThread.flaws.Order().Select(ofThisThread.flat.PositionOf)];
    }

    private static double Rounded(double points) => Math.Round(points, AdditiveScore.PenaltyDecimals);

    private AdditiveScore Run(Grid mask, Rules scoringRules)
    {
        Reset(mask, scoringRules);
        ScoreClueCells();
        ScoreLetters();
        if (rules.LongestChain is { } longest)
            FindChainsOver(mask, longest);

        double penalty = Rounded(coveragePoints) + Rounded(lengthPoints) + Rounded(longCrossingPoints)
            + Rounded(clusterPoints) + Rounded(openStarts * rules.OpenStart) + Rounded(deadEnds * rules.DeadEnd);
        return new AdditiveScore(Rounded(penalty), flaws.Count, clueCells, doubleCells);
    }

    private void Reset(Grid mask, Rules scoringRules)
    {
        rules = scoringRules;
        flat.Load(mask);
        if (covers.Length < flat.Size)
        {
            covers = new Cover[flat.Size];
            isInCluster = new bool[flat.Size];
        }

        Array.Clear(covers, 0, flat.Size);
        Array.Clear(isInCluster, 0, flat.Size);
        coveragePoints = 0;
        lengthPoints = 0;
        longCrossingPoints = 0;
        clusterPoints = 0;
        openStarts = 0;
        deadEnds = 0;
        clueCells = 0;
        doubleCells = 0;
        flaws.Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScoreClueCells()
    {
        ulong allowedCodes = 0;
        foreach (var allowed in rules.ClueCells)
            allowedCodes |= 1UL << allowed.Code;

        var cells = flat.Cells;
        for (int cell = 0; cell < cells.Length; cell++)
        {
            if (!cells[cell].IsClue)
                continue;

            var arrows = cells[cell].Arrows;
            clueCells++;
            doubleCells += arrows.Length - 1;
            if ((allowedCodes & (1UL << cells[cell].Code)) == 0)
                flaws.Add(cell);
            foreach (var arrow in arrows)
                ScoreWord(cell, cell + flat.StepOf(arrow.Offset), arrow.IsAcross);
            if (!isInCluster[cell])
                ScoreCluster(cell);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ScoreWord(int cell, int start, bool isAcross)
    {
        var reach = flat.Reaches[start];
        int length = flat.Cells[start].IsLetter ? 1 + (isAcross ? reach.Right : reach.Down) : 0;
        lengthPoints += rules.WordPenalty(length);
        if (length < 2 || length < rules.ShortestWord || length > rules.LongestWord)
            flaws.Add(cell);
        if (length > 0 && (isAcross ? reach.Left : reach.Up) > 0)
        {
            openStarts++;
            flaws.Add(cell);
        }

        if (isAcross)
        {
            foreach (ref var cover in covers.AsSpan(start, length))
                cover.AddAcross(length);
            return;
        }

        for (int i = 0; i < length; i++)
            covers[start + i * flat.Stride].AddDown(length);
    }

    /// <summary>Collects the clue cells that hang together with this one by sides or corners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScoreCluster(int first)
    {
        var cells = flat.Cells;
        int stride = flat.Stride;
        ReadOnlySpan<int> steps = [-stride - 1, -stride, -stride + 1, -1, 1, stride - 1, stride, stride + 1];
        cluster.Clear();
        cluster.Add(first);
        isInCluster[first] = true;
        int halves = 0;
        for (int i = 0; i < cluster.Count; i++)
        {
            int cell = cluster[i];
            halves += flat.IsBorder(cell) ? 1 : 2;
            foreach (int step in steps)
            {
                if (!cells[cell + step].IsClue || isInCluster[cell + step])
                    continue;
                isInCluster[cell + step] = true;
                cluster.Add(cell + step);
            }
        }

        int size = (halves + 1) / 2;
        int extent = cluster.Count == 1 ? 1 : ExtentOfCluster();
        clusterPoints += rules.ClusterPenalty(size, extent) + cluster.Count * rules.PerClueCell;
        if (size > rules.LargestCluster)
            flaws.Add(first);
    }

    /// <summary>The longer side of its bounding box. Its first cell is in its top row.</summary>
    private int ExtentOfCluster()
    {
        int bottom = 0;
        int left = int.MaxValue;
        int right = 0;
        foreach (int cell in cluster)
        {
            var (row, column) = Math.DivRem(cell, flat.Stride);
            bottom = Math.Max(bottom, row);
            left = Math.Min(left, column);
            right = Math.Max(right, column);
        }

        return 1 + Math.Max(bottom - cluster[0] / flat.Stride, right - left);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScoreLetters()
    {
        var cells = flat.Cells;
        var reaches = flat.Reaches;
        double[]? perCrossing = rules.PerCrossing;
        for (int cell = 0; cell < cells.Length; cell++)
        {
            if (!cells[cell].IsLetter)
                continue;

            var reach = reaches[cell];
            var cover = covers[cell];
            if (cover.AcrossWords == 1 && cover.DownWords == 1)
                ScoreCrossedLetter(cover);
            else
                ScoreOtherLetter(cell, cover, reach);

            if (perCrossing is not null)
                coveragePoints += perCrossing[reach.CrossingIndex];

            int letterSides = OneIfAny(reach.Left) + OneIfAny(reach.Right) + OneIfAny(reach.Up) + OneIfAny(reach.Down);
            if (letterSides == 1 && !flat.IsBorder(cell))
                deadEnds++;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int OneIfAny(int letters) => letters > 0 ? 1 : 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void ScoreCrossedLetter(Cover cover)
    {
        coveragePoints += rules.Crossed;
        if (Math.Min(cover.AcrossLength, cover.DownLength) > rules.LongCrossingOver)
            longCrossingPoints += rules.LongCrossingFactor * cover.AcrossLength * cover.DownLength;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ScoreOtherLetter(int cell, Cover cover, FlatMask.RunReach reach)
    {
        int words = cover.AcrossWords + cover.DownWords;
        if (words != 1)
        {
            coveragePoints += words == 0 ? rules.Uncovered : rules.Overlapped;
            flaws.Add(cell);
            return;
        }

        bool isAcross = cover.AcrossWords == 1;
        bool isEnclosed = (isAcross ? reach.Up + reach.Down : reach.Left + reach.Right) == 0;
        coveragePoints += isEnclosed ? rules.OnceEnclosed : rules.OnceOpen;
        if (!isEnclosed)
            flaws.Add(cell);
        if (rules.LongestUncrossed is { } longest && UncrossedLettersFrom(cell, isAcross) > longest)
            flaws.Add(cell);
    }

    /// <summary>The length of the stretch of uncrossed letters that begins here, or 0 if one began earlier.</summary>
    private int UncrossedLettersFrom(int first, bool isAcross)
    {
        int step = isAcross ? 1 : flat.Stride;
        if (covers[first - step].IsOnlyIn(isAcross))
            return 0;

        int length = 1;
        while (covers[first + length * step].IsOnlyIn(isAcross))
            length++;
        return length;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindChainsOver(Grid mask, int longest)
    {
        var codes = mask.Codes;
        for (int cell = 0; cell < codes.Length; cell++)
        {
            if (!new Cell(codes[cell]).IsClue)
                continue;

            var first = new Position(cell / mask.Width, cell % mask.Width);
            foreach (var step in Chains.Steps)
            {
                if (!mask[first - step].IsClue && Chains.CluesFrom(mask, first, step) > longest)
                    flaws.Add(flat.CellAt(first));
            }
        }
    }

    private struct Cover
    {
        public short AcrossWords;
        public short DownWords;
        public short AcrossLength;
        public short DownLength;

        public void AddAcross(int length)
        {
            AcrossWords++;
            AcrossLength = (short)length;
        }

        public void AddDown(int length)
        {
            DownWords++;
            DownLength = (short)length;
        }

        /// <summary>Whether the cell is in just one word, which runs in this direction.</summary>
        public readonly bool IsOnlyIn(bool isAcross) => AcrossWords + DownWords == 1 && (AcrossWords == 1) == isAcross;
    }
}
