using System.Text;
using System.Text.RegularExpressions;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>Tidies clues, and ranks them by their length.</summary>
internal static partial class Clues
{
    /// <summary>About how many characters a whole clue cell holds in a size that is easy to read.</summary>
    public const int ShortClue = 30;

    /// <summary>About how many characters half a clue cell holds in a size that is easy to read.</summary>
    public const int HalfCellClue = 18;

    /// <summary>Up to this many characters, a clue for the main sense beats a shorter one for another sense.</summary>
    public const int LongestMainSenseClue = 45;

    /// <summary>The lowest aptness of an answer that has a clue, so that a long clue still beats none.</summary>
    private const float MinAptness = 0.4f;

    /// <summary>The short clues in their given order (main sense first), and then the rest by length.</summary>
    public static IEnumerable<string> BestFirst(IEnumerable<string> clues) =>
        clues.Distinct().OrderBy(clue => Math.Max(ShortClue, clue.Length));

    /// <summary>How well the shortest clue fits a cell: 1 if it is short, less if it is long, 0 with no clue.</summary>
    public static float Aptness(string[] clues)
    {
        if (clues.Length == 0)
            return 0;
        int shortest = clues.Min(clue => clue.Length);
        return Math.Clamp(ShortClue / (float)shortest, MinAptness, 1);
    }

    /// <summary>The clue on one line, and without characters that no page can hold.</summary>
    public static string Tidy(string clue)
    {
        string oneLine = Blanks().Replace(clue, " ");
        return Accents.Composed(oneLine).Trim().ToString();
    }

    /// <summary>Whether UTF-8 was once read as Windows-1252, or a conversion lost a character.</summary>
    public static bool IsGarbled(string text) => !Ascii.IsValid(text) && Mojibake().IsMatch(text);

    /// <summary>The clue, tidied, without its remarks in parentheses.</summary>
    public static string WithoutAsides(string clue) => Tidy(Aside().Replace(clue, ""));

    public static string Capitalised(string clue) => char.ToUpperInvariant(clue[0]) + clue[1..];

    /// <summary>A run of white space, control characters and noncharacters.</summary>
    [GeneratedRegex(@"[\s\p{Cc}\uFFFE\uFFFF]+")]
    private static partial Regex Blanks();

    /// <summary>The replacement character, or misread UTF-8 for punctuation, Latin accents or Cyrillic.</summary>
    [GeneratedRegex(@"\uFFFD|â€|[ÃÂ][\u0080-\u009F¡-ª¬®-º¼-¿Ÿœ„]|([ÐÑ][\u0080-\u00BF\u0152-\u2122]){2}")]
    private static partial Regex Mojibake();

    [GeneratedRegex(@"\s*\([^()]*\)")]
    private static partial Regex Aside();
}
