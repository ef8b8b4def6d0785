using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Makes a word list of a MyThes thesaurus. The file names its encoding, and then has an article for each word: a line
/// "word|n", and n senses of the form "tags|term|term|…". A word's clues are the best terms of its senses. It counts as
/// an everyday word if it has several senses or is part of other entries.
/// </summary>
internal sealed partial class MyThesReader
{
    /// <summary>The score of a word with no synonyms. Everyday words have many, so each one adds a point.</summary>
    private const double BaseScore = 35;

    /// <summary>The most points that synonyms add to the score.</summary>
    private const int MaxSynonymsCounted = 20;

    /// <summary>The fewest letters in a part of a compound. Shorter parts would often match by chance.</summary>
    private const int MinPartLength = 3;

    /// <summary>The fewest characters in a term that serves as a clue.</summary>
    private const int MinClueLength = 3;

    /// <summary>How many clues a word with doubts gets. It is seldom used, so it needs fewer.</summary>
    private const int CluesForDoubtfulWord = 3;

    /// <summary>How many bytes at the start of a file are enough to recognise a thesaurus.</summary>
    private const int RecognisedBytes = 1000;

    private readonly Alphabet alphabet;
    private readonly ThesaurusTags tags;

    /// <summary>The words that phrases and compounds are made of. They tend to be everyday words.</summary>
    private readonly HashSet<string> buildingBlocks;

    /// <summary>A term's tags are the same wherever it turns up, and it does so about ten times.</summary>
    private readonly ConcurrentDictionary<string, MyThesTerm> termCache = [];

    private MyThesReader(Alphabet alphabet, ThesaurusTags tags, HashSet<string> buildingBlocks)
    {
        this.alphabet = alphabet;
        this.tags = tags;
        this.buildingBlocks = buildingBlocks;
    }

    public static bool Recognises(string text) => ThesaurusStart().IsMatch(text);

