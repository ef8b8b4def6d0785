using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;
using Islands.Puzzles.Pages;

namespace Islands.Puzzles.Lists;

/// <summary>The words and senses in WordNet's index and data files, and the counts in its cntlist.rev.</summary>
internal sealed partial class WordNetFiles
{
    private const int MostMegabytes = 64, MostFields = 200;

    private static readonly string[] PartsOfSpeech = ["noun", "verb", "adj", "adv"];

    /// <summary>The usage domains that mark a sense, by their first word.</summary>
    private static readonly string[] CoarseDomains = ["obscenity", "ethnic slur", "disparagement"],
        Brands = ["trade name", "trademark"];

    /// <summary>Not every such sense has a usage pointer.</summary>
    private static readonly SearchValues<string> Unprintable = SearchValues.Create(
        [
            "obscene", "offensive term", "offensive name", "offensive word", "offensive slang", "considered offensive",
            "offensively", "ethnic slur", "vulgar", "derogatory", "disparaging", "pejorative", "recreational drugs",
            "sexual intercourse", "sexual gratification", "sexual pleasure", "sexual favors", "assault sexually",
            "stimulate sexually", "sexual desire", "sexual activit", "sex organ", "sex acts", "sex against", "masturbat",
            "copulat", "orgasm", "penis", "vagina", "vulva", "erotic", "pornogr", "prostitut",
        ],
        StringComparison.Ordinal);

    private readonly Dictionary<string, List<Use>> uses = [];
    private readonly Dictionary<string, int> mentions = [];

    /// <summary>Lines are picked apart in place, which takes half the time of splitting them.</summary>
    public WordNetFiles(string folder)
    {
        string Text(string name) =>
            Path.Combine(folder, name) is var path && File.Exists(path) ? TextFile.Read(path, MostMegabytes) : "";
        var others = Task.Run(() =>
            (Counts: CountsIn(Text("cntlist.rev")),
                Senses: PartsOfSpeech[1..].Select(part => SensesIn(Text($"data.{part}"))).ToList()));
        var nouns = SensesIn(Text("data.noun"));
        var (counts, senses) = others.GetAwaiter().GetResult();
        senses.Insert(0, nouns);
        var mentioning = Task.Run(() => CountMentions(senses.SelectMany(part => part.Values)));
        foreach (var sense in senses.SelectMany(part => part.Values).Where(sense => sense.Domains.Length > 0))
        {
            string[] domains = Array.ConvertAll(sense.Domains, offset => nouns.GetValueOrDefault(offset)?.Words[0] ?? "");
            (sense.IsCoarse, sense.IsBrand) = (sense.IsCoarse || domains.ContainsAny(CoarseDomains), domains.ContainsAny(Brands));
        }

        foreach (var (part, name) in PartsOfSpeech.Index())
            Index(Text($"index.{name}"), part, senses[part], counts);
        foreach (var own in uses.Values.Where(own => own.Count > 1))
            own.Sort((one, other) => (other.Seen, one.Number, one.Part).CompareTo((one.Seen, other.Number, other.Part)));
        mentioning.GetAwaiter().GetResult();
    }

    /// <summary>In small letters.</summary>
    public IEnumerable<string> Words => uses.Keys;

    /// <summary>The commonest first.</summary>
    public List<Use> UsesOf(string word) => uses.GetValueOrDefault(word) ?? [];

    /// <summary>How often the definitions have the word or its plural.</summary>
    public int Mentions(string word) =>
        mentions.GetValueOrDefault(word) + (word.Length > 3 ? mentions.GetValueOrDefault(word + "s") : 0);

    /// <summary>A line has word%type:…, the sense's number and its count. Type 5 is a kind of adjective.</summary>
    private static Dictionary<(string Word, int Part, int Number), int> CountsIn(string text)
    {
        Dictionary<(string, int, int), int> counts = [];
        foreach (string line in text.Split('\n'))
        {
            if (line.TrimEnd().Split(' ') is [var key, var place, var times] && key.Split('%') is [var word, [var type, ..]]
                && int.TryParse(place, out int number) && int.TryParse(times, out int count))
            {
                counts[(word.Replace('_', ' '), type == '5' ? 2 : type - '1', number)] = count;
            }
        }

        return counts;
    }

