using System.Globalization;
using System.Text;

namespace Islands.Puzzles.Languages;

/// <summary>
/// Joins letters with their combining accents, and takes accents off. Under invariant globalization .NET does neither,
/// so the table comes from compositions.txt.
/// </summary>
internal static class Accents
{
    /// <summary>The start of Unicode's block of combining diacritical marks.</summary>
    private const char FirstCombiningMark = '\u0300';

    /// <summary>The end of that block.</summary>
    private const char LastCombiningMark = '\u036F';

    /// <summary>The combining mark that turns the kana HA into BA.</summary>
    private const char KanaVoicedMark = '\u3099';

    /// <summary>The combining mark that turns the kana HA into PA.</summary>
    private const char KanaSemiVoicedMark = '\u309A';

    private static readonly Dictionary<(char Letter, char Mark), char> Compositions = LoadCompositions();

    private static readonly Dictionary<char, char> BaseLetters =
        Compositions.ToDictionary(entry => entry.Value, entry => entry.Key.Letter);

    /// <summary>The text with each letter and its combining accents as one character, where there is one.</summary>
    public static ReadOnlySpan<char> Composed(ReadOnlySpan<char> text)
    {
        bool hasMarks = text.ContainsAnyInRange(FirstCombiningMark, LastCombiningMark)
            || text.ContainsAny(KanaVoicedMark, KanaSemiVoicedMark);
        if (!hasMarks)
            return text;

        var composed = new StringBuilder();
        foreach (char character in text)
        {
            if (composed.Length > 0 && Compositions.TryGetValue((composed[^1], character), out char accented))
                composed[^1] = accented;
            else
                composed.Append(character);
        }

        return composed.ToString();
    }

    /// <summary>The letter without its last accent, or null if it has none.</summary>
    public static char? Stripped(char letter) => BaseLetters.TryGetValue(letter, out char bare) ? bare : null;

    /// <summary>After a comment, each line has a mark in hex, a space, and each letter without and with it.</summary>
    private static Dictionary<(char Letter, char Mark), char> LoadCompositions()
    {
        Dictionary<(char Letter, char Mark), char> compositions = [];
        string[] lines = EmbeddedFiles.Text("compositions.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        foreach (string line in lines.Skip(1))
        {
            string[] parts = line.TrimEnd().Split(' ', 2);
            char mark = (char)int.Parse(parts[0], NumberStyles.HexNumber);
            foreach (char[] pair in parts[1].Chunk(2))
                compositions.Add((pair[0], mark), pair[1]);
        }

        return compositions;
    }
}
