using System.Collections.Frozen;
using System.Globalization;

namespace Islands.Puzzles;

/// <summary>How a language's crosswords spell a word: in capitals, without spaces, and with or without accents.</summary>
public sealed class Alphabet
{
    private const int LongestWord = 100;

    /// <summary>
    /// Each combining mark, then pairs of a letter and that letter with the mark. Invariant globalization does not normalise
    /// text.
    /// </summary>
    private static readonly string[] Marks =
    [
        "\u0300AÀEÈIÌOÒUÙ",
        "\u0301AÁCĆEÉIÍLĹNŃOÓRŔSŚUÚYÝZŹΑΆΕΈΗΉΙΊΟΌΥΎΩΏ",
        "\u0302AÂEÊIÎOÔUÛ",
        "\u0303AÃNÑOÕ",
        "\u0304AĀEĒIĪOŌUŪ",
        "\u0306AĂGĞИЙУЎ",
        "\u0307EĖIİZŻ",
        "\u0308AÄEËIÏOÖUÜYŸЕЁІЇ",
        "\u030AAÅUŮ",
        "\u030BOŐUŰ",
        "\u030CCČDĎEĚNŇRŘSŠTŤZŽ",
        "\u0326SȘTȚ",
        "\u0327CÇSŞTŢ",
        "\u0328AĄEĘ",
    ];

    private static readonly FrozenDictionary<(char Letter, char Mark), char> Composed = Marks
        .SelectMany(line => line.Skip(1).Chunk(2).Select(pair => KeyValuePair.Create((pair[0], line[0]), pair[1])))
        .ToFrozenDictionary();

    /// <summary>What stands for each letter beyond A to Z, or null to keep every letter.</summary>
    private readonly FrozenDictionary<char, string>? spellings;

    private Alphabet(string? own)
    {
        if (own is null)
            return;
        var all = Composed
            .Where(entry => char.IsAsciiLetter(entry.Key.Letter))
            .ToDictionary(entry => entry.Value, entry => $"{entry.Key.Letter}");
        foreach (string spelling in $"ßSS ẞSS ŒOE ÆAE ØO ŁL ĐD {own}".Split(' ', StringSplitOptions.RemoveEmptyEntries))
            all[spelling[0]] = spelling[1..];
        spellings = all.ToFrozenDictionary();
    }

    /// <summary>Keeps every letter as it is, in any script.</summary>
    public static Alphabet Any { get; } = new(null);

    public static Alphabet Of(string language) =>
        language.ToLowerInvariant() switch
        {
            "en" or "english" or "fr" or "french" => new(""),
            "de" or "german" => new("ÄAE ÖOE ÜUE"),
            "sv" or "swedish" => new("ÅÅ ÄÄ ÖÖ ÆÄ ØÖ"),
            _ => throw new InputException(
                $"--language {InputException.Quote(language)} is not one of de, en, fr and sv; leave it out to keep letters as they are"),
        };

    /// <summary>The text as an answer, or null if it holds a digit, a sign or a letter that the alphabet lacks.</summary>
    public string? Spell(ReadOnlySpan<char> text)
    {
        if (text.Length > LongestWord)
            return null;
        Span<char> answer = stackalloc char[2 * text.Length];
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char letter = char.ToUpperInvariant(text[i]);
            if (i + 1 < text.Length
                && char.GetUnicodeCategory(text[i + 1]) == UnicodeCategory.NonSpacingMark
                && Composed.TryGetValue((letter, text[i + 1]), out char whole))
            {
                (letter, i) = (whole, i + 1);
            }

            if (char.IsAsciiLetter(letter) || (spellings is null && char.IsLetter(letter) && letter != 'ʼ'))
            {
                answer[length++] = letter;
            }
            else if (spellings?.GetValueOrDefault(letter) is { } spelling)
            {
                spelling.CopyTo(answer[length..]);
                length += spelling.Length;
            }
            else if (!char.IsWhiteSpace(letter) && !"-‐‑–\u00AD'’‘ʼ`´".Contains(letter))
            {
                return null;
            }
        }

        return length == 0 ? null : new string(answer[..length]);
    }
}
