using System.Text.RegularExpressions;
using Islands.Masks.Files;

namespace Islands.Puzzles.Lists;

/// <summary>The words by which lists label what they hold, in many languages: headings.json.</summary>
internal static partial class Headings
{
    private static readonly JsonField Data = EmbeddedFiles.Json("headings.json");

    private static readonly Dictionary<string, ColumnRole> RolesByWord = LoadRoles();

    private static readonly HashSet<string> TotalLabels = new(WordsOf("total"), StringComparer.OrdinalIgnoreCase);

    /// <summary>A regular expression for the word for across or down in a clue such as "With 5 across".</summary>
    public static string DirectionPattern { get; } = Data["directions"]!.Text();

    /// <summary>A regular expression for the first word of a clue such as "See 12".</summary>
    public static string SeePattern { get; } = Data["see"]!.Text();

    /// <summary>A regular expression for how a clue mentions its own puzzle, as in "this grid".</summary>
    public static string OwnPuzzlePattern { get; } = Data["ownPuzzle"]!.Text();

    /// <summary>Whether a spreadsheet might label a row of sums with this field.</summary>
    public static bool IsTotal(string field) => TotalLabels.Contains(field);

    /// <summary>The role that a heading names, or null. It also knows "Clue 2", "clues" and "word_length".</summary>
    public static ColumnRole? RoleOf(string heading)
    {
        if (heading is "#" or "№")
            return ColumnRole.Other;

        string[] words = WordsIn(heading);
        if (words.Length == 1)
            return RoleOfWord(words[0]);
        if (words.Length != 2)
            return null;

        // "my_word" is a heading, but "last word" could be an entry.
        var roleOfFirst = RoleOfWord(words[0]);
        if (roleOfFirst is null && !heading.Contains('_'))
            return null;

        // The last word decides, as in "word length", but "clue text" is a clue.
        return RoleOfWord(words[1]) ?? (words[1] == "text" ? roleOfFirst : null);
    }

    /// <summary>Whether a column's name says that it holds scores: "Zipf frequency", but not "letter count".</summary>
    public static bool NamesScores(string heading)
    {
        string spaced = CamelCaseHump().Replace(heading, " ");
        var roles = Array.ConvertAll(WordsIn(spaced), RoleOfWord);
        return roles.Contains(ColumnRole.Score) && !roles.Contains(ColumnRole.Other);
    }

    private static string[] WordsIn(string heading)
    {
        // Invariant casing does not lower the Turkish İ.
        string lowered = heading.Replace('İ', 'i').ToLowerInvariant();
        return [.. Word().Matches(lowered).Select(match => match.Value)];
    }

    private static ColumnRole? RoleOfWord(string word)
    {
        if (RolesByWord.TryGetValue(word, out var role))
            return role;
        if (word.EndsWith('s') && RolesByWord.TryGetValue(word[..^1], out var roleOfSingular))
            return roleOfSingular;
        return null;
    }

    /// <summary>The file has each role's words under the role's name in small letters.</summary>
    private static Dictionary<string, ColumnRole> LoadRoles()
    {
        Dictionary<string, ColumnRole> roles = [];
        foreach (var role in Enum.GetValues<ColumnRole>())
        {
            foreach (string word in WordsOf(role.ToString().ToLowerInvariant()))
                roles.Add(word, role);
        }

        return roles;
    }

    private static string[] WordsOf(string key) => Data[key]!.Text().Split(' ');

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();

    [GeneratedRegex(@"(?<=\p{Ll})(?=\p{Lu})")]
    private static partial Regex CamelCaseHump();
}
