namespace Islands.Rendering.Typesetting;

/// <summary>A clue broken into lines. If it is not whole, it ends in an ellipsis.</summary>
internal sealed record FittedClue(IReadOnlyList<string> Lines, double FontSize, bool IsWhole);

/// <summary>
/// Wraps a clue into its box in the largest type that fits. It first tries whole words, then dividing compounds at
/// their seams, and then dividing words anywhere. A later way wins only if it allows much larger type. A clue that fits
/// in none of these ways is cut short.
/// </summary>
internal sealed class ClueFitter(Typeface face, Hyphenation hyphenation)
{
    /// <summary>The smallest font size for a clue, in points. Puzzle magazines go down to about this.</summary>
    public const double SmallestLegible = 4.5;

    /// <summary>The font size that is tried first, in cell sizes.</summary>
    private const double LargestSizePerCell = 0.185;

    /// <summary>Each size that is tried is this share of the one before. A value nearer 1 takes more tries.</summary>
    private const double ShrinkFactor = 0.95;

    /// <summary>Type may shrink to this share of its size to keep a word whole, or to divide it at a seam.</summary>
    private const double AcceptedShrinkage = 0.8;

    private const string Ellipsis = "…";

    /// <summary>From the most readable to the most compact.</summary>
    private static readonly WordDivision[] Divisions =
        [WordDivision.Nowhere, WordDivision.AtCompoundSeams, WordDivision.Anywhere];

    private readonly LineBreaker lineBreaker = new(face, hyphenation);

    public FittedClue Fit(string clue, Box box, double cellSize)
    {
        string[] words = WordsOf(clue);
        double largestSize = LegibleSize(cellSize * LargestSizePerCell);
        FittedClue? best = null;
        foreach (var division in Divisions)
        {
            double sizeToBeat = best is null ? 0 : best.FontSize / AcceptedShrinkage;
            best = LargestFit(words, box, division, largestSize, sizeToBeat) ?? best;
        }

        return best ?? CutShort(words, box);
    }

    /// <summary>Whether <see cref="Fit"/> would keep the clue whole.</summary>
    public bool Fits(string clue, Box box)
    {
        // Every clue of a word list is tested, so the common case must be cheap.
        if (lineBreaker.FitsUndivided(clue, box, SmallestLegible))
            return true;

        string[] words = WordsOf(clue);
        return lineBreaker.Wrap(words, box, SmallestLegible, WordDivision.Nowhere, stopsAtOverflow: true).Fits
            || lineBreaker.Wrap(words, box, SmallestLegible, WordDivision.Anywhere, stopsAtOverflow: true).Fits;
    }

    private static string[] WordsOf(string clue) => clue.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Rounds a font size to a hundredth of a point, and raises it to the smallest legible one.</summary>
    private static double LegibleSize(double size) => Math.Max(SmallestLegible, Math.Round(size, 2));

    /// <summary>Tries ever smaller type. Returns null if no size above <paramref name="sizeToBeat"/> fits.</summary>
    private FittedClue? LargestFit(string[] words, Box box, WordDivision division, double firstSize, double sizeToBeat)
    {
        double size = firstSize;
        while (size > sizeToBeat)
        {
            var wrapped = lineBreaker.Wrap(words, box, size, division, stopsAtOverflow: true);
            if (wrapped.Fits)
                return new FittedClue(wrapped.Lines, size, IsWhole: true);
            if (size == SmallestLegible)
                break;

            size = LegibleSize(size * ShrinkFactor);
        }

        return null;
    }

    /// <summary>As much of the clue as fits in the smallest type, with an ellipsis at its end.</summary>
    private FittedClue CutShort(string[] words, Box box)
    {
        var wrapped = lineBreaker.Wrap(words, box, SmallestLegible, WordDivision.Anywhere, stopsAtOverflow: false);
        var lines = wrapped.Lines.Take(LineBreaker.LinesThatFit(box, SmallestLegible)).ToList();
        if (lines.Count > 0)
            lines[^1] += Ellipsis;

        double lineWidth = box.Width / SmallestLegible;
        return new FittedClue(lines.ConvertAll(line => Truncate(line, lineWidth)), SmallestLegible, IsWhole: false);
    }

    /// <summary>Replaces a line's last two characters with an ellipsis until it is narrow enough.</summary>
    private string Truncate(string line, double lineWidth)
    {
        while (line.Length > 1 && face.Width(line) > lineWidth)
            line = line[..^2] + Ellipsis;
        return line;
    }
}
