using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Islands.Masks.Files;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>Classes the tags in a thesaurus's brackets, as in "(ugs., abwertend)": thesaurus-tags.json.</summary>
internal sealed partial class ThesaurusTags
{
    /// <summary>The key of the tags that count in every language.</summary>
    private const string AnyLanguage = "any";

    private static readonly JsonField Data = EmbeddedFiles.Json("thesaurus-tags.json");

    private static readonly ConcurrentDictionary<string, ThesaurusTags> ByLanguage = [];

    private static readonly Lazy<ThesaurusTags> OfAllLanguages =
        new(() => new ThesaurusTags(Data.Members().Select(member => member.Field)));

    private readonly List<(TermUsage Usage, Regex Tags)> patterns;

    /// <summary>A few thousand different brackets make up a million tags.</summary>
    private readonly ConcurrentDictionary<string, TermUsage> usageByBracket = [];

    private ThesaurusTags(IEnumerable<JsonField> languages)
    {
        var tagsByUsage = languages
            .SelectMany(language => language.Members())
            .GroupBy(member => Enum.Parse<TermUsage>(member.Key, ignoreCase: true), member => member.Field.Text());
        patterns = [.. tagsByUsage.Select(group => (group.Key, PatternFor(string.Join(',', group))))];
    }

    /// <summary>
    /// The tags of one language, since they may be ordinary words in another. If it is not known, those of all.
    /// </summary>
    public static ThesaurusTags For(string? languageCode)
    {
        string key = languageCode is null ? "" : Language.Named(languageCode)?.Code ?? languageCode;
        if (Data[key] is not { } own)
            return OfAllLanguages.Value;
        return ByLanguage.GetOrAdd(key, _ => new ThesaurusTags([own, Data[AnyLanguage]!]));
    }

    /// <summary>What the brackets in a term or in the first field of a sense say.</summary>
    public TermUsage UsageOf(ReadOnlySpan<char> field)
    {
        var usage = TermUsage.None;
        var known = usageByBracket.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var match in Bracket().EnumerateMatches(field))
        {
            var bracket = field.Slice(match.Index, match.Length);
            if (!known.TryGetValue(bracket, out var bracketUsage))
                bracketUsage = usageByBracket.GetOrAdd(bracket.ToString(), Classify);
            usage |= bracketUsage;
        }

        return usage;
    }

    /// <summary>A tag matches whole words, and a * at either end stands for more letters.</summary>
    private static Regex PatternFor(string tags)
    {
        var alternatives = tags
            .Split(',', StringSplitOptions.TrimEntries)
            .Select(tag => Regex.Escape(tag).Replace(@"\*", @"\p{L}*", StringComparison.Ordinal))
            .Select(tag => tag.EndsWith('.') || tag.EndsWith('+') ? tag : $@"{tag}(?!\p{{L}})");
        return new Regex($@"(?<!\p{{L}})(?:{string.Join('|', alternatives)})", RegexOptions.IgnoreCase);
    }

    [GeneratedRegex(@"[(\[][^)\]]*")]
    private static partial Regex Bracket();

    private TermUsage Classify(string bracket)
    {
        var usage = TermUsage.None;
        foreach (var pattern in patterns.Where(pattern => pattern.Tags.IsMatch(bracket)))
            usage |= pattern.Usage;
        return usage;
    }
}
