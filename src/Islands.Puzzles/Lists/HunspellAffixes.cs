using System.Text;
using System.Text.Unicode;

namespace Islands.Puzzles.Lists;

/// <summary>
/// What a Hunspell .aff file says about the stems of its dictionary: their encoding, how their flags are written, and
/// which of them are words as they stand.
/// </summary>
internal sealed class HunspellAffixes
{
    /// <summary>Hunspell lets an affix carry the flag of one more affix, and no further.</summary>
    private const int MaxAffixesInARow = 2;

    /// <summary>The fields of each line after the first, by that first field.</summary>
    private readonly ILookup<string, string[]> settings;

    /// <summary>The sets of flags that a stem may name by number, from 1. Item 0 is the count of the sets.</summary>
    private readonly string[] flagAliases;

    /// <summary>How flags are written: "num", "long", or otherwise with one character each.</summary>
    private readonly string? flagFormat;

    /// <summary>The flags of what is wrong, coarse, or only part of a compound.</summary>
    private readonly HashSet<string> excludingFlags;

    /// <summary>The flags of what is no word without a further affix.</summary>
    private readonly HashSet<string> needsAffixFlags;

    /// <summary>The flags of affixes that come only in pairs of a prefix and a suffix.</summary>
    private readonly HashSet<string> circumfixFlags;

    /// <summary>The rules that add just what they strip, by their flag.</summary>
    private readonly ILookup<string, Rule> unchangingRules;

    /// <param name="bytes">The file's content, which is empty if the dictionary has no such file.</param>
    public HunspellAffixes(byte[] bytes)
    {
        // The declaration is in ASCII, so the fields are split first and decoded later.
        List<string[]> lines = [.. LinesOf(bytes)];
        DeclaredEncoding = lines.Find(fields => fields[0] == "SET")?[1];
        var declared = DeclaredEncoding is null ? null : DecodedText.EncodingNamed(DeclaredEncoding);
        var encoding = Utf8.IsValid(bytes) ? Encoding.UTF8 : declared ?? Encoding.Latin1;
        settings = lines.ToLookup(
            fields => fields[0], fields => Array.ConvertAll(fields[1..], field => Decoded(field, encoding)));

        flagAliases = [.. ValuesOf("AF")];
        flagFormat = ValuesOf("FLAG").FirstOrDefault();
        excludingFlags = [.. ValuesOf("ONLYINCOMPOUND", "FORBIDDENWORD", "NOSUGGEST")];
        needsAffixFlags = [.. ValuesOf("NEEDAFFIX", "PSEUDOROOT")];
        circumfixFlags = [.. ValuesOf("CIRCUMFIX")];
        unchangingRules = UnchangingRules("PFX").Concat(UnchangingRules("SFX")).ToLookup(rule => rule.Flag);
    }

    /// <summary>The name of the encoding that the file declares, or null.</summary>
    public string? DeclaredEncoding { get; }

    /// <summary>Whether a stem with these flags is a word to use: by itself, or by a rule that leaves it so.</summary>
    public bool IsWord(string stem, string writtenFlags)
    {
        if (excludingFlags.Count == 0 && needsAffixFlags.Count == 0)
            return true;
        return IsWord(stem, FlagsIn(writtenFlags), MaxAffixesInARow);
    }

