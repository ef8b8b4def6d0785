using System.Text.RegularExpressions;

namespace Islands.Rendering.Typesetting;

/// <summary>Islands sets all text from left to right, so Hebrew or Arabic would come out backwards.</summary>
internal static partial class TextDirection
{
    /// <summary>A single letter, as in a clue about aleph, has no direction.</summary>
    public static bool IsRightToLeft(string text) => RightToLeftLetter().Count(text) > 1;

    /// <summary>Refuses a page with such text, whatever its font.</summary>
    public static void Check(Style style, Puzzle? puzzle)
    {
        Check(style.Title ?? puzzle?.Title, "the title");
        Check(puzzle?.Author, "the author");
        Check(puzzle?.Copyright, "the copyright");
        if (puzzle?.Entries.FirstOrDefault(entry => IsRightToLeft(entry.Clue)) is { } backwards)
            Check(backwards.Clue, $"{backwards.Word.Clue}: the clue");
    }

    private static void Check(string? text, string subject)
    {
        if (text is not null && IsRightToLeft(text))
        {
            throw new InputException(
                $"{subject} {InputException.Quote(text)} runs from right to left, which Islands cannot set; "
                + "reword it, or write an .ipuz or a .jpz for another program");
        }
    }

    /// <summary>Hebrew, Arabic and the scripts that follow them in Unicode, and their presentation forms.</summary>
    [GeneratedRegex(@"[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]")]
    private static partial Regex RightToLeftLetter();
}
