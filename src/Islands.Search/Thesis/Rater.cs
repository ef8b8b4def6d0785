using System.Numerics;
using Islands.Search.Annealing;

namespace Islands.Search.Thesis;

/// <summary>
/// The thesis's fitness function (3.2). Like the thesis it rates the whole mask every time, but on flat arrays and without
/// allocating, so that the baseline is not slower than it has to be. A breach of a house limit costs as much as an uncovered
/// letter.
/// </summary>
internal sealed class Rater
{
    /// <summary>A cover counts its words from this bit on, and holds the length of the last below it.</summary>
    private const int OneWord = 1 << 20;

    private readonly PaddedLayout padded;
    private readonly Rules rules;
    private readonly int[] page;
    private readonly UncheckedArray<int> clues;
    private readonly UncheckedArray<int> letters;
    private readonly UncheckedArray<int> across;
    private readonly UncheckedArray<int> down;
    private readonly UncheckedArray<byte> isLetter;
    private readonly UncheckedArray<byte> isOpenClue;
    private readonly UncheckedArray<byte> isInland;
    private readonly UncheckedArray<int> cluster;
    private readonly UncheckedArray<double> wordPenalties;

    /// <summary>
    /// By the words across (0, 1, more), the words down, and whether there are letters beside it in its row and column.
    /// </summary>
    private readonly UncheckedArray<double> coveragePenalties = new(36);
    private readonly (int Offset, int Step)[] arrows;
    private readonly int[] around;

    public Rater(PaddedLayout padded)
    {
        (this.padded, rules) = (padded, padded.Penalties.Rules);
        int size = padded.Size, stride = padded.Stride;
        page = [.. padded.Layout.Positions().Where(at => padded.Layout[at] != Cell.CutOut).Select(padded.CellAt)];
        (clues, letters, across, down, cluster) = (new(size), new(size), new(size), new(size), new(size));
        (isLetter, isOpenClue, isInland) = (new(size), new(size), new(size));
        foreach (int cell in page)
            isInland[cell] = (byte)(padded.Inland[cell] / Neighbourhood.Centre % 2);
        arrows = [.. Arrow.All.Select(arrow => (arrow.Offset.Row * stride + arrow.Offset.Column, arrow.IsAcross ? 1 : stride))];
        around = [1, -1, stride, -stride, stride + 1, stride - 1, 1 - stride, -1 - stride];

        wordPenalties = new(padded.Penalties.Runs.Length);
        for (int length = 0; length < wordPenalties.Length; length++)
            wordPenalties[length] = rules.WordPenalty(length) + (padded.Penalties.Runs[length].Defects > 0 ? rules.Uncovered : 0);
        for (int i = 0; i < coveragePenalties.Length; i++)
        {
            coveragePenalties[i] = (i / 12, i / 4 % 3) switch
            {
                (0, 0) => rules.Uncovered,
                (1, 1) => rules.Crossed,
                (1, 0) => (i & 1) == 0 ? rules.OnceEnclosed : rules.OnceOpen,
                (0, 1) => (i & 2) == 0 ? rules.OnceEnclosed : rules.OnceOpen,
                _ => rules.Overlapped,
            };
        }
    }

    /// <summary>The penalty. If <paramref name="local"/> is given, each cell's share is added to it.</summary>
    public double Rate(Cell[] cells, double[]? local = null)
    {
        int clueCount = 0, letterCount = 0;
        foreach (int cell in page)
        {
            int letter = cells[cell].IsLetter ? 1 : 0;
            (isLetter[cell], isOpenClue[cell], across[cell], down[cell]) = ((byte)letter, (byte)(1 - letter), 0, 0);
            letters[letterCount] = clues[clueCount] = cell;
            letterCount += letter;
            clueCount += 1 - letter;
        }

        double rating = 0;
        int words = 0;
        foreach (int clue in clues.Span[..clueCount])
        {
            for (int held = cells[clue].Code; held != 0; held &= held - 1, words++)
                rating += RateWord(clue, arrows[BitOperations.TrailingZeroCount(held)], local);
            if (isOpenClue[clue] != 0)
                rating += RateCluster(clue, local);
        }

        double surplusDoubles = Math.Max(0, Math.Ceiling(rules.DoubleExcess(words - clueCount, clueCount)));
        return Math.Round(rating + RateLetters(letters.Span[..letterCount], local) + surplusDoubles * rules.Uncovered, 2);
    }

    private double RateWord(int clue, (int Offset, int Step) arrow, double[]? local)
    {
        int start = clue + arrow.Offset, step = arrow.Step, length = 0;
        while (isLetter[start + length * step] != 0)
            length++;
        double points = wordPenalties[length] + (isLetter[start] & isLetter[start - step]) * rules.OpenStart;
        var covers = step == 1 ? across : down;
        for (int i = 0; i < length; i++)
            covers[start + i * step] = (covers[start + i * step] & -OneWord) + OneWord + length;

        for (int i = 0; local is not null && i < Math.Max(1, length); i++)
            local[length == 0 ? clue : start + i * step] += points / Math.Max(1, length);
        return points;
    }

    private double RateLetters(ReadOnlySpan<int> cells, double[]? local)
    {
        var (letter, stride, longOver, deadEnd, crossing) = (
            isLetter,
            padded.Stride,
            rules.LongCrossingOver,
            rules.DeadEnd,
            rules.LongCrossingFactor);
        double sum = 0;
        foreach (int cell in cells)
        {
            int left = letter[cell - 1], right = letter[cell + 1], above = letter[cell - stride], below = letter[cell + stride];
            int inRow = across[cell], inColumn = down[cell];
            double points = coveragePenalties[Words(inRow) * 12 + Words(inColumn) * 4 + (left | right) * 2 + (above | below)]
                + (isInland[cell] & (left + right + above + below == 1 ? 1 : 0)) * deadEnd;
            if (inRow > OneWord + longOver & inColumn > OneWord + longOver & (inRow | inColumn) < 2 * OneWord)
                points += crossing * (inRow - OneWord) * (inColumn - OneWord);
            sum += points;
            if (local is not null)
                local[cell] += points;
        }

        return sum;

        static int Words(int cover) => (cover >= OneWord ? 1 : 0) + (cover >= 2 * OneWord ? 1 : 0);
    }

    private double RateCluster(int first, double[]? local)
    {
        var open = isOpenClue;
        (cluster[0], open[first]) = (first, 0);
        int count = 1, halves = 0, top = int.MaxValue, bottom = 0, left = int.MaxValue, right = 0;
        for (int i = 0; i < count; i++)
        {
            int cell = cluster[i];
            var (row, column) = Math.DivRem(cell, padded.Stride);
            (top, bottom, left, right) = (
                Math.Min(top, row),
                Math.Max(bottom, row),
                Math.Min(left, column),
                Math.Max(right, column));
            halves += 1 + isInland[cell];
            foreach (int step in around)
            {
                cluster[count] = cell + step;
                count += open[cell + step];
                open[cell + step] = 0;
            }
        }

        var price = padded.Penalties.Cluster(halves, 1 + Math.Max(bottom - top, right - left));
        double points = price.Penalty / (double)Tally.PerPoint + (price.Defects > 0 ? rules.Uncovered : 0);
        for (int i = 0; local is not null && i < count; i++)
            local[cluster[i]] += points / count + rules.PerClueCell;
        return points + count * rules.PerClueCell;
    }
}
