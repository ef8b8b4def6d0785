using System.Buffers;
using System.Runtime.CompilerServices;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles;

/// <summary>
/// How a language's crosswords spell a word: in capitals, without spaces, and with or without accents.
/// </summary>
public sealed class Alphabet
{
    /// <summary>The most cells that one character becomes, as ß becomes SS.</summary>
    internal const int MaxCellsPerCharacter = 2;

    /// <summary>The longest text that is spelled, in characters. It bounds the buffer on the stack.</summary>
    private const int MaxTextLength = 100;

    /// <summary>The combining acute accent, with which a dictionary may mark a word's stress.</summary>
    private const char StressMark = '\u0301';

    /// <summary>Hyphens, invisible characters and apostrophes, which take no cell.</summary>
    private static readonly SearchValues<char> Ignored = SearchValues.Create("-‐‑–\u00AD\u200B\uFEFF'’‘ʼ`´");

    /// <summary>The capitals of small letters for which .NET has none.</summary>
    private static readonly Dictionary<char, string> MissingCapitals = new()
    {
        ['ß'] = "SS",
        ['ẞ'] = "SS",
        ['ı'] = "I",
        ['\u0390'] = "\u03AA", // Greek iota with dialytika and tonos
        ['\u03B0'] = "\u03AB", // Greek upsilon with dialytika and tonos
        ['ﬀ'] = "FF",
        ['ﬁ'] = "FI",
        ['ﬂ'] = "FL",
    };

    /// <summary>How a language in Latin script spells letters that it lacks and that have no accent to drop.</summary>
    private static readonly Dictionary<char, string> ForeignLetters = new()
    {
        ['Œ'] = "OE",
        ['Æ'] = "AE",
        ['Ø'] = "O",
        ['Ł'] = "L",
        ['Đ'] = "D",
        ['Ĳ'] = "IJ",
        ['Ǉ'] = "LJ",
        ['Ǌ'] = "NJ",
    };

    /// <summary>The language's own spellings of single letters, such as AE for the German Ä.</summary>
    private readonly Dictionary<char, string> letterSpellings;

    /// <summary>Pairs of letters that share one cell, such as the Dutch IJ, each with that cell.</summary>
    private readonly KeyValuePair<string, string>[] digraphs;

    /// <summary>Whether any of <see cref="letterSpellings"/> is for an ASCII letter, as for the Turkish i.</summary>
    private readonly bool respellsAscii;

    private Alphabet(Language? language)
    {
        Language = language;
        var spellings = language?.Spellings ?? new Dictionary<string, string>();
        letterSpellings = spellings
            .Where(spelling => spelling.Key.Length == 1)
            .ToDictionary(spelling => spelling.Key[0], spelling => spelling.Value);
        digraphs = [.. spellings.Where(spelling => spelling.Key.Length > 1)];
        respellsAscii = letterSpellings.Keys.Any(char.IsAscii);
    }

    /// <summary>Keeps every letter as it is, in any script.</summary>
    public static Alphabet Any { get; } = new(null);

    /// <summary>The codes of the languages that <see cref="Of"/> knows, in alphabetical order.</summary>
    public static IReadOnlyList<string> Languages => Language.Codes;

    /// <summary>The code of its language, or null for <see cref="Any"/>.</summary>
    public string? Code => Language?.Code;

    internal Language? Language { get; }

    /// <summary>The alphabet of a language, by its code or its name, such as de, pt-BR or Norwegian.</summary>
    /// <exception cref="InputException">The language is not known.</exception>
    public static Alphabet Of(string language)
    {
        var known = Language.Named(language) ?? throw new InputException(
            $"--language {InputException.Quote(language)} is not one of {string.Join(", ", Languages)}; "
            + "leave it out to keep letters as they are");
        return new Alphabet(known);
    }

    /// <summary>
    /// The alphabet for lists whose language was not chosen: English if the built-in list is among them, so that the
    /// others are spelled as it is, and otherwise <see cref="Any"/>.
    /// </summary>
    /// <param name="paths">The lists, as for <see cref="WordList.Add(string)"/>.</param>
    public static Alphabet DefaultFor(IEnumerable<string> paths) =>
        paths.Any(BuiltInLists.AreNamedBy) ? Of(BuiltInLists.DefaultLanguage) : Any;

    /// <summary>The text as an answer, or null if it has a digit, a sign or a letter that the alphabet lacks.</summary>
    public string? Spell(ReadOnlySpan<char> text)
    {
        if (text.Length > MaxTextLength)
            return null;
        Span<char> answer = stackalloc char[MaxCellsPerCharacter * text.Length];
        int length = Spell(text, answer);
        return length > 0 ? new string(answer[..length]) : null;
    }

    /// <summary>
    /// Writes the answer, which may be twice as long as the text. Returns its length, or -1 if it cannot be spelled.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal int Spell(ReadOnlySpan<char> text, Span<char> answer)
    {
        text = Accents.Composed(text);
        int length = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char letter = text[i];
            if (digraphs.Length > 0 && DigraphCellAt(text[i..]) is { } sharedCell)
            {
                answer[length] = sharedCell;
                length++;
                i++; // Skip the digraph's second letter.
            }
            else if (IsPlainAsciiLetter(letter))
            {
                answer[length] = char.ToUpperInvariant(letter);
                length++;
            }
            else if (!char.IsWhiteSpace(letter) && !Ignored.Contains(letter))
            {
                string? cells = CellsOf(letter);
                if (cells is null)
                    return -1;
                cells.CopyTo(answer[length..]);
                length += cells.Length;
            }
        }

        return length;
    }

    /// <summary>The fast path: whether the letter's cell is just its ASCII capital.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsPlainAsciiLetter(char letter) =>
        char.IsAsciiLetter(letter)
        && (Language is null || Language.IsLatin)
        && !(respellsAscii && letterSpellings.ContainsKey(letter));

    /// <summary>The cell of the digraph that the text starts with, or null if it starts with none.</summary>
    private char? DigraphCellAt(ReadOnlySpan<char> text)
    {
        foreach (var (digraph, cell) in digraphs)
        {
            if (text.StartsWith(digraph, StringComparison.OrdinalIgnoreCase))
                return cell[0];
        }

        return null;
    }

    /// <summary>The cells that one character takes, or null if the alphabet cannot spell it.</summary>
    private string? CellsOf(char letter)
    {
        char capital = char.ToUpperInvariant(letter);
        string? ownSpelling = letterSpellings.GetValueOrDefault(letter) ?? letterSpellings.GetValueOrDefault(capital);
        if (ownSpelling is not null)
            return ownSpelling;
        if (MissingCapitals.TryGetValue(letter, out string? capitals))
            return Spell(capitals);
        if (Language is null)
            return char.IsLetter(capital) ? capital.ToString() : null;

        // Stress is no part of a word's spelling.
        if (letter == StressMark)
            return "";
        if (Language.Letters.Contains(capital) || (Language.IsLatin && char.IsAsciiLetter(capital)))
            return capital.ToString();
        if (Accents.Stripped(capital) is { } bare)
            return CellsOf(bare);
        return Language.IsLatin ? ForeignLetters.GetValueOrDefault(capital) : null;
    }
}
