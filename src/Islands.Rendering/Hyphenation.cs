using System.Collections.Concurrent;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>
/// Says where the words of clues may be divided; see <see cref="Style.Hyphenation"/>. A word's own soft hyphens
/// (U+00AD) overrule it.
/// </summary>
public sealed class Hyphenation
{
    internal const char SoftHyphen = '\u00AD';

    /// <summary>A word with fewer letters is never divided.</summary>
    private const int ShortestDividedWord = SyllableRule.MinLettersBefore + SyllableRule.MinLettersAfter;

    /// <summary>Without patterns, words are divided by the <see cref="SyllableRule"/>.</summary>
    private readonly Lazy<HyphenPatterns?> patterns;

    private readonly ConcurrentDictionary<Query, int[]> knownBreaks = [];

    private Hyphenation(Func<HyphenPatterns?> loadPatterns) => patterns = new Lazy<HyphenPatterns?>(loadPatterns);

    /// <summary>Reads the hyphenation patterns of a language.</summary>
    /// <param name="path">A hyph_*.dic file, as office programs use it, or a file of TeX patterns.</param>
    /// <exception cref="InputException">The file cannot be read, or does not hold such patterns.</exception>
    public static Hyphenation Load(string path)
    {
        var patterns = HyphenPatternReader.Read(path);
        return new Hyphenation(() => patterns);
    }

    /// <summary>Uses the system's patterns for a language. They are read when the first word needs dividing.</summary>
    internal static Hyphenation ForLanguage(string? language) =>
        new(() => language is null ? null : SystemHyphenPatterns.For(language));

    internal static string WithoutSoftHyphens(string text) =>
        text.Replace($"{SoftHyphen}", "", StringComparison.Ordinal);

    /// <summary>
    /// The places where a word may be divided with a hyphen. Each is the number of characters before it, not counting
    /// soft hyphens.
    /// </summary>
    internal int[] Breaks(string word, WordDivision division)
    {
        if (division == WordDivision.Nowhere)
            return [];

        return knownBreaks.GetOrAdd(new Query(word, division), FindBreaks);
    }

    private static int[] BreaksAtSoftHyphens(string word)
    {
        List<int> breaks = [];
        int visibleCharacters = 0;
        foreach (char character in word)
        {
            if (character == SoftHyphen)
                breaks.Add(visibleCharacters);
            else
                visibleCharacters++;
        }

        return [.. breaks.Distinct()];
    }

    private int[] FindBreaks(Query query)
    {
        string word = query.Word;
        if (word.Contains(SoftHyphen))
            return BreaksAtSoftHyphens(word);

        // Digits and signs split the word into stretches of letters, and each of those is divided on its own.
        List<int> breaks = [];
        int start = 0;
        while (start < word.Length)
        {
            int end = start;
            while (end < word.Length && char.IsLetter(word[end]))
                end++;

            string letters = word[start..end].ToLowerInvariant();
            foreach (int at in BreaksInLetters(letters, query.Division))
                breaks.Add(start + at);
            start = end + 1;
        }

        return [.. breaks];
    }

    private IEnumerable<int> BreaksInLetters(string letters, WordDivision division)
    {
        if (letters.Length < ShortestDividedWord)
            return [];

        return patterns.Value?.Breaks(letters, division) ?? SyllableRule.Breaks(letters);
    }

    private readonly record struct Query(string Word, WordDivision Division);
}
