using System.Numerics;
using Islands.Search.Annealing;

namespace Islands.Search.Thesis;

/// <summary>
/// The thesis's fitness function (section 3.2), and a fast copy of <see cref="Scorer"/>. It follows every arrow to rate
/// the words, gathers the clue cells into clusters, and then rates each letter by the words that cover it. A breach of
/// a limit in the rules costs as much as an uncovered letter.
/// </summary>
/// <remarks>
/// Like the thesis it rates the whole mask every time. So that the baseline is not slower than it has to be, it works
/// on flat arrays, allocates nothing, and keeps flags as the numbers 0 and 1 to avoid branches.
/// </remarks>
internal sealed class Rater
{
    /// <summary>A rating is rounded to hundredths of a point.</summary>
    private const int RatingDecimals = 2;

    private readonly PaddedLayout padded;
    private readonly Rules rules;

    /// <summary>The cells that are not cut out.</summary>
    private readonly int[] pageCells;

    /// <summary>By cell: 1 if it is neither cut out nor on a border.</summary>
    private readonly UncheckedArray<byte> isInland;

    /// <summary>In the order of the arrows' bits in <see cref="Cell.Code"/>.</summary>
    private readonly ArrowSteps[] arrows;

    /// <summary>The steps from a cell to its eight neighbours.</summary>
    private readonly int[] neighbourSteps;

    /// <summary>By the length of the word.</summary>
    private readonly UncheckedArray<double> wordPenalties;
    private readonly CoveragePenalties coveragePenalties;

    // Lists of cells, which each rating overwrites.
    private readonly UncheckedArray<int> clueCells;
    private readonly UncheckedArray<int> letterCells;
    private readonly UncheckedArray<int> clusterCells;

    // Facts by cell, which each rating overwrites.
    private readonly UncheckedArray<WordCover> wordsAcross;
    private readonly UncheckedArray<WordCover> wordsDown;
    private readonly UncheckedArray<byte> isLetter;
    private readonly UncheckedArray<byte> isUnvisitedClue;

    public Rater(PaddedLayout padded)
    {
        this.padded = padded;
        rules = padded.Penalties.Rules;

        var layout = padded.Layout;
        pageCells = [.. layout.Positions().Where(at => layout[at] != Cell.CutOut).Select(padded.CellAt)];
        isInland = new(padded.Size);
        foreach (int cell in pageCells)
            isInland[cell] = (byte)((padded.Inland[cell] & Neighbourhood.Centre) != 0 ? 1 : 0);

        int stride = padded.Stride;
        arrows = [.. Arrow.All.Select(arrow => ArrowSteps.Of(arrow, stride))];
        neighbourSteps = [1, -1, stride, -stride, stride + 1, stride - 1, -stride + 1, -stride - 1];

        wordPenalties = TabulateWordPenalties(padded.Penalties);
        coveragePenalties = new CoveragePenalties(rules);

        clueCells = new(padded.Size);
        letterCells = new(padded.Size);
        clusterCells = new(padded.Size);
        wordsAcross = new(padded.Size);
        wordsDown = new(padded.Size);
        isLetter = new(padded.Size);
        isUnvisitedClue = new(padded.Size);
    }

    /// <summary>The penalty. If <paramref name="localRatings"/> is given, each cell's share is added to it.</summary>
    public double Rate(Cell[] cells, double[]? localRatings = null)
    {
        var (clueCount, letterCount) = Load(cells);

        double rating = 0;
        int wordCount = 0;
        foreach (int clue in clueCells.Span[..clueCount])
        {
            int arrowBits = cells[clue].Code;
            while (arrowBits != 0)
            {
                int lowestBit = BitOperations.TrailingZeroCount(arrowBits);
                rating += RateWord(clue, arrows[lowestBit], localRatings);
                wordCount++;
                arrowBits &= arrowBits - 1; // Clears the lowest bit.
            }

            if (isUnvisitedClue[clue] != 0)
                rating += RateCluster(clue, localRatings);
        }

        rating += RateLetters(letterCells.Span[..letterCount], localRatings);

        int doubleCount = wordCount - clueCount;
        double surplusDoubles = Math.Max(0, Math.Ceiling(rules.DoubleExcess(doubleCount, clueCount)));
        rating += surplusDoubles * rules.Uncovered;
        return Math.Round(rating, RatingDecimals);
    }

    private static UncheckedArray<double> TabulateWordPenalties(PenaltyTables tables)
    {
        var penalties = new UncheckedArray<double>(tables.Runs.Length);
        for (int length = 0; length < penalties.Length; length++)
        {
            double breachPenalty = tables.Runs[length].Defects > 0 ? tables.Rules.Uncovered : 0;
            penalties[length] = tables.Rules.WordPenalty(length) + breachPenalty;
        }

        return penalties;
    }

