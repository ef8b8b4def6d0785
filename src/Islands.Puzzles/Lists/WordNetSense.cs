using System.Text.RegularExpressions;

namespace Islands.Puzzles.Lists;

/// <summary>One meaning in WordNet, which calls it a synset: the words that have it, and their definition.</summary>
internal sealed partial class WordNetSense(string[] words, string gloss, int[] usageDomains)
{
    /// <summary>The fewest characters that must remain when a definition is cut short.</summary>
    private const int MinShortenedLength = 11;

    /// <summary>The synonyms, with their capitals.</summary>
    public string[] Words => words;

    /// <summary>The offsets of the noun senses, such as "trade name", that say how this one is used.</summary>
    public int[] UsageDomains => usageDomains;

    /// <summary>WordNet's whole definition, without its examples.</summary>
    public string Gloss => gloss;

    /// <summary>The part of speech as sense keys number it: 1 to 4, or 5 for an adjective that has a head.</summary>
    public int KeyType { get; init; }

    /// <summary>The number of the lexicographers' file that it comes from.</summary>
    public int SourceFile { get; init; }

    /// <summary>For each of its words, the number that tells it from the word's other senses in that file.</summary>
    public byte[] WordIds { get; init; } = [];

    /// <summary>The offset of the adjective that this one is a satellite of, or null.</summary>
    public int? HeadOffset { get; init; }

    public bool IsCoarse { get; set; }

    public bool IsBrand { get; set; }

    /// <summary>The gloss cut down to a clue: its first defining part, without article and elaboration.</summary>
    public string Definition => field ??= DefinitionIn(gloss);

    private static string DefinitionIn(string gloss)
    {
        string text = gloss.Contains('(') ? Clues.WithoutAsides(gloss) : gloss;
        text = FirstDefiningPart(text);
        if (text.Split(' ', 2) is ["a" or "an" or "the", var afterArticle])
            text = afterArticle;
        return text.Length > Clues.ShortClue ? WithoutElaboration(text) : text;
    }

    private static string FirstDefiningPart(string gloss)
    {
        const StringSplitOptions Trimmed = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;
        string[] parts = gloss.Split([';', ':'], Trimmed);
        for (int i = 0; i < parts.Length; i++)
        {
            bool onlyLimitsNextPart = i < parts.Length - 1 && Scope().IsMatch(parts[i]);
            if (!onlyLimitsNextPart && !UsageRemark().IsMatch(parts[i]))
                return parts[i];
        }

        return "";
    }

    private static string WithoutElaboration(string text)
    {
        var elaboration = ElaborationStart().Match(text);
        if (!elaboration.Success || elaboration.Index < MinShortenedLength)
            return text;
        string shortened = text[..elaboration.Index];
        return UnfinishedEnd().IsMatch(shortened) ? text : shortened;
    }

    /// <summary>A part that says how the word is used, or quotes a word after a backtick.</summary>
    [GeneratedRegex(@"^((often |usually )?(used (as|of|in comb|with|to form)|followed by|distinguished from)|.*`)")]
    private static partial Regex UsageRemark();

    /// <summary>A part that says what the word applies to, as the first in "of persons; taken advantage of".</summary>
    [GeneratedRegex(@"^of( \S+){1,3}$")]
    private static partial Regex Scope();

    [GeneratedRegex(
        @",? (especially|such as|as in|e\.g\.|i\.e\.|(usually|often|typically) (\w+ed|\w+ing|in|of|on|with|for|by)) "
        + "|--")]
    private static partial Regex ElaborationStart();

    /// <summary>A last word after which a phrase cannot end.</summary>
    [GeneratedRegex(
        @"\b(an?|the|of|or|and|but|in|to|is|are|that|who|which|with|for|by|more|most|not|as)$",
        RegexOptions.RightToLeft)]
    private static partial Regex UnfinishedEnd();
}
