using System.Text;
using Islands.Puzzles.Languages;

namespace Islands.Rendering.Typesetting;

internal static class Printable
{
    /// <summary>The text on one line, with a question mark for each character that the font lacks.</summary>
    /// <param name="text">It keeps its soft hyphens.</param>
    /// <param name="face">The font.</param>
    /// <param name="warn">Hears of a character that is lacking.</param>
    public static string Of(string text, Typeface face, Action<string>? warn = null)
    {
        string printable = string.Concat(Accents.Composed(text).ToString().EnumerateRunes().Select(character =>
            Rune.IsWhiteSpace(character) ? " "
            : character.Value is '\u200B' or '\u2060' or '\uFEFF' ? ""
            : character.Value == Hyphenation.SoftHyphen || (!Rune.IsControl(character) && face.Has(character))
                ? character.ToString()
            : "?"));
        if (printable.Count('?') > text.Count('?'))
        {
            warn?.Invoke(
                $"the font lacks a character of {InputException.Quote(text)}, which is printed as ?; name another with --font");
        }

        return printable;
    }
}
