using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Pages;

/// <summary>A place in an answer where one word of a phrase ends and the next begins.</summary>
internal readonly record struct PhraseBreak(int CellsBefore, bool IsHyphen);

/// <summary>Makes and reads an <see cref="Entry.Enumeration"/>.</summary>
internal static partial class Enumerations
{
    private const string HyphenSigns = "-‐‑–";

    private static readonly SearchValues<char> Hyphens = SearchValues.Create(HyphenSigns);

    /// <summary>What parts the words of a phrase. The second space is the non-breaking one.</summary>
    private static readonly SearchValues<char> Separators = SearchValues.Create(" \u00A0" + HyphenSigns);

    /// <summary>The enumeration of a phrase as an alphabet spells it, or null for a single word.</summary>
    public static string? Of(string phrase, Alphabet alphabet)
    {
        if (!phrase.AsSpan().ContainsAny(Separators))
            return null;

        var enumeration = new StringBuilder();
        int words = 0;
        int endOfLastWord = 0;
        foreach (var part in phrase.AsSpan().SplitAny(Separators))
        {
            if (alphabet.Spell(phrase.AsSpan(part)) is not { } cells)
                continue;

            if (words > 0)
                enumeration.Append(phrase.AsSpan(endOfLastWord..part.Start).ContainsAny(Hyphens) ? '-' : ',');
            enumeration.Append(cells.Length);
            words++;
            endOfLastWord = part.End.Value;
        }

        return words > 1 ? enumeration.ToString() : null;
    }

    /// <summary>The breaks in an answer, from left to right. There are none if the lengths do not add up.</summary>
    public static List<PhraseBreak> BreaksIn(string answer, string? enumeration)
    {
        if (enumeration is null)
            return [];

        List<PhraseBreak> breaks = [];
        int letters = 0;
        foreach (Match part in Part().Matches(enumeration))
        {
            // Other signs, such as the apostrophe of 3'1, do not end a word.
            var signs = part.Groups["signs"].ValueSpan;
            if (letters > 0 && (signs.ContainsAny(Separators) || signs.Contains(',')))
                breaks.Add(new PhraseBreak(letters, IsHyphen: signs.ContainsAny(Hyphens)));
            letters += int.Parse(part.Groups["length"].ValueSpan);
        }

        if (letters == answer.Length)
            return breaks;
        return letters == Scripts.Printed(answer).Length ? CountedInCells(breaks, answer) : [];
    }

    /// <summary>The answer with a space or a hyphen at each break.</summary>
    public static string Phrase(string answer, string? enumeration)
    {
        var phrase = new StringBuilder(answer);
        foreach (var (cellsBefore, isHyphen) in Enumerable.Reverse(BreaksIn(answer, enumeration)))
            phrase.Insert(cellsBefore, isHyphen ? '-' : ' ');
        return phrase.ToString();
    }

    /// <summary>Converts breaks that count both letters of a cell such as the Dutch IJ.</summary>
    private static List<PhraseBreak> CountedInCells(List<PhraseBreak> breaks, string answer)
    {
        List<PhraseBreak> converted = [];
        for (int cells = 1; cells < answer.Length; cells++)
        {
            int letters = Scripts.Printed(answer[..cells]).Length;
            foreach (var found in breaks.Where(one => one.CellsBefore == letters))
                converted.Add(found with { CellsBefore = cells });
        }

        return converted;
    }

    /// <summary>A length of up to four digits, with the signs before it.</summary>
    [GeneratedRegex(@"\G(?<signs>[^0-9]*)(?<length>[1-9][0-9]{0,3})(?![0-9])")]
    private static partial Regex Part();
}
