using System.Text.RegularExpressions;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>Tidies clues, and ranks them by their length.</summary>
internal static partial class Clues
{
    /// <summary>About what a whole cell and half a cell hold in a size that is easy to read.</summary>
    public const int ShortClue = 30, HalfCellClue = 18;

    /// <summary>A clue for the main sense up to this long is better than a shorter one for another.</summary>
    public const int LongestApt = 45;

    /// <summary>The short clues in their own order, which puts the main sense first, and then the others by length.</summary>
    public static IEnumerable<string> BestFirst(IEnumerable<string> clues) =>
        clues.Distinct().OrderBy(clue => Math.Max(ShortClue, clue.Length));

    /// <summary>1 with a short clue, less the longer the shortest one is, and 0 with none.</summary>
    public static float Aptness(string[] clues) =>
        clues.Length == 0 ? 0 : Math.Clamp(ShortClue / (float)clues.Min(clue => clue.Length), 0.4f, 1);

    /// <summary>On one line, and without characters that no page can hold.</summary>
    public static string Tidy(string clue) => Accents.Composed(Blanks().Replace(clue, " ")).Trim().ToString();

    /// <summary>Whether UTF-8 was once read as Windows-1252, or a character was lost on the way.</summary>
    public static bool IsGarbled(string text) => !System.Text.Ascii.IsValid(text) && Mojibake().IsMatch(text);

    public static string WithoutAsides(string clue) => Tidy(Aside().Replace(clue, ""));

    public static string Capitalised(string clue) => char.ToUpperInvariant(clue[0]) + clue[1..];

    [GeneratedRegex(@"[\s\p{Cc}\uFFFE\uFFFF]+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"\uFFFD|â€|[ÃÂ][\u0080-\u009F¡-ª¬®-º¼-¿Ÿœ„]|([ÐÑ][\u0080-\u00BF\u0152-\u2122]){2}")]
    private static partial Regex Mojibake();

    [GeneratedRegex(@"\s*\([^()]*\)")]
    private static partial Regex Aside();
}
