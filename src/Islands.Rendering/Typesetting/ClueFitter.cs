namespace Islands.Rendering.Typesetting;

/// <summary>A clue broken into lines. If it is not whole, it ends in an ellipsis.</summary>
internal sealed record FittedClue(IReadOnlyList<string> Lines, double Size, bool IsWhole);

/// <summary>
/// Wraps a clue into its box in the largest type that fits, and divides words only where that saves a small type.
/// </summary>
internal sealed class ClueFitter(Typeface face, Hyphenation hyphenation)
{
    public const double Leading = 1.02;

    /// <summary>In points. Puzzle magazines go down to about this.</summary>
    public const double SmallestLegible = 4.5;

    private const double LargestPerCell = 0.185, Step = 0.95;

    /// <summary>Type this much smaller is worth keeping a word whole, or dividing it at a seam.</summary>
    private const double WorthOfNoHyphen = 0.8;

    public FittedClue Fit(string clue, Box box, double cellSize)
    {
        string[] words = WordsOf(clue);
        double largest = Math.Max(SmallestLegible, Math.Round(cellSize * LargestPerCell, 2));
        FittedClue? Largest(Dividing divides, double above)
        {
            for (double size = largest; size > above; size = Math.Max(SmallestLegible, Math.Round(size * Step, 2)))
            {
                if (Wrap(words, box, size, divides) is (var lines, true))
                    return new FittedClue(lines, size, IsWhole: true);
                if (size == SmallestLegible)
                    break;
            }

            return null;
        }

        var plain = Largest(Dividing.Nowhere, above: 0);
        var better = Largest(Dividing.AtSeams, above: plain?.Size / WorthOfNoHyphen ?? 0) ?? plain;
        return Largest(Dividing.Anywhere, above: better?.Size / WorthOfNoHyphen ?? 0) ?? better ?? Shortened(words, box);
    }

    /// <summary>Whether <see cref="Fit"/> would keep it whole.</summary>
    public bool Fits(string clue, Box box) =>
        FitsUndivided(clue, box) || Wrap(WordsOf(clue), box, SmallestLegible, Dividing.Nowhere).Fits
        || Wrap(WordsOf(clue), box, SmallestLegible, Dividing.Anywhere).Fits;

    private static string[] WordsOf(string clue) => clue.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    private static string Head(string word, int from, int to) =>
        to == word.Length || word[to - 1] is '-' or '/' ? word[from..to] : word[from..to] + "-";

    /// <summary>The common case, without the cost of making lines, since every word of a list is asked about.</summary>
    private bool FitsUndivided(ReadOnlySpan<char> clue, Box box)
    {
        var (width, used, lines) = (box.Width / SmallestLegible - 1e-9, 0.0, 1);
        foreach (var word in clue.Split(' '))
        {
            double own = face.Width(clue[word]), joined = used == 0 ? own : used + face.Width(" ") + own;
            if (own > width)
                return false;
            (used, lines) = joined <= width ? (joined, lines) : (own, lines + 1);
        }

        return lines <= (int)(box.Height / (SmallestLegible * Leading));
    }

    private FittedClue Shortened(string[] words, Box box)
    {
        var lines = Wrap(words, box, SmallestLegible, Dividing.Anywhere, stopsEarly: false).Lines
            .Take((int)(box.Height / (SmallestLegible * Leading))).ToList();
        for (int i = 0; i < lines.Count; i++)
        {
            string line = i == lines.Count - 1 ? lines[i] + "…" : lines[i];
            while (line.Length > 1 && face.Width(line) > box.Width / SmallestLegible)
                line = line[..^2] + "…";
            lines[i] = line;
        }

        return new FittedClue(lines, SmallestLegible, IsWhole: false);
    }

    /// <summary>A word is divided only if it is too wide for a line of its own.</summary>
    private (List<string> Lines, bool Fits) Wrap(string[] words, Box box, double size, Dividing divides, bool stopsEarly = true)
    {
        var (width, most, space) = (box.Width / size, (int)(box.Height / (size * Leading)), face.Width(" "));
        var (lines, used, fits) = (new List<string> { "" }, 0.0, true);
        foreach (string marked in words)
        {
            string word = marked.Replace($"{Hyphenation.SoftHyphen}", "", StringComparison.Ordinal);
            for (int from = 0; from < word.Length && (fits || !stopsEarly);)
            {
                double room = used == 0 ? width : width - used - space, rest = face.Width(word.AsSpan(from));
                int to = rest <= room ? word.Length
                    : rest <= width ? from
                    : Breaks(marked, word, divides)
                        .LastOrDefault(at => at > from && face.Width(Head(word, from, at)) <= room, from);
                (to, fits) = to == from && used == 0 ? (word.Length, false) : (to, fits);
                if (to > from)
                {
                    lines[^1] += (used == 0 ? "" : " ") + Head(word, from, to);
                    used += (used == 0 ? 0 : space) + rest;
                }

                if ((from = to) < word.Length)
                {
                    lines.Add("");
                    (used, fits) = (0, fits && lines.Count <= most);
                }
            }
        }

        return (lines, fits && lines.Count <= most);
    }

    private IEnumerable<int> Breaks(string marked, string word, Dividing divides) =>
        Enumerable.Range(1, word.Length - 1).Where(at => word[at - 1] is '-' or '/')
            .Concat(hyphenation.Breaks(marked, divides).Where(at => at < word.Length)).Order();
}
