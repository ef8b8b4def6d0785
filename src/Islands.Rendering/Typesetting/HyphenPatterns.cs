using System.Text;
using Islands.Puzzles.Lists;

namespace Islands.Rendering.Typesetting;

/// <summary>
/// Liang's hyphenation patterns, from a hyph_*.dic or a TeX file. Such a .dic may have two levels: the first parts compounds, and
/// the second divides each part.
/// </summary>
internal sealed class HyphenPatterns
{
    private const int MostMegabytes = 32, LongestPattern = 100;

    private readonly List<Dictionary<string, byte[]>> levels = [[]];
    private readonly Dictionary<string, int> least = [];

    public static HyphenPatterns Read(string path)
    {
        byte[] bytes = TextFile.ReadBytes(path, MostMegabytes);
        string first = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 40)).Split('\n', '\r')[0].Trim();
        var lines = DecodedText.Of(bytes, path, null, null, declared: first).Text.Split('\n', StringSplitOptions.TrimEntries);
        var read = new HyphenPatterns();
        bool isException = false;
        foreach (string line in lines.Skip(DecodedText.EncodingNamed(lines[0]) is null ? 0 : 1)
            .Where(line => line is [not '#', ..]))
        {
            string[] fields = line.Split('%')[0].Split([' ', '\t', '{', '}'], StringSplitOptions.RemoveEmptyEntries);
            if (fields is [var key, var value] && key.EndsWith("HYPHENMIN", StringComparison.Ordinal)
                && int.TryParse(value, out int letters))
            {
                read.least[key] = letters;
            }
            else if (fields is ["NEXTLEVEL"])
            {
                read.levels.Add([]);
            }
            else if (!(isException = fields is [['\\', ..] command, ..] ? command != @"\patterns" : isException)
                && fields is not ["NOHYPHEN", ..])
            {
                Array.ForEach(fields, read.Add);
            }
        }

        var all = read.levels.SelectMany(level => level.Values).ToList();
        return all.Count > 0 && 2 * all.Count(weights => weights.Any(weight => weight > 0)) > all.Count
            ? read
            : throw new InputException($"{path}: this is not a file of hyphenation patterns, such as hyph_de_DE.dic");
    }

    /// <summary>For a word in small letters, the lengths of the parts that may end a line.</summary>
    public IEnumerable<int> Breaks(string word, Dividing where)
    {
        int Least(string key) => Math.Max(2, least.GetValueOrDefault(key));
        int[] seams = levels.Count > 1 ? [0, .. Odd(word, levels[0]), word.Length] : [0, word.Length];
        var inner = seams.Zip(seams.Skip(1)).SelectMany(part => Odd(word[part.First..part.Second], levels[^1])
            .Where(at => at >= 2 && at <= part.Second - part.First - 2).Select(at => part.First + at));
        return seams.Concat(where == Dividing.AtSeams ? [] : inner)
            .Where(at => at >= Least("LEFTHYPHENMIN") && at <= word.Length - Least("RIGHTHYPHENMIN")).Order();
    }

    /// <summary>The places between letters where the highest weight of any pattern that matches is odd.</summary>
    private static IEnumerable<int> Odd(string word, Dictionary<string, byte[]> level)
    {
        var (text, patterns) = ($".{word}.", level.GetAlternateLookup<ReadOnlySpan<char>>());
        byte[] highest = new byte[text.Length + 1];
        for (int start = 0; start < text.Length; start++)
        {
            for (int length = 1; length <= Math.Min(LongestPattern, text.Length - start); length++)
            {
                for (int i = 0; patterns.TryGetValue(text.AsSpan(start, length), out byte[]? weights) && i <= length; i++)
                    highest[start + i] = Math.Max(highest[start + i], weights[i]);
            }
        }

        return Enumerable.Range(1, Math.Max(0, word.Length - 1)).Where(at => highest[at + 1] % 2 == 1);
    }

    /// <summary>A pattern with a slash changes the spelling, as in the old Zuk-ker, and is left out.</summary>
    private void Add(string pattern)
    {
        if (pattern.Length > LongestPattern || pattern.AsSpan().ContainsAny('/', '\\') || pattern.All(char.IsAsciiDigit))
            return;
        string letters = string.Concat(pattern.Where(character => !char.IsAsciiDigit(character)));
        byte[] weights = new byte[letters.Length + 1];
        int at = 0;
        foreach (char character in pattern)
        {
            if (char.IsAsciiDigit(character))
                weights[at] = (byte)(character - '0');
            else
                at++;
        }

        levels[^1][letters] = weights;
    }
}
