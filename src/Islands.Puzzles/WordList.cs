using System.Runtime.InteropServices;
using System.Text;
using Islands.Puzzles.Index;
using Islands.Puzzles.Lists;
using Islands.Puzzles.Pages;

namespace Islands.Puzzles;

/// <summary>
/// The answers of one or more lists. An answer that is in several keeps its highest score and all its clues. Add no
/// words while a search runs on the list.
/// </summary>
public sealed class WordList(Alphabet alphabet)
{
    private readonly Dictionary<string, Listing> listings = [];
    private readonly List<string> unusableEntries = [];

    /// <summary>Counts the changes, so that an index that is out of date can be told.</summary>
    private int version;
    private CachedVocabulary? cached;

    /// <summary>How the answers are spelled.</summary>
    public Alphabet Alphabet => alphabet;

    public int Count => listings.Count;

    /// <summary>The answers as a page spells them.</summary>
    public IReadOnlyCollection<string> Answers => listings.Keys;

    /// <summary>The entries that could not become answers, as they were written.</summary>
    public IReadOnlyList<string> UnusableEntries => unusableEntries;

    internal IReadOnlyDictionary<string, Listing> Listings => listings;

    /// <summary>The clues' language code: the alphabet's, or else that of a dictionary among the lists.</summary>
    internal string? Language { get; set; } = alphabet.Language?.Code;

    internal bool HasClues => listings.Values.Any(listing => listing.Clues.Length > 0);

    /// <summary>The clues for a word in any spelling, the best first. Empty if the list lacks the word.</summary>
    public IReadOnlyList<string> CluesOf(string answer)
    {
        // One of the answers is taken as it is, since spelling it again could join two of its cells.
        string? spelled = listings.ContainsKey(answer) ? answer : alphabet.Spell(answer);
        return spelled is not null && listings.TryGetValue(spelled, out var listing) ? listing.Clues : [];
    }

    /// <summary>
    /// Reads a word list, a workbook, a puzzle, a WordNet folder, or a MyThes thesaurus or folder. Unless a file has
    /// that name, <c>builtin</c> is the built-in list with clues: German for that alphabet, and English for the English
    /// one or <see cref="Alphabet.Any"/>.
    /// </summary>
    public WordListReport Add(string path) => Add(path, new ListFormat()).Report;

    /// <summary>The same for a file whose encoding or columns are known, with a full account of the reading.</summary>
    public ListReading Add(string path, ListFormat format) =>
        Add(new ListReading(path, new ListFiles(alphabet, format).Open(path)), format);

    /// <summary>The same for the content of a file. The <paramref name="name"/> stands for it in messages.</summary>
    public ListReading Add(byte[] content, string name)
    {
        var format = new ListFormat();
        return Add(new ListReading(name, new ListFiles(alphabet, format).Open(content, name)), format);
    }

    /// <summary>Adds one word, or another clue for it.</summary>
    /// <param name="word">A word or phrase, in any case.</param>
    /// <param name="clue">Its clue, if it has one.</param>
    /// <param name="score">On any scale. Higher scores are preferred.</param>
    /// <returns>False if it cannot be an answer, and went to the <see cref="UnusableEntries"/>.</returns>
    public bool AddWord(string word, string? clue = null, double? score = null)
    {
        if (score is { } number && !double.IsFinite(number))
            throw new InputException($"the score of {InputException.Quote(word)} is not a number");
        return TryAdd(new ListedWord(Line: 0, word, score, clue is null ? [] : [clue]), reading: null);
    }

    internal ListReading AddText(string text, string name, ListFormat? format = null)
    {
        format ??= new ListFormat();
        var sources = new ListFiles(alphabet, format).Open(Encoding.UTF8.GetBytes(text), name);
        return Add(new ListReading(name, sources), format);
    }

    /// <summary>Takes in what a saved list held.</summary>
    internal void Restore(IEnumerable<KeyValuePair<string, Listing>> saved, IEnumerable<string> unusable)
    {
        version++;
        unusableEntries.AddRange(unusable);
        foreach (var (answer, listing) in saved)
            listings[answer] = listing;
    }

    /// <summary>Indexing a large list takes seconds, so the vocabulary for the latest constraints is kept.</summary>
    internal Vocabulary VocabularyFor(WordConstraints constraints)
    {
        var key = new VocabularyKey(
            constraints,
            version,
            constraints.Theme?.version,
            constraints.ThemePool?.version,
            constraints.Frequencies?.version);
        var latest = cached;
        if (latest?.Key != key)
        {
            latest = new CachedVocabulary(key, new Vocabulary(this, constraints));
            cached = latest;
        }

        return latest.Vocabulary;
    }

    internal static int? CheckedDistance(int? repeatDistance) =>
        repeatDistance is null or (>= 1 and <= Grid.LongestSide)
            ? repeatDistance
            : throw new InputException($"a repeat distance of {repeatDistance} is not from 1 to {Grid.LongestSide}");

    private ListReading Add(ListReading reading, ListFormat format)
    {
        foreach (var source in reading.Sources)
        {
            Language ??= source.Language;
            foreach (var word in source.Words)
            {
                var doubts = word.Doubts | Orthography.DoubtsOf(word, source.MarkedByCapitals, alphabet);
                TryAdd(word with { Doubts = doubts }, reading);
            }
        }

        EntryCheck.RefuseIfUseless(reading, format);
        return reading;
    }

    private bool TryAdd(ListedWord word, ListReading? reading)
    {
        version++;
        string? answer = alphabet.Spell(word.Text);
        if (EntryCheck.FaultOf(word, answer) is { } fault)
        {
            unusableEntries.Add(word.Text);
            reading?.Skip(word, fault);
            return false;
        }

        // A dictionary's reader knows best which of its clues is the most apt.
        string[] clues = word.Clues.Length == 0 || word.IsFromDictionary ? word.Clues : BestClues(word.Clues);
        var own = new Listing(word.Score, clues, word.Doubts, IsVetted: word.IsFromDictionary)
        {
            Enumeration = Enumerations.Of(word.Text, alphabet),
        };
        ref var listing = ref CollectionsMarshal.GetValueRefOrAddDefault(listings, answer!, out bool isKnown);
        listing = isKnown ? listing.Merged(own) : own;
        reading?.Count(word, answer!, clues);
        return true;
    }

    private static string[] BestClues(string[] clues)
    {
        var tidy = clues.Select(Clues.Tidy).Where(clue => clue.Length > 0);
        return [.. Clues.BestFirst(tidy).Take(Listing.CluesKept)];
    }

    private sealed record VocabularyKey(WordConstraints Constraints, int List, int? Theme, int? Pool, int? Frequencies);

    private sealed record CachedVocabulary(VocabularyKey Key, Vocabulary Vocabulary);
}
