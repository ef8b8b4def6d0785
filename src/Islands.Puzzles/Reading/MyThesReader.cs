using System.Text.RegularExpressions;
using Islands.Puzzles.Words;

namespace Islands.Puzzles.Reading;

/// <summary>Reads a MyThes thesaurus: an encoding, then for each word a line "word|n" and n lines of related terms.</summary>
internal static partial class MyThesReader
{
    private const int TermsUsed = 6;

    /// <summary>Everyday words have many synonyms, so each one adds a little to the score.</summary>
    private const double LeastScore = 35;
    private const int MostSynonymsCounted = 20;

    /// <summary>Tags of terms that mean something else, or that no paper would print.</summary>
    private static readonly string[] Unsuitable = [.. Headings.Antonym, .. Headings.Unprintable, "unterbegriff", "..."];

    public static string? Find(string folder) =>
        Directory.GetFiles(folder, "th_*.dat").Where(file => new FileInfo(file).LinkTarget is null).ToList() is [var only]
            ? only
            : null;

    public static bool Recognises(string text) => Start().IsMatch(text);

    /// <summary>The first line, if the bytes are those of a thesaurus.</summary>
    public static string? EncodingOf(byte[] bytes) =>
        System.Text.Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, 1000)) is var start && Recognises(start)
            ? start.Split('\n')[0].TrimEnd()
            : null;

    public static IEnumerable<ListedWord> Read(string text, Alphabet alphabet)
    {
        using var reader = new StringReader(text);
        reader.ReadLine();
        for (int number = 2; reader.ReadLine() is { } line; number++)
        {
            string[] head = line.Split('|');
            int senses = head.Length == 2 && int.TryParse(head[1], out int count) ? count : 0, first = number;
            List<string> terms = [];
            for (; senses > 0 && reader.ReadLine()?.Split('|') is [var label, .. var related]; senses--, number++)
            {
                terms.AddRange(
                    Array.Exists(Unsuitable, tag => label.Contains(tag, StringComparison.OrdinalIgnoreCase)) ? [] : related);
            }

            // The word is among its own terms, where its tags show.
            string answer = alphabet.Spell(head[0]) ?? "";
            var suitable = terms.Where(term => !Array.Exists(Unsuitable, tag => HasTag(term, tag)));
            if (answer.Length > 0
                && terms.Find(term => term.StartsWith(head[0] + " (", StringComparison.OrdinalIgnoreCase)) is { } self
                && !suitable.Contains(self))
            {
                continue;
            }

            var clues = suitable
                .Select(Clues.WithoutAsides)
                .Where(clue => clue.Length > 2 && !Clues.GivesAway(clue, answer, alphabet))
                .Take(TermsUsed);
            yield return new ListedWord(
                first,
                head[0],
                LeastScore + Math.Min(MostSynonymsCounted, terms.Count),
                [.. clues],
                NeedsClue: true);
        }
    }

    private static bool HasTag(string term, string tag) =>
        term.AsSpan(
                tag == "..." ? 0
                : term.IndexOf('(') is >= 0 and var open ? open
                : term.Length)
            .Contains(tag, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"\A[\w-]+ *\r?\n[^|\n]*\|\d+\r?\n[^|\n]*\|")]
    private static partial Regex Start();
}
