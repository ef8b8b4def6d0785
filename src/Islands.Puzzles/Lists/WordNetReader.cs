using System.Buffers;
using static Islands.Puzzles.Lists.WordNetFiles;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Makes a word list of WordNet. A word's clues are the synonyms and definitions of its commonest senses. How familiar it is
/// follows from how often WordNet's tagged texts and its own definitions have it.
/// </summary>
internal sealed class WordNetReader(WordNetFiles files, Alphabet alphabet)
{
    private const int SensesUsed = 3, CluesUsed = 4;

    /// <summary>Nobody thinks of the coarse sense of a word that the tagged texts have this often.</summary>
    private const int CommonCount = 10;

    /// <summary>The least scores of words seen in the tagged texts and of other familiar ones, and those of the rest.</summary>
    private const double Seen = 60, Ordinary = 40, Rare = 30, Name = 25;

    /// <summary>An untagged word that definitions have more often than this is a word of grammar, such as "are".</summary>
    private const int MostUsesUntagged = 400;

    private static readonly SearchValues<char> Vowels = SearchValues.Create("aeiouy"), Numerals = SearchValues.Create("ivxlcdm");

    public static bool IsFolder(string path) => File.Exists(Path.Combine(path, "data.noun"));

    public static IEnumerable<ListedWord> Read(string folder, Alphabet alphabet)
    {
        var files = new WordNetFiles(folder);
        var reader = new WordNetReader(files, alphabet);
        string[] words = [.. files.Words];
        var entries = new ListedWord[words.Length];
        Parallel.For(0, words.Length, i => entries[i] = reader.EntryOf(words[i]));
        return entries;
    }

    /// <summary>The senses in which it is an ordinary word or, if there are none, all of them.</summary>
    private List<Use> UsesOf(string word) =>
        files.UsesOf(word) is var all && all.Count > 1 && all.FindAll(use => use.Sense.Words.Contains(word)) is [_, ..] own
            ? own
            : all;

    private ListedWord EntryOf(string word)
    {
        var uses = UsesOf(word);
        var (doubts, score) = Judge(word, uses);
        if (doubts.HasFlag(Doubts.Coarse) && (uses[0].Sense.IsCoarse || uses[0].Seen == 0))
            return new ListedWord(0, word, null, []) { Fault = "is marked as coarse" };

        // An obscure word is seldom used, so one clue will do.
        List<string> clues = [];
        string? answer = alphabet.Spell(word);
        foreach (string clue in answer is null ? [] : CluesOf(word, uses))
        {
            if (clue.Length > 2 && !Fairness.GivesAway(clue, answer!, alphabet) && Clues.Capitalised(clue) is var fair
                && !clues.Contains(fair))
            {
                clues.Add(fair);
            }

            if (clues.Count == (doubts == Doubts.None ? CluesUsed : 1))
                break;
        }

        return new ListedWord(0, word, score, [.. clues]) { Doubts = doubts, IsFromDictionary = true };
    }

    private (Doubts Doubts, double Score) Judge(string word, List<Use> uses)
    {
        if (uses.Count == 0)
            return (Doubts.Rare, Rare);
        var (main, seen, isCoarse) = (uses[0].Sense, 0, false);
        foreach (var use in uses)
            (seen, isCoarse) = (seen + use.Seen, isCoarse || use.Sense.IsCoarse);
        var coarse = isCoarse && (seen < CommonCount || main.IsCoarse) ? Doubts.Coarse : Doubts.None;
        string spelled = main.Words.Contains(word)
            ? word
            : Array.Find(main.Words, own => own.Equals(word, StringComparison.OrdinalIgnoreCase)) ?? word;
        if (spelled is [_, >= 'A' and <= 'Z', ..] || !word.AsSpan().ContainsAny(Vowels)
            || (!word.AsSpan().ContainsAnyExcept(Numerals) && main.Words.Any(own => char.IsAsciiDigit(own[0]))))
        {
            return (coarse | Doubts.Abbreviation, Name);
        }

        if (spelled != word || main.IsBrand)
            return (coarse | Doubts.Name, Name);
        int mentions = word.AsSpan().ContainsAny(" -'") ? -1 : files.Mentions(word);
        bool isKnown = mentions >= 0
            && (seen > 0 ? seen + mentions + uses.Count > 2 : word.Length > 2 && mentions is >= 3 and < MostUsesUntagged);
        double commonness = 5 * Math.Log(Math.Max(1, seen + mentions / 2.0));
        return !isKnown ? (coarse | Doubts.Rare, Rare)
            : (coarse, Math.Round(seen > 0 ? Seen + Math.Min(30, commonness) : Ordinary + Math.Min(15, commonness)));
    }

    /// <summary>The best first. A sense that is far rarer than the main one is left out.</summary>
    private IEnumerable<string> CluesOf(string word, List<Use> uses)
    {
        List<Sense> senses = [];
        foreach (var use in uses)
        {
            if (!use.Sense.IsCoarse && senses.Count < SensesUsed && 5 * use.Seen >= uses[0].Seen)
                senses.Add(use.Sense);
        }

        // A synonym that the tagged texts lack is often a term of art, such as "cervix" for NECK.
        List<string> untagged = [];
        foreach (var sense in senses)
        {
            foreach (string other in sense.Words.Where(other => other != word && IsKnownIn(sense, other)))
            {
                if (UsesOf(other) is [{ Seen: 0 }, ..] && uses[0].Seen > 0)
                    untagged.Add(other);
                else
                    yield return other;
            }

            if (sense.Definition.Length <= Clues.LongestApt)
                yield return sense.Definition;
        }

        var lengthy = senses.Select(sense => sense.Definition).Where(definition => definition.Length > Clues.LongestApt);
        foreach (string clue in untagged.Concat(lengthy))
            yield return clue;
    }

    private bool IsKnownIn(Sense sense, string word)
    {
        if (!word.All(char.IsLower))
            return false;
        return UsesOf(word) is not [var main, ..] uses || (Judge(word, uses).Doubts == Doubts.None
            && (main.Sense == sense || uses.Exists(use => use.Sense == sense && 2 * use.Seen > main.Seen)));
    }
}