    /// <summary>The encoding that the first line names, or null if the bytes are not those of a thesaurus.</summary>
    public static string? DeclaredEncoding(byte[] bytes)
    {
        string start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, RecognisedBytes));
        return Recognises(start) ? start.Split('\n')[0].TrimEnd() : null;
    }

    public static IEnumerable<ListedWord> Read(string text, Alphabet alphabet, ThesaurusTags tags)
    {
        var articles = ArticlesIn(text);
        var reader = new MyThesReader(alphabet, tags, BuildingBlocksOf(articles));
        var entries = new ListedWord[articles.Count];
        Parallel.For(0, articles.Count, i => entries[i] = reader.EntryOf(articles[i]));
        return entries;
    }

    private static List<Article> ArticlesIn(string text)
    {
        List<Article> articles = [];
        int sensesLeft = 0;
        foreach (var line in TextLine.AllOf(text).Skip(1))
        {
            if (sensesLeft > 0)
            {
                articles[^1].SenseLines.Add(line.Text);
                sensesLeft--;
                continue;
            }

            string[] head = line.Text.Split('|');
            articles.Add(new Article(line.Number, Word: head[0], SenseLines: []));
            if (head.Length == 2 && int.TryParse(head[1], out int senseCount))
                sensesLeft = senseCount;
        }

        return articles;
    }

    private static HashSet<string> BuildingBlocksOf(List<Article> articles)
    {
        var words = articles.Select(article => article.Word).ToHashSet(StringComparer.OrdinalIgnoreCase);
        HashSet<string> blocks = new(StringComparer.OrdinalIgnoreCase);
        foreach (string word in words)
        {
            if (word.Contains(' '))
                blocks.UnionWith(word.Split(' '));
            else
                AddCompoundParts(word, words, blocks);
        }

        return blocks;
    }

    /// <summary>Adds both parts for each way in which the word splits into two of the thesaurus's words.</summary>
    private static void AddCompoundParts(string compound, HashSet<string> words, HashSet<string> blocks)
    {
        var wordsBySpan = words.GetAlternateLookup<ReadOnlySpan<char>>();
        for (int cut = MinPartLength; cut <= compound.Length - MinPartLength; cut++)
        {
            if (!wordsBySpan.TryGetValue(compound.AsSpan(cut), out string? lastPart))
                continue;

            // An s or an n may link the parts, as in "Arbeitszeit".
            var start = compound.AsSpan(0, cut);
            if (!wordsBySpan.Contains(start) && start[^1] is 's' or 'n')
                start = start[..^1];
            if (wordsBySpan.TryGetValue(start, out string? firstPart))
            {
                blocks.Add(firstPart);
                blocks.Add(lastPart);
            }
        }
    }

    /// <summary>An encoding, the head of an article, and the start of its first sense.</summary>
    [GeneratedRegex(@"\A[\w-]+ *\r?\n[^|\n]*\|\d+ *\r?\n[^|\n]*\|")]
    private static partial Regex ThesaurusStart();

    private ListedWord EntryOf(Article article)
    {
        var senses = SensesOf(article);
        var decent = senses.FindAll(sense => sense.IsDecent);
        if (decent.Count == 0 && senses.Count > 0)
            return ListedWord.Rejected(article.Line, article.Word, "is marked as coarse");

        var ordinary = decent.FindAll(sense => sense.Doubts == Doubts.None);
        var usedSenses = ordinary.Count > 0 ? ordinary : decent;
        var doubts = usedSenses.Count > 0 ? usedSenses[0].Doubts : Doubts.None;
        if (!IsEverydayWord(article.Word, ordinary))
            doubts |= Doubts.Rare;
        bool isOftenIndecent = senses.Count > 0 && 2 * decent.Count <= senses.Count;
        if (isOftenIndecent || senses.Exists(sense => sense.IsVulgar))
            doubts |= Doubts.Coarse;

        int clueCount = doubts == Doubts.None ? Listing.CluesKept : CluesForDoubtfulWord;
        string[] clues = [.. CluesOf(article.Word, usedSenses).Take(clueCount)];
        double score = BaseScore + Math.Min(MaxSynonymsCounted, decent.Sum(sense => sense.Terms.Count));
        return new ListedWord(article.Line, article.Word, score, clues) { Doubts = doubts, IsFromDictionary = true };
    }

    /// <summary>The article's senses, except those whose own tags mark the whole line as unsuitable.</summary>
    private List<Sense> SensesOf(Article article)
    {
        List<Sense> senses = [];
        foreach (string line in article.SenseLines)
        {
            int tagsEnd = line.IndexOf('|');
            if (tagsEnd < 0)
                continue;
            var usage = tags.UsageOf(line.AsSpan(0, tagsEnd));
            if ((usage & TermUsage.Unsuitable) != TermUsage.None)
                continue;

            List<MyThesTerm> terms = [];
            var fields = line.AsSpan(tagsEnd + 1);
            foreach (var range in fields.Split('|'))
                terms.Add(TermOf(fields[range]));
            var headword = terms.Find(term => term.Text.Equals(article.Word, StringComparison.OrdinalIgnoreCase));
            senses.Add(new Sense(terms, headword, usage));
        }

        return senses;
    }

    private MyThesTerm TermOf(ReadOnlySpan<char> field)
    {
        if (termCache.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(field, out var cached))
            return cached;
        string text = field.ToString();
        return termCache.GetOrAdd(text, new MyThesTerm(text, tags.UsageOf(text), buildingBlocks));
    }

    private bool IsEverydayWord(string word, List<Sense> ordinarySenses) =>
        word.All(char.IsLetter)
        && (buildingBlocks.Contains(word) || ordinarySenses.Count > 1)
        && ordinarySenses.Exists(sense => !sense.IsColloquial);

    /// <summary>The terms that are fair clues for the word, best first.</summary>
    private IEnumerable<string> CluesOf(string word, List<Sense> senses)
    {
        List<Candidate> candidates = [];
        foreach (var sense in senses)
        {
            // A colloquial sense with a coarse term is seldom fit to print, even in its other terms.
            if (sense.IsColloquial && sense.Terms.Exists(term => term.IsCoarse))
                continue;
            foreach (var term in sense.Terms)
            {
                if (!term.IsUnsuitable && term.Text.Length >= MinClueLength)
                    candidates.Add(new Candidate(term.Text, term.Penalty + sense.Penalty));
            }
        }

        string answer = alphabet.Spell(word) ?? "";
        return candidates
            .OrderBy(candidate => candidate.Penalty)
            .Select(candidate => candidate.Clue)
            .Distinct()
            .Where(clue => !Fairness.GivesAway(clue, answer, alphabet));
    }

    private sealed record Article(int Line, string Word, List<string> SenseLines);

    private readonly record struct Candidate(string Clue, int Penalty);

    /// <summary>One sense of an article's word.</summary>
    /// <param name="Terms">The terms that have this sense.</param>
    /// <param name="Headword">The article's word among them, where its tags and its capitals show.</param>
    /// <param name="Usage">What the tags of the whole sense say.</param>
    private sealed record Sense(List<MyThesTerm> Terms, MyThesTerm? Headword, TermUsage Usage)
    {
        public bool IsDecent => Headword is null || !Headword.IsUnsuitable;

        public bool IsColloquial => Headword is { IsColloquial: true } || Usage.HasFlag(TermUsage.Colloquial);

        public bool IsVulgar => Headword is { IsVulgar: true };

        public Doubts Doubts => (Headword?.Doubts ?? Doubts.None) | MyThesTerm.DoubtsOf(Usage);

        public int Penalty => (Headword?.Penalty ?? 0) + MyThesTerm.PenaltyOfSense(Usage);
    }
}
