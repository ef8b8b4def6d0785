using System.Runtime.InteropServices;
using System.Text;
using Islands.Puzzles.Index;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;
using Islands.Puzzles.Pages;

namespace Islands.Puzzles;

/// <summary>The answers of one or more lists. An answer that is in several keeps its highest score and all its clues.</summary>
public sealed class WordList(Alphabet alphabet)
{
    private Dictionary<string, Listing> listings = [];
    private Vocabulary? vocabulary;

    public int Count => listings.Count;

    internal IReadOnlyDictionary<string, Listing> Listings => listings;

    /// <summary>The code of the clues' language: the alphabet's, or else that of a dictionary among the lists.</summary>
    internal string? Language { get; private set; } = alphabet.Language?.Code;

    internal Brief Brief { get; private init; } = new();

    internal Vocabulary Vocabulary => vocabulary ??= new Vocabulary(listings, alphabet, Brief);

    internal Lexicon Lexicon => Vocabulary.Lexicon;

    /// <summary>Reads a word list, a workbook, a puzzle, a WordNet folder, or a MyThes thesaurus or its folder.</summary>
    public WordListReport Add(string path) => Add(path, new ListFormat()).Report;

    internal ListReading Add(string path, ListFormat format) =>
        Add(new ListReading(path, new ListFiles(alphabet, format).Open(path)), format);

    internal ListReading AddText(string text, string name, ListFormat? format = null) =>
        Add(new ListReading(name, new ListFiles(alphabet, format ??= new()).Open(Encoding.UTF8.GetBytes(text), name)), format);

    /// <summary>The same words, for a page with this brief.</summary>
    internal WordList Under(Brief brief) => new(alphabet) { listings = listings, Brief = brief, Language = Language };

    internal static int? CheckedDistance(int? repeatDistance) =>
        repeatDistance is null or (>= 1 and <= Grid.LongestSide)
            ? repeatDistance
            : throw new InputException($"a repeat distance of {repeatDistance} is not from 1 to {Grid.LongestSide}");

    /// <summary>Gives the words of a filled mask their clues, and the solution word its cells.</summary>
    internal Puzzle PuzzleOf(Grid mask, PageLetters letters)
    {
        string AnswerOf(Word word) => string.Concat(Enumerable.Range(0, word.Length).Select(i => letters[mask.IndexOf(word[i])]));
        var entries = ClueChooser.Choose(mask, [.. mask.Words().Select(word => new Entry(word, AnswerOf(word), ""))], Vocabulary);
        var puzzle = (Brief.Earlier ?? new Puzzle(mask, entries)) with { Mask = mask, Entries = entries };
        puzzle = puzzle with
        {
            Given = [.. puzzle.Given.Where(at => mask[at].IsLetter)],
            Language = Language ?? puzzle.Language,
        };
        if (Brief.Solution is not { } solution)
            return puzzle;
        var grid = Workbench.For(mask, Vocabulary, repeatDistance: 1, puzzle);
        var cells = solution.StandsIn(solution.Cells, grid) ? solution.Cells : solution.Choose(grid).Cells;
        return puzzle with { Solution = cells is null ? null : solution with { Cells = cells } };
    }

    private static string? FaultOf(ListedWord word, string? answer) => word.Fault ?? answer switch
    {
        _ when Scripts.TroubleWith(word.Text) is not null => "is in a script that cannot be set",
        _ when Clues.IsGarbled(word.Text) || Array.Exists(word.Clues, Clues.IsGarbled) =>
            "has characters that an earlier conversion garbled",
        { Length: >= 2 } => word is { IsFromDictionary: true, Clues: [] } ? "has no fair clue" : null,
        null when word.Text.Length > 0 => Alphabet.Any.Spell(word.Text) is null
            ? "has a digit or a sign, or is too long"
            : "has a letter that the language lacks",
        _ => "has fewer than two letters",
    };

    private ListReading Add(ListReading reading, ListFormat format)
    {
        vocabulary = null;
        foreach (var source in reading.Sources)
        {
            Language ??= source.Language;
            foreach (var word in source.Words)
            {
                Add(word with { Doubts = word.Doubts | Orthography.DoubtsOf(word, source.IsInSmallLetters, alphabet) }, reading);
            }
        }

        var skipped = reading.Skipped.MaxBy(group => group.Count);
        string? commonest = skipped?.Reason;
        int count = skipped?.Count ?? 0;
        var first = skipped?.First ?? [];
        if (count > reading.Words && Scripts.TroubleWith(first[0].Text) is { } trouble)
            throw new InputException($"{reading.Path}, {ListReading.Place(first[0])}: {trouble}");
        if (reading.Words > 0 || (count == 0 && format.MayBeEmpty))
            return reading;
        throw new InputException(count == 0
            ? $"{reading.Path}: the file is empty{(reading.Sources.Any(source => source.Heading.Count > 0) ? " below its header" : "")}"
            : $"{reading.Path}: no line holds a word of two or more letters; {ListReading.Place(first[0])} {commonest}. "
                + $"It was read as {reading.Gist}; --columns or --language may help");
    }

    private void Add(ListedWord word, ListReading reading)
    {
        string? answer = alphabet.Spell(word.Text);
        if (FaultOf(word, answer) is { } reason)
        {
            reading.Skip(word, reason);
            return;
        }

        // A dictionary's reader knows best which of its clues is the most apt.
        string[] clues = word.Clues.Length == 0 || word.IsFromDictionary
            ? word.Clues
            : [.. Clues.BestFirst(word.Clues.Select(Clues.Tidy).Where(clue => clue.Length > 0)).Take(Listing.CluesKept)];
        var own = new Listing(word.Score, clues, word.Doubts, IsVetted: word.IsFromDictionary);
        ref var listing = ref CollectionsMarshal.GetValueRefOrAddDefault(listings, answer!, out bool isKnown);
        listing = isKnown ? listing.Merged(own) : own;
        reading.Count(word, answer!, clues);
    }
}