    /// <summary>Resets the facts by cell for a new mask, and lists its clue cells and its letters.</summary>
    private (int ClueCount, int LetterCount) Load(Cell[] cells)
    {
        int clueCount = 0;
        int letterCount = 0;
        foreach (int cell in pageCells)
        {
            int letterFlag = cells[cell].IsLetter ? 1 : 0;
            int clueFlag = 1 - letterFlag;
            isLetter[cell] = (byte)letterFlag;
            isUnvisitedClue[cell] = (byte)clueFlag;
            wordsAcross[cell] = WordCover.None;
            wordsDown[cell] = WordCover.None;

            // The cell is written to the end of both lists, but only the list that it belongs to grows.
            letterCells[letterCount] = cell;
            clueCells[clueCount] = cell;
            letterCount += letterFlag;
            clueCount += clueFlag;
        }

        return (clueCount, letterCount);
    }

    /// <summary>Rates the word of one arrow, and records on its letters that it covers them.</summary>
    private double RateWord(int clue, ArrowSteps arrow, double[]? localRatings)
    {
        int start = clue + arrow.ToFirstLetter;
        int step = arrow.ToNextLetter;
        int length = 0;
        while (isLetter[start + length * step] != 0)
            length++;

        int startsAfterLetter = isLetter[start] & isLetter[start - step];
        double points = wordPenalties[length] + startsAfterLetter * rules.OpenStart;

        var covers = step == 1 ? wordsAcross : wordsDown;
        for (int i = 0; i < length; i++)
        {
            int cell = start + i * step;
            covers[cell] = covers[cell].WithWord(length);
        }

        if (localRatings is not null)
        {
            // The letters share the penalty. If the arrow points at no letter, the clue cell takes it.
            if (length == 0)
                localRatings[clue] += points;
            for (int i = 0; i < length; i++)
                localRatings[start + i * step] += points / length;
        }

        return points;
    }

    /// <summary>Rates coverage, dead ends and long crossings. All words must have been rated before.</summary>
    private double RateLetters(ReadOnlySpan<int> letters, double[]? localRatings)
    {
        // Local copies spare the loop from reading the fields again for every letter.
        var letterFlags = isLetter;
        int stride = padded.Stride;
        int longCrossingOver = rules.LongCrossingOver;
        double longCrossingFactor = rules.LongCrossingFactor;
        double deadEndPenalty = rules.DeadEnd;

        double sum = 0;
        foreach (int cell in letters)
        {
            int left = letterFlags[cell - 1];
            int right = letterFlags[cell + 1];
            int above = letterFlags[cell - stride];
            int below = letterFlags[cell + stride];
            var across = wordsAcross[cell];
            var down = wordsDown[cell];

            int hasOneNeighbour = left + right + above + below == 1 ? 1 : 0;
            int isDeadEnd = isInland[cell] & hasOneNeighbour;

            double points = coveragePenalties.Of(across, down, left | right, above | below);
            points += isDeadEnd * deadEndPenalty;
            if (WordCover.IsLongCrossing(across, down, longCrossingOver))
                points += longCrossingFactor * across.LastLength * down.LastLength;

            sum += points;
            if (localRatings is not null)
                localRatings[cell] += points;
        }

        return sum;
    }

    /// <summary>
    /// Rates the cluster of clue cells around <paramref name="firstClue"/>. It finds them breadth first, and marks them
    /// as visited so that the cluster is rated only once.
    /// </summary>
    private double RateCluster(int firstClue, double[]? localRatings)
    {
        var isUnvisited = isUnvisitedClue;
        isUnvisited[firstClue] = 0;
        clusterCells[0] = firstClue;
        int count = 1;

        // A clue cell on a border counts as half a cell.
        int sizeInHalves = 0;
        int top = int.MaxValue;
        int bottom = 0;
        int left = int.MaxValue;
        int right = 0;
        for (int i = 0; i < count; i++)
        {
            int cell = clusterCells[i];
            sizeInHalves += 1 + isInland[cell];

            var (row, column) = Math.DivRem(cell, padded.Stride);
            top = Math.Min(top, row);
            bottom = Math.Max(bottom, row);
            left = Math.Min(left, column);
            right = Math.Max(right, column);

            foreach (int step in neighbourSteps)
            {
                // Every neighbour is written to the end of the list, but only an unvisited clue cell makes it grow.
                int neighbour = cell + step;
                clusterCells[count] = neighbour;
                count += isUnvisited[neighbour];
                isUnvisited[neighbour] = 0;
            }
        }

        int extent = 1 + Math.Max(bottom - top, right - left);
        var tally = padded.Penalties.Cluster(sizeInHalves, extent);
        double breachPenalty = tally.Defects > 0 ? rules.Uncovered : 0;
        double points = tally.Penalty / (double)Tally.PerPoint + breachPenalty;

        if (localRatings is not null)
        {
            for (int i = 0; i < count; i++)
                localRatings[clusterCells[i]] += points / count + rules.PerClueCell;
        }

        return points + count * rules.PerClueCell;
    }

    /// <summary>An arrow as differences of cell numbers: from the clue cell to its word, and along the word.</summary>
    private readonly record struct ArrowSteps(int ToFirstLetter, int ToNextLetter)
    {
        public static ArrowSteps Of(Arrow arrow, int stride) =>
            new(arrow.Offset.Row * stride + arrow.Offset.Column, arrow.IsAcross ? 1 : stride);
    }
}
