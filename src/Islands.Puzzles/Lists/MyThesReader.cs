using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Islands.Puzzles.Lists;

/// <summary>Reads a MyThes thesaurus: an encoding, then for each word a line "word|n" and n lines of related terms.</summary>
internal static partial class MyThesReader
{
    /// <summary>Everyday words have many synonyms, so each one adds a little to the score.</summary>
    private const double LeastScore = 35;
    private const int MostSynonymsCounted = 20;

    /// <summary>From the second length on, a term is a compound or a phrase, and explains itself.</summary>
    private const int ShortestPart = 3, LongestRoot = 10;

    /// <summary>Tags of terms that mean something else, or that no paper would print.</summary>
    private static readonly string[] Unsuitable = [.. Headings.Antonym, .. Headings.Unprintable, "unterbegriff"];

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
        Article[] articles = [.. Articles(text)];
        var known = Known(articles);

        // A term's tags are the same wherever it turns up, and there are ten times as many mentions as terms.
        ConcurrentDictionary<string, Term> terms = [];
        Term TermOf(ReadOnlySpan<char> field) =>
            terms.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(field, out var term)
                ? term
                : terms.GetOrAdd(field.ToString(), Term.Of, known);
        var entries = new ListedWord[articles.Length];
        Parallel.For(0, articles.Length, i => entries[i] = EntryOf(articles[i], TermOf, known, alphabet));
        return entries;
    }

    /// <summary>The words that phrases and compounds are made of, which everyday words are.</summary>
    private static HashSet<string> Known(Article[] articles)
    {
        var words = articles.Select(article => article.Word).ToHashSet(StringComparer.OrdinalIgnoreCase)
            .GetAlternateLookup<ReadOnlySpan<char>>();
        HashSet<string> known = new(StringComparer.OrdinalIgnoreCase);
        foreach (string word in words.Set)
        {
            known.UnionWith(word.Contains(' ') ? word.Split(' ') : []);
            for (int cut = ShortestPart; cut <= word.Length - ShortestPart && !word.Contains(' '); cut++)
            {
                if (words.TryGetValue(word.AsSpan(cut), out string? last)
                    && (words.TryGetValue(word.AsSpan(0, cut), out string? first)
                    || (word[cut - 1] is 's' or 'n' && words.TryGetValue(word.AsSpan(0, cut - 1), out first))))
                {
                    known.UnionWith([first, last]);
                }
            }
        }

        return known;
    }

    private static IEnumerable<Article> Articles(string text)
    {
        using var reader = new StringReader(text);
        reader.ReadLine();
        for (int number = 2; reader.ReadLine() is { } line; number++)
        {
            string[] head = line.Split('|');
            var article = new Article(number, head[0], []);
            for (int left = head is [_, var count] && int.TryParse(count, out int senses) ? senses : 0;
                left > 0 && reader.ReadLine() is { } sense; left--, number++)
            {
                article.Senses.Add(sense);
            }

            yield return article;
        }
    }

    private static ListedWord EntryOf(
        Article article, Func<ReadOnlySpan<char>, Term> termOf, HashSet<string> known, Alphabet alphabet)
    {
        List<(List<Term> Terms, Term? Self)> senses = [];
        foreach (string line in article.Senses.Where(
            line => line.IndexOf('|') is >= 0 and var bar && !Has(line[..bar], Unsuitable)))
        {
            List<Term> terms = [];
            var fields = line.AsSpan(line.IndexOf('|') + 1);
            foreach (var field in fields.Split('|'))
                terms.Add(termOf(fields[field]));

            // The word is among its own terms, where its tags and its capitals show.
            senses.Add((terms, terms.Find(term => term.Text.Equals(article.Word, StringComparison.OrdinalIgnoreCase))));
        }

        var decent = senses.FindAll(sense => sense.Self is not { IsUnsuitable: true });
        if (decent.Count == 0 && senses.Count > 0)
            return new ListedWord(article.Line, article.Word, null, []) { Fault = "is marked as coarse" };

        var plain = decent.FindAll(sense => sense.Self is not { Doubts: not Doubts.None });
        bool isEveryday = article.Word.All(char.IsLetter) && (known.Contains(article.Word) || plain.Count > 1)
            && plain.Exists(sense => sense.Self is not { IsColloquial: true });
        var doubts = (plain.Count > 0 || decent.Count == 0 ? Doubts.None : decent[0].Self!.Doubts)
            | (isEveryday ? Doubts.None : Doubts.Rare)
            | ((senses.Count > 0 && 2 * decent.Count <= senses.Count) || senses.Exists(sense => sense.Self is { IsVulgar: true })
                ? Doubts.Coarse
                : Doubts.None);
        string answer = alphabet.Spell(article.Word) ?? "";

        // A colloquial sense with a coarse term is seldom fit to print, even in its other terms.
        var clues = (plain.Count > 0 ? plain : decent)
            .Where(sense => sense.Self is not { IsColloquial: true } || !sense.Terms.Exists(term => term.IsCoarse))
            .SelectMany(sense => sense.Terms.Select(term => (Term: term, Rank: term.Rank + (sense.Self?.Rank ?? 0))))
            .Where(clue => clue.Term is { IsUnsuitable: false, Text.Length: > 2 }).OrderBy(clue => clue.Rank)
            .Select(clue => clue.Term.Text).Distinct().Where(clue => !Fairness.GivesAway(clue, answer, alphabet));
        double score = LeastScore + Math.Min(MostSynonymsCounted, decent.Sum(sense => sense.Terms.Count));
        return new ListedWord(article.Line, article.Word, score, [.. clues.Take(doubts == Doubts.None ? Listing.CluesKept : 3)])
        {
            Doubts = doubts,
            IsFromDictionary = true,
        };
    }

    private static bool Has(string tags, string[] wanted) =>
        tags.Length > 1 && Array.Exists(wanted, tag => tags.Contains(tag, StringComparison.OrdinalIgnoreCase));

    [GeneratedRegex(@"\A[\w-]+ *\r?\n[^|\n]*\|\d+\r?\n[^|\n]*\|")]
    private static partial Regex Start();

    private sealed record Article(int Line, string Word, List<string> Senses);

    /// <summary>
    /// The lower its rank, the better a clue it is: plain synonyms come first, and broader, colloquial or obscure terms later.
    /// </summary>
    private sealed record Term(string Text, Doubts Doubts, int Rank, bool IsUnsuitable, bool IsVulgar)
    {
        public bool IsColloquial { get; private init; }

        public bool IsCoarse { get; private init; }

        public static Term Of(string field, HashSet<string> known)
        {
            var (text, tags) = (Clues.WithoutAsides(field), field.IndexOf('(') is >= 0 and var open ? field[open..] : "");
            var doubts = Has(tags, Headings.Abbreviation)
                || (!text.AsSpan().ContainsAny(' ', '-') && text.Skip(1).Any(char.IsUpper)) ? Doubts.Abbreviation
                : Has(tags, Headings.Rare) ? Doubts.Rare
                : Doubts.None;
            int rank = (doubts != Doubts.None ? 4 : 0)
                + (Has(tags, Headings.Colloquial) ? 3 : 0)
                + (Has(tags, ["oberbegriff", "generic"]) ? 2 : tags.Length > 0 && !Has(tags, ["hauptform"]) ? 1 : 0)
                + (text.Length > Clues.ShortClue ? 3 : 0) + (text.Length >= LongestRoot || known.Contains(text) ? 0 : 1);
            return new Term(text, doubts, rank, Has(tags, Unsuitable) || field.Contains("...", StringComparison.Ordinal),
                Has(tags, ["vulg", "wulg"]))
            {
                IsColloquial = Has(tags, Headings.Colloquial),
                IsCoarse = Has(tags, Headings.Unprintable),
            };
        }
    }
}