    /// <summary>Offset, file, type, number of words in hex, each word with an id, pointers | definition; "examples".</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Dictionary<int, Sense> SensesIn(string text)
    {
        Dictionary<int, Sense> senses = [];
        foreach (var range in text.AsSpan().Split('\n'))
        {
            ReadOnlySpan<char> line = text.AsSpan(range), rest = line;
            int bar = line.IndexOf(" | ");

            // The licence at the top of each file is indented.
            if (bar < 0 || !int.TryParse(Next(ref rest), out int offset) || Next(ref rest).IsEmpty || Next(ref rest).IsEmpty
                || !byte.TryParse(Next(ref rest), NumberStyles.HexNumber, null, out byte count))
            {
                continue;
            }

            string[] words = new string[count];
            for (int i = 0; i < count; i++, Next(ref rest))
                words[i] = Spaced(Next(ref rest) is var word && word.IndexOf('(') is > 0 and var mark ? word[..mark] : word);
            int[] domains = [];
            for (var pointers = line[..bar]; pointers.IndexOf(";u ") is >= 0 and var at;)
            {
                pointers = pointers[(at + 3)..];
                domains = int.TryParse(Next(ref pointers), out int domain) ? [.. domains, domain] : domains;
            }

            var gloss = line[(bar + 3)..];
            gloss = gloss.IndexOf('"') is >= 0 and var example ? gloss[..example] : gloss;
            if (count > 0 && !words.Contains(""))
                senses[offset] = new Sense(words, gloss.Trim().ToString(), domains) { IsCoarse = gloss.ContainsAny(Unprintable) };
        }

        return senses;
    }

    private static ReadOnlySpan<char> Next(scoped ref ReadOnlySpan<char> rest)
    {
        int end = rest.IndexOf(' ');
        var field = end < 0 ? rest : rest[..end];
        rest = end < 0 ? [] : rest[(end + 1)..];
        return field;
    }

    private static string Spaced(ReadOnlySpan<char> word) => word.ToString().Replace('_', ' ');

    /// <summary>
    /// Word, type, number of senses, pointers, number of senses again, number of them seen in texts, their offsets.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Index(string text, int part, Dictionary<int, Sense> senses, Dictionary<(string, int, int), int> counts)
    {
        Span<Range> fields = stackalloc Range[MostFields];
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range).TrimEnd();
            int all = line.Split(fields, ' ');
            if (all < 7 || line[0] == ' ' || !int.TryParse(line[fields[2]], out int count) || count < 1 || count >= all
                || !int.TryParse(line[fields[all - count - 1]], out int tagged))
            {
                continue;
            }

            string word = Spaced(line[fields[0]]);
            var own = CollectionsMarshal.GetValueRefOrAddDefault(uses, word, out _) ??= new(count);
            for (int number = 1; number <= count; number++)
            {
                if (int.TryParse(line[fields[all - count - 1 + number]], out int offset)
                    && senses.TryGetValue(offset, out var sense))
                {
                    own.Add(
                        new Use(sense, part, number, number > tagged ? 0 : counts.GetValueOrDefault((word, part, number), 1)));
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountMentions(IEnumerable<Sense> senses)
    {
        var bySpan = mentions.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (string gloss in senses.Select(sense => sense.Gloss))
        {
            foreach (var word in gloss.AsSpan().SplitAny(" ,;:()"))
                CollectionsMarshal.GetValueRefOrAddDefault(bySpan, gloss.AsSpan(word), out _)++;
        }
    }

    /// <summary>One of a word's senses, with its rank in its part of speech and how often the tagged texts have it.</summary>
    internal readonly record struct Use(Sense Sense, int Part, int Number, int Seen);

    internal sealed partial class Sense(string[] words, string gloss, int[] domains)
    {
        public string[] Words => words;

        /// <summary>The offsets of its usage domains.</summary>
        public int[] Domains => domains;

        public string Gloss => gloss;

        public bool IsCoarse { get; set; }

        public bool IsBrand { get; set; }

        /// <summary>The first part of the gloss that defines anything, up to where it elaborates, without its article.</summary>
        public string Definition => field ??= Shortened(gloss.Contains('(') ? Clues.WithoutAsides(gloss) : gloss);

        private static string Shortened(string gloss)
        {
            string[] parts = gloss.Split([';', ':'], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
            string text = parts.Where((part, i) => !Remark().IsMatch(part) && (i == parts.Length - 1 || !Scope().IsMatch(part)))
                .FirstOrDefault("");
            text = text.Split(' ', 2) is ["a" or "an" or "the", var rest] ? rest : text;
            return text.Length > Clues.ShortClue && Elaboration().Match(text) is { Success: true, Index: > 10 } more
                && !Unfinished().IsMatch(text.AsSpan(0, more.Index))
                ? text[..more.Index]
                : text;
        }

        [GeneratedRegex(@"^((often |usually )?(used (as|of|in comb|with|to form)|followed by|distinguished from)|.*`)")]
        private static partial Regex Remark();

        /// <summary>As in "of persons; taken advantage of".</summary>
        [GeneratedRegex(@"^of( \S+){1,3}$")]
        private static partial Regex Scope();

        [GeneratedRegex(
            @",? (especially|such as|as in|e\.g\.|i\.e\.|(usually|often|typically) (\w+ed|\w+ing|in|of|on|with|for|by)) |--")]
        private static partial Regex Elaboration();

        [GeneratedRegex(
            @"\b(an?|the|of|or|and|but|in|to|is|are|that|who|which|with|for|by|more|most|not|as)$", RegexOptions.RightToLeft)]
        private static partial Regex Unfinished();
    }
}
