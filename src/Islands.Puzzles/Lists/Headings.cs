using System.Text.RegularExpressions;
using Islands.Masks.Files;

namespace Islands.Puzzles.Lists;

/// <summary>The words by which lists and thesauri label what they hold, in many languages.</summary>
internal static partial class Headings
{
    private static readonly JsonField Data = EmbeddedFiles.Json("headings.json");
    private static readonly Dictionary<string, Role> Roles =
        Enum.GetValues<Role>().SelectMany(role => Words(role.ToString().ToLowerInvariant()).Select(word => (word, role)))
            .ToDictionary();

    private static readonly HashSet<string> Totals = new(Words("total"), StringComparer.OrdinalIgnoreCase);

    /// <summary>Parts of the tags for terms that mean the opposite.</summary>
    public static string[] Antonym { get; } = Words("antonym");

    /// <summary>Parts of the tags for terms that no paper would print.</summary>
    public static string[] Unprintable { get; } = Words("unprintable");

    /// <summary>Parts of the tags for terms that few solvers know, for those of everyday speech, and for abbreviations.</summary>
    public static string[] Rare { get; } = Words("rare");

    public static string[] Colloquial { get; } = Words("colloquial");

    public static string[] Abbreviation { get; } = Words("abbreviation");

    /// <summary>Patterns for how a clue speaks of the puzzle that it was written for.</summary>
    public static string Directions { get; } = Data["directions"]!.Text();

    public static string See { get; } = Data["see"]!.Text();

    public static string OwnPuzzle { get; } = Data["ownPuzzle"]!.Text();

    public static bool IsTotal(string field) => Totals.Contains(field);

    /// <summary>Also of "Clue 2", "clues" and "word_length".</summary>
    public static Role? RoleOf(string heading)
    {
        static Role? Known(string word) =>
            Roles.TryGetValue(word, out var role) || (word.EndsWith('s') && Roles.TryGetValue(word[..^1], out role))
                ? role
                : null;
        string[] words = [.. Word().Matches(heading.Replace('İ', 'i').ToLowerInvariant()).Select(word => word.Value)];
        return words switch
        {
            [] when heading is "#" or "№" => Role.Other,
            [var only] => Known(only),
            [var first, var last] when heading.Contains('_') || Known(first) is not null =>
                Known(last) ?? (last == "text" ? Known(first) : null),
            _ => null,
        };
    }

    private static string[] Words(string key) => Data[key]!.Text().Split(' ');

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Word();
}
