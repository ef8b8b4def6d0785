using System.Globalization;
using Islands.Puzzles.Words;

namespace Islands.Puzzles.Reading;

/// <summary>
/// Reads WordNet's index and data files. A word's clues are the synonyms and the definitions of its senses, the most common
/// first.
/// </summary>
internal static class WordNetReader
{
    private const int MostMegabytes = 64, SensesUsed = 3;

    /// <summary>For words seen in WordNet's tagged texts, other common nouns and the like, and names or abbreviations.</summary>
    private const double Familiar = 60, Ordinary = 40, Name = 25;

    private static readonly string[] PartsOfSpeech = ["noun", "verb", "adj", "adv"];
    private static readonly string[] Unprintable = ["obscene", "offensive", "ethnic slur", "vulgar", "derogatory", "disparaging"];

    public static bool IsFolder(string path) => File.Exists(Path.Combine(path, "data.noun"));

    public static IEnumerable<ListedWord> Read(string folder, Alphabet alphabet) =>
        PartsOfSpeech
            .Where(part => File.Exists(Path.Combine(folder, $"data.{part}")))
            .SelectMany(part => Read(folder, part, alphabet));

    private static IEnumerable<ListedWord> Read(string folder, string part, Alphabet alphabet)
    {
        Dictionary<string, Sense> senses = [];
        foreach (string line in Records(Path.Combine(folder, $"data.{part}")))
        {
            // offset, file, type, number of words in hex, each word with an id, pointers | definition; "examples"
            if (line.Split(" | ", 2) is [var head, var gloss] && head.Split(' ') is [var offset, _, _, var count, .. var rest]
                && int.TryParse(count, NumberStyles.HexNumber, null, out int words) && !Unprintable.Any(gloss.Contains))
            {
                senses[offset] = new Sense(
                    [.. rest.Chunk(2).Take(words).Select(word => Clues.WithoutAsides(word[0].Replace('_', ' ')))],
                    Definition(gloss));
            }
        }

        foreach (string line in Records(Path.Combine(folder, $"index.{part}")))
        {
            // word, type, number of senses, pointers, number of senses again, number of them seen in texts, their offsets
            string[] fields = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
            if (fields.Length < 7 || !int.TryParse(fields[2], out int count) || count < 1 || count >= fields.Length)
                continue;
            string word = fields[0].Replace('_', ' '), answer = alphabet.Spell(word) ?? "";
            var own = fields[^count..].Select(senses.GetValueOrDefault).OfType<Sense>().Take(SensesUsed).ToList();
            if (own.Count == 0)
                continue;
            double score = fields[^(count + 1)] != "0" ? Familiar : own[0].Words.Contains(word) ? Ordinary : Name;
            var clues = own.SelectMany(sense => sense.Words.Prepend(sense.Definition))
                .Where(clue => clue.Length > 2 && !Clues.GivesAway(clue, answer, alphabet));
            yield return new ListedWord(0, word, score, [.. clues.Select(Clues.Capitalised)], NeedsClue: true);
        }
    }

    /// <summary>The licence at the top of each file is indented.</summary>
    private static IEnumerable<string> Records(string path) =>
        TextFile.Read(path, MostMegabytes).Split('\n').Where(line => line is [not ' ', ..]).Select(line => line.TrimEnd());

    private static string Definition(string gloss)
    {
        string first = Clues.WithoutAsides(gloss).Split([";", ": \""], StringSplitOptions.None)[0].Trim();
        return first.Split(' ', 2) is ["a" or "an" or "the", var rest] ? rest : first;
    }

    private sealed record Sense(string[] Words, string Definition);
}