    /// <summary>The lines with a name and a value. Each character of a field stands for one byte.</summary>
    private static IEnumerable<string[]> LinesOf(byte[] bytes)
    {
        // An editor may have saved the file again, with a byte-order mark or as UTF-16.
        if (TextFile.UnicodeOf(bytes) is { } unicode)
            bytes = Encoding.Convert(unicode, Encoding.UTF8, bytes);
        int start = bytes.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
        return TextLine.AllOf(Encoding.Latin1.GetString(bytes.AsSpan(start)))
            .Select(line => line.Text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries))
            .Where(fields => fields.Length > 1);
    }

    /// <summary>A file in UTF-8 may still have flags of one byte each, which stay apart as Latin-1.</summary>
    private static string Decoded(string field, Encoding encoding)
    {
        if (Ascii.IsValid(field))
            return field;
        byte[] bytes = Encoding.Latin1.GetBytes(field);
        return encoding is UTF8Encoding && !Utf8.IsValid(bytes) ? field : encoding.GetString(bytes);
    }

    /// <summary>A condition has a part for each letter: the letter, a dot for any, or a set such as [^sxz].</summary>
    private static List<string> PartsOf(string condition)
    {
        List<string> parts = [];
        for (int start = 0; start < condition.Length; start += parts[^1].Length)
        {
            int end = condition[start] == '[' ? Math.Max(start, condition.IndexOf(']', start)) : start;
            parts.Add(condition[start..(end + 1)]);
        }

        return parts;
    }

    private bool IsWord(string stem, string[] flags, int affixesLeft)
    {
        if (excludingFlags.Overlaps(flags))
            return false;
        if (!needsAffixFlags.Overlaps(flags))
            return true;
        if (affixesLeft == 0)
            return false;
        return flags
            .SelectMany(flag => unchangingRules[flag])
            .Where(rule => rule.AppliesTo(stem) && !circumfixFlags.Overlaps(rule.NextFlags))
            .Any(rule => IsWord(stem, rule.NextFlags, affixesLeft - 1));
    }

    private IEnumerable<string> ValuesOf(params string[] names) =>
        names.SelectMany(name => settings[name]).Select(values => values[0]);

    /// <summary>A rule's line is <c>SFX flag strip add/flags condition</c>, where 0 stands for no letters.</summary>
    private IEnumerable<Rule> UnchangingRules(string kind)
    {
        foreach (string[] values in settings[kind])
        {
            if (values is not [var flag, var strip, var addWithFlags, .. var rest])
                continue;
            string[] add = addWithFlags.Split('/', 2);
            string stripped = strip == "0" ? "" : strip;
            string added = add[0] == "0" ? "" : add[0];
            if (stripped != added)
                continue;
            string[] nextFlags = add.Length > 1 ? FlagsIn(add[1]) : [];
            yield return new Rule(flag, IsSuffix: kind == "SFX", added, PartsOf(rest.FirstOrDefault("")), nextFlags);
        }
    }

    private string[] FlagsIn(string written)
    {
        if (int.TryParse(written, out int alias) && alias >= 0 && alias < flagAliases.Length)
            written = flagAliases[alias];
        if (flagFormat == "num")
            return written.Split(',');
        int charactersPerFlag = flagFormat == "long" ? 2 : 1;
        return [.. written.Chunk(charactersPerFlag).Select(flag => new string(flag))];
    }

    /// <summary>A rule that leaves a stem as it is.</summary>
    /// <param name="Flag">The flag of the stems that it is for.</param>
    /// <param name="IsSuffix">Whether it looks at the end of the stem, or at its start.</param>
    /// <param name="Affix">The letters that it strips and adds again.</param>
    /// <param name="Condition">What each letter at that end must be.</param>
    /// <param name="NextFlags">The flags that the result has.</param>
    private sealed record Rule(string Flag, bool IsSuffix, string Affix, List<string> Condition, string[] NextFlags)
    {
        public bool AppliesTo(string stem)
        {
            bool hasAffix = IsSuffix ? stem.AsSpan().EndsWith(Affix) : stem.AsSpan().StartsWith(Affix);
            if (!hasAffix || stem.Length < Condition.Count)
                return false;
            string letters = IsSuffix ? stem[^Condition.Count..] : stem;
            return Condition.Zip(letters, Admits).All(isAdmitted => isAdmitted);
        }

        private static bool Admits(string part, char letter) => part switch
        {
            "." => true,
            ['[', '^', .. var excluded, ']'] => !excluded.Contains(letter),
            ['[', .. var allowed, ']'] => allowed.Contains(letter),
            _ => part[0] == letter,
        };
    }
}
