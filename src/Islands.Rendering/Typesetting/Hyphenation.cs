using System.Buffers;
using System.Collections.Concurrent;

namespace Islands.Rendering.Typesetting;

internal enum Dividing
{
    Nowhere,

    /// <summary>Between the parts of a compound, as far as the patterns tell those apart.</summary>
    AtSeams,
    Anywhere,
}

/// <summary>Where words may be divided: by a language's patterns, or else by a rule of thumb.</summary>
internal sealed class Hyphenation(Func<HyphenPatterns?> load)
{
    public const char SoftHyphen = '\u00AD';

    private const int ShortestHead = 2, ShortestTail = 3;

    private static readonly string[] Folders = ["/usr/share/hyphen", "/usr/local/share/hyphen", "/usr/share/myspell"];
    private static readonly SearchValues<char> Vowels = SearchValues.Create("aeiouyäöüåàâéèêëîïôùûáíóúæøаеёиоуыэюяіїє");

    /// <summary>Letters that stand for one sound or start a syllable together, in the languages of the word lists.</summary>
    private static readonly string[] Onsets = "sch ch ck ph sh th qu bl br cl cr dr fl fr gl gr kr pl pr tr".Split(' ');

    private readonly Lazy<HyphenPatterns?> patterns = new(load);
    private readonly ConcurrentDictionary<(string, Dividing), int[]> known = [];

    public static Hyphenation Load(string path)
    {
        var read = HyphenPatterns.Read(path);
        return new(() => read);
    }

    /// <summary>By the patterns that the system has for a language. They are read when the first word needs dividing.</summary>
    public static Hyphenation For(string? language) => new(() =>
    {
        string code = language == "no" ? "nb" : language ?? "";
        string? path = Folders.Where(folder => language is not null && Directory.Exists(folder))
            .SelectMany(folder => new[] { $"hyph_{code}.dic", $"hyph_{code}_{code.ToUpperInvariant()}.dic", $"hyph_{code}_*.dic" }
                .SelectMany(name => Directory.GetFiles(folder, name).Order(StringComparer.Ordinal)))
            .FirstOrDefault(File.Exists);
        try
        {
            return path is null ? null : HyphenPatterns.Read(path);
        }
        catch (InputException)
        {
            // The user did not ask for this file, so it must not cost them a page.
            return null;
        }
    });

    /// <summary>
    /// The lengths of the parts of a word that may end a line with a hyphen. Its own soft hyphens overrule all else.
    /// </summary>
    public int[] Breaks(string word, Dividing where) => where == Dividing.Nowhere ? [] : known.GetOrAdd((word, where), Find);

    /// <summary>Between two vowels, the last consonant or onset goes to the next line.</summary>
    private static bool StartsSyllable(string word, int at)
    {
        int vowel = word.AsSpan(at).IndexOfAny(Vowels) + at;
        if (vowel <= at || word.AsSpan(0, at).IndexOfAny(Vowels) < 0)
            return false;
        string? onset = Array.Find(Onsets, letters => word.AsSpan(0, vowel).EndsWith(letters));
        return at == vowel - (onset?.Length ?? 1);
    }

    private int[] Find((string, Dividing) wanted)
    {
        var (word, where) = wanted;
        if (word.Contains(SoftHyphen))
            return [.. word.Index().Where(one => one.Item == SoftHyphen).Select((one, before) => one.Index - before).Distinct()];
        List<int> breaks = [];
        for (int start = 0, end = 0; start < word.Length; start = ++end)
        {
            while (end < word.Length && char.IsLetter(word[end]))
                end++;
            string letters = word[start..end].ToLowerInvariant();
            var found = letters.Length < ShortestHead + ShortestTail ? []
                : patterns.Value?.Breaks(letters, where)
                    ?? Enumerable.Range(ShortestHead, letters.Length - ShortestHead - ShortestTail + 1)
                    .Where(at => StartsSyllable(letters, at));
            breaks.AddRange(found.Select(at => start + at));
        }

        return [.. breaks];
    }
}
