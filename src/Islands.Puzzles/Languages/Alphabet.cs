using System.Buffers;
using System.Runtime.CompilerServices;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles;

/// <summary>How a language's crosswords spell a word: in capitals, without spaces, and with or without accents.</summary>
public sealed class Alphabet
{
    private const int LongestWord = 100;

    private static readonly SearchValues<char> Ignored = SearchValues.Create("-‐‑–\u00AD\u200B\uFEFF'’‘ʼ`´");

    /// <summary>Small letters for which .NET has no capital.</summary>
    private static readonly Dictionary<char, string> Capitals = Table("ßSS ẞSS ıI ΐΪ ΰΫ ﬀFF ﬁFI ﬂFL");

    /// <summary>Letters with no accent to take off, in a language that lacks them.</summary>
    private static readonly Dictionary<char, string> Foreign = Table("ŒOE ÆAE ØO ŁL ĐD ĲIJ");

    private readonly Dictionary<char, string> singles;
    private readonly KeyValuePair<string, string>[] pairs;
    private readonly bool respellsAscii;

    private Alphabet(Language? language)
    {
        Language = language;
        var spellings = language?.Spellings ?? new Dictionary<string, string>();
        singles = spellings.Where(entry => entry.Key.Length == 1).ToDictionary(entry => entry.Key[0], entry => entry.Value);
        respellsAscii = singles.Keys.Any(char.IsAscii);
        pairs = [.. spellings.Where(entry => entry.Key.Length > 1)];
    }

    /// <summary>Keeps every letter as it is, in any script.</summary>
    public static Alphabet Any { get; } = new(null);

    internal Language? Language { get; }

    public static Alphabet Of(string language) =>
        new(Language.Named(language) ?? throw new InputException(
            $"--language {InputException.Quote(language)} is not one of {string.Join(", ", Language.Codes)}; leave it out to keep letters as they are"));

    /// <summary>The text as an answer, or null if it holds a digit, a sign or a letter that the alphabet lacks.</summary>
    public string? Spell(ReadOnlySpan<char> text)
    {
        Span<char> answer = stackalloc char[2 * Math.Min(text.Length, LongestWord)];
        return text.Length <= LongestWord && Spell(text, answer) is > 0 and var length ? new string(answer[..length]) : null;
    }

    /// <summary>Writes the answer, which may be twice as long as the text, and returns its length or else -1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal int Spell(ReadOnlySpan<char> text, Span<char> answer)
    {
        text = Accents.Composed(text);
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char letter = text[i];
            if (pairs.Length > 0 && PairAt(text[i..]) is { } pair)
            {
                (answer[length++], i) = (pair, i + 1);
            }
            else if (char.IsAsciiLetter(letter) && Language?.IsLatin != false && !(respellsAscii && singles.ContainsKey(letter)))
            {
                answer[length++] = char.ToUpperInvariant(letter);
            }
            else if (!char.IsWhiteSpace(letter) && !Ignored.Contains(letter))
            {
                if (CellsOf(letter) is not { } cells)
                    return -1;
                cells.CopyTo(answer[length..]);
                length += cells.Length;
            }
        }

        return length;
    }

    private static Dictionary<char, string> Table(string entries) =>
        entries.Split(' ').ToDictionary(entry => entry[0], entry => entry[1..]);

    private char? PairAt(ReadOnlySpan<char> text)
    {
        foreach (var (pair, cell) in pairs)
        {
            if (text.StartsWith(pair, StringComparison.OrdinalIgnoreCase))
                return cell[0];
        }

        return null;
    }

    private string? CellsOf(char letter)
    {
        char capital = char.ToUpperInvariant(letter);
        if ((singles.GetValueOrDefault(letter) ?? singles.GetValueOrDefault(capital)) is { } own)
            return own;
        if (Capitals.TryGetValue(letter, out string? capitals))
            return Spell(capitals);

        // A dictionary may mark a word's stress, which is no part of its spelling.
        if (letter == '\u0301' && Language is not null)
            return "";
        if (Language is null)
            return char.IsLetter(capital) ? $"{capital}" : null;
        return Language.Letters.Contains(capital) || (Language.IsLatin && char.IsAsciiLetter(capital)) ? $"{capital}"
            : Accents.Stripped(capital) is { } bare ? CellsOf(bare)
            : Language.IsLatin ? Foreign.GetValueOrDefault(capital)
            : null;
    }
}
