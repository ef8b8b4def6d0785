using System.Buffers;

namespace Islands.Rendering;

/// <summary>A clue broken into lines. If it is not whole, it ends in an ellipsis.</summary>
internal sealed record FittedClue(IReadOnlyList<string> Lines, double Size, bool IsWhole);

/// <summary>
/// Wraps a clue into its box in the largest type that fits, and divides words only where that saves a small type.
/// </summary>
internal static class ClueFitter
{
    public const double Leading = 1.02;

    /// <summary>In points. Puzzle magazines go down to about this.</summary>
    public const double SmallestLegible = 4.5;

    private const double LargestPerCell = 0.185, Step = 0.95;

    /// <summary>A whole word in type this much smaller is preferred to a divided one.</summary>
    private const double WorthOfNoHyphen = 0.8;

    private static readonly SearchValues<char> Vowels = SearchValues.Create("aeiouyäöüåàâéèêëîïôùûáíóúæøаеёиоуыэюяіїє");

    /// <summary>Letters that stand for one sound or start a syllable together, in the languages of the word lists.</summary>
    private static readonly string[] Onsets =
    [
        "sch",
        "ch",
        "ck",
        "ph",
        "sh",
        "th",
        "qu",
        "bl",
        "br",
        "cl",
        "cr",
        "dr",
        "fl",
        "fr",
        "gl",
        "gr",
        "kr",
        "pl",
        "pr",
        "tr",
    ];

    public static FittedClue Fit(string clue, Box box, double cellSize)
    {
        List<double> sizes = [];
        for (double size = cellSize * LargestPerCell; size > SmallestLegible; size *= Step)
            sizes.Add(Math.Round(size, 2));
        sizes.Add(SmallestLegible);

        FittedClue? Largest(bool divides) =>
            sizes
                .Select(size => new FittedClue(Wrap(clue, box.Width / size, divides), size, IsWhole: true))
                .FirstOrDefault(fit =>
                    fit.Lines.Count <= LinesIn(box, fit.Size)
                    && fit.Lines.All(line => Typeface.Width(line) * fit.Size <= box.Width));
        FittedClue? plain = Largest(divides: false), divided = plain?.Size == sizes[0] ? null : Largest(divides: true);
        return (plain?.Size >= WorthOfNoHyphen * (divided?.Size ?? 0) ? plain : divided) ?? Shortened(clue, box);
    }

    private static int LinesIn(Box box, double size) => (int)(box.Height / (size * Leading));

    private static FittedClue Shortened(string clue, Box box)
    {
        double width = box.Width / SmallestLegible;
        var lines = Wrap(clue, width, divides: true).Take(LinesIn(box, SmallestLegible)).ToList();
        for (int i = 0; i < lines.Count; i++)
        {
            string line = i == lines.Count - 1 ? lines[i] + "…" : lines[i];
            while (line.Length > 1 && Typeface.Width(line) > width)
                line = line[..^2] + "…";
            lines[i] = line;
        }

        return new FittedClue(lines, SmallestLegible, IsWhole: false);
    }

    /// <summary>A word is divided only if it is too wide for a line of its own. The width is in font sizes.</summary>
    private static List<string> Wrap(string clue, double width, bool divides)
    {
        List<string> lines = [];
        string line = "";
        foreach (string word in clue.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            for (string rest = word; rest.Length > 0;)
            {
                string start = line.Length == 0 ? "" : line + " ";
                int cut = Typeface.Width(start + rest) <= width ? rest.Length
                    : Typeface.Width(rest) <= width ? 0
                    : Breaks(rest, divides).LastOrDefault(at => Typeface.Width(start + Head(rest, at)) <= width);
                cut = cut == 0 && line.Length == 0 ? rest.Length : cut;
                (line, rest) = (cut == 0 ? line : start + Head(rest, cut), rest[cut..]);
                if (rest.Length == 0)
                    continue;
                lines.Add(line);
                line = "";
            }
        }

        return [.. lines, line];
    }

    private static string Head(string word, int length) =>
        length == word.Length || word[length - 1] is '-' or '/' ? word[..length] : word[..length] + "-";

    private static IEnumerable<int> Breaks(string word, bool divides) =>
        Enumerable
            .Range(1, word.Length - 1)
            .Where(at =>
                word[at - 1] is '-' or '/'
                || (divides && at >= 2 && at <= word.Length - 3 && StartsSyllable(word.ToLowerInvariant(), at)));

    /// <summary>
    /// A rule of thumb, not a dictionary: between two vowels, the last consonant or onset goes to the next line.
    /// </summary>
    private static bool StartsSyllable(string word, int at)
    {
        int vowel = word.AsSpan(at).IndexOfAny(Vowels) + at;
        if (vowel <= at || word.AsSpan(0, at).IndexOfAny(Vowels) < 0 || !word[(at - 1)..vowel].All(char.IsLetter))
            return false;
        string? onset = Array.Find(Onsets, letters => word.AsSpan(0, vowel).EndsWith(letters));
        return at == vowel - (onset?.Length ?? 1);
    }
}
