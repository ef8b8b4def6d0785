using System.Text;
using Islands.Puzzles.Languages;

namespace Islands.Rendering.Typesetting;

/// <summary>Turns any text into one that a font can print.</summary>
internal static class Printable
{
    private const char ZeroWidthSpace = '\u200B';
    private const char WordJoiner = '\u2060';
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>The text on one line, with a question mark for each character that the font lacks.</summary>
    /// <param name="text">Any text. Its soft hyphens are kept.</param>
    /// <param name="face">The font.</param>
    /// <param name="warn">Gets one warning if the font lacks any character, or the script needs shaping.</param>
    public static string Of(string text, Typeface face, Action<string>? warn = null)
    {
        string composed = Accents.Composed(text).ToString();
        string printable = string.Concat(composed.EnumerateRunes().Select(character => Replacement(character, face)));
        bool lacksCharacter = printable.Count('?') > text.Count('?');
        if (lacksCharacter)
        {
            warn?.Invoke(
                $"the font lacks a character of {InputException.Quote(text)}, which is printed as ?; "
                + "name another with --font");
        }
        else if (ShapingTrouble(composed) is { } trouble)
        {
            warn?.Invoke($"{InputException.Quote(text)} may be printed wrongly: {trouble}");
        }

        return printable;
    }

    /// <summary>A single character of any script is printed right.</summary>
    private static string? ShapingTrouble(string text) =>
        text.Count(character => Scripts.WhyUnsupported([character]) is not null) > 1
            ? Scripts.WhyUnsupported(text)
            : null;

    private static string Replacement(Rune character, Typeface face)
    {
        if (Rune.IsWhiteSpace(character))
            return " ";
        if (character.Value is ZeroWidthSpace or WordJoiner or ByteOrderMark)
            return "";
        if (character.Value == Hyphenation.SoftHyphen)
            return character.ToString();
        if (Rune.IsControl(character) || !(face.Has(character) || face.StandInFor(character) is not null))
            return "?";
        return character.ToString();
    }
}
