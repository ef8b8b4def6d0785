using System.Globalization;
using System.Text;

namespace Islands.Puzzles.Languages;

/// <summary>Joins letters and their accents, and takes them apart. Under invariant globalization, .NET does neither.</summary>
internal static class Accents
{
    private const char FirstMark = '\u0300';

    private static readonly Dictionary<(char Letter, char Mark), char> Joined =
        (from line in EmbeddedFiles.Text("compositions.txt").Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
         let mark = (char)int.Parse(line.AsSpan(0, 4), NumberStyles.HexNumber)
         from pair in line[5..].TrimEnd().Chunk(2)
         select ((pair[0], mark), pair[1])).ToDictionary();

    private static readonly Dictionary<char, char> Bases = Joined.ToDictionary(entry => entry.Value, entry => entry.Key.Letter);

    public static ReadOnlySpan<char> Composed(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyInRange(FirstMark, '\u036F') && !text.ContainsAny('\u3099', '\u309A'))
            return text;
        var composed = new StringBuilder();
        foreach (char character in text)
        {
            if (composed.Length > 0 && Joined.TryGetValue((composed[^1], character), out char whole))
                composed[^1] = whole;
            else
                composed.Append(character);
        }

        return composed.ToString();
    }

    /// <summary>The letter without its last accent, or null if it has none.</summary>
    public static char? Stripped(char letter) => Bases.TryGetValue(letter, out char bare) ? bare : null;
}
