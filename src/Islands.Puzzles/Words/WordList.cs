using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Islands.Puzzles.Filling;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Reading;
using Islands.Puzzles.Words;

namespace Islands.Puzzles;

/// <summary>The answers of one or more lists. An answer that is in several keeps its highest score and all its clues.</summary>
public sealed class WordList(Alphabet alphabet)
{
    /// <summary>The middle of the scale of 0 to 100 that most scored lists use.</summary>
    internal const double DefaultScore = 50;

    private const int CluesKept = 4;

    private readonly Dictionary<string, Listing> listings = [];
    private Lexicon? lexicon;

    public int Count => listings.Count;

    internal IReadOnlyDictionary<string, Listing> Listings => listings;

    internal Lexicon Lexicon => lexicon ??= Lexicon.Of(this);

    internal Alphabet Alphabet => alphabet;

    /// <summary>Reads a word list, a workbook, a puzzle, a WordNet folder, or a MyThes thesaurus or its folder.</summary>
    public WordListReport Add(string path) => Add(path, new ListFormat()).Report;

    internal ListReading Add(string path, ListFormat format) =>
        Add(new ListReading(path, new ListFiles(alphabet, format).Open(path)));

    internal ListReading AddText(string text, string name, ListFormat? format = null) =>
        Add(new ListReading(name, new ListFiles(alphabet, format ?? new()).Open(Encoding.UTF8.GetBytes(text), name)));

    internal static int? CheckedDistance(int? repeatDistance) =>
        repeatDistance is null or (>= 1 and <= Grid.LongestSide)
            ? repeatDistance
            : throw new InputException($"a repeat distance of {repeatDistance} is not from 1 to {Grid.LongestSide}");

    /// <summary>The same for all lists with the same answers, whatever their order, scores and clues.</summary>
    internal string HashOfAnswers() =>
        Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(string.Join('\n', listings.Keys.Order(StringComparer.Ordinal)))));

    /// <summary>Gives the words of a filled mask their clues: of each answer's, one that the page has had least often.</summary>
    internal Puzzle PuzzleOf(Grid mask, PageLetters letters)
    {
        Dictionary<string, int> uses = [];
        return new Puzzle(mask, [.. mask.Words().Select(EntryOf)]);

        Entry EntryOf(Word word)
        {
            string answer = string.Concat(Enumerable.Range(0, word.Length).Select(i => letters[mask.IndexOf(word[i])]));
            string[] clues = listings[answer].Clues;
            int fewest = clues.Select(one => uses.GetValueOrDefault(one)).DefaultIfEmpty().Min();
            string clue = Clues.For(Array.FindAll(clues, one => uses.GetValueOrDefault(one) == fewest), mask[word.Clue].IsDouble);
            uses[clue] = fewest + 1;
            return new Entry(word, answer, clue);
        }
    }

    private ListReading Add(ListReading reading)
    {
        lexicon = null;
        foreach (var word in reading.Sources.SelectMany(source => source.Words))
        {
            string? answer = alphabet.Spell(word.Text);
            if (FaultOf(word, answer) is { } reason)
            {
                reading.Skip(word, reason);
                continue;
            }

            // A score that a list gives, even a low one, counts for more than another list's silence.
            string[] clues =
                word.Clues.Length == 0 ? [] : [.. Clues.BestFirst(word.Clues.Select(Clues.Tidy).Where(clue => clue.Length > 0))];
            ref var listing = ref CollectionsMarshal.GetValueRefOrAddDefault(listings, answer!, out _);
            listing = new Listing(
                listing.Score is null || word.Score > listing.Score ? word.Score : listing.Score,
                listing.Clues is not [_, ..] known ? clues.Length <= CluesKept
                    ? clues
                    : clues[..CluesKept] : [.. known.Union(clues).Take(CluesKept)]);
            reading.Count(word, answer!, clues);
        }

        var (commonest, (count, first)) = reading.Skipped.OrderByDescending(reason => reason.Value.Count).FirstOrDefault();
        if (count > reading.Words && Scripts.TroubleWith(first[0].Text) is { } trouble)
            throw new InputException($"{reading.Path}, {ListReading.Place(first[0])}: {trouble}");
        return reading.Words > 0 ? reading
            : throw new InputException(count == 0
                ? $"{reading.Path}: the file is empty{(reading.Sources.Any(source => source.Heading.Count > 0) ? " below its header" : "")}"
                : $"{reading.Path}: no line holds a word of two or more letters; {ListReading.Place(first[0])} {commonest}. "
                    + $"It was read as {reading.Gist}; --columns or --language may help");
    }

    private static string? FaultOf(ListedWord word, string? answer) =>
        word.Fault
        ?? (Scripts.TroubleWith(word.Text) is not null ? "is in a script that cannot be set"
            : Clues.IsGarbled(word.Text) || Array.Exists(word.Clues, Clues.IsGarbled)
                ? "has characters that an earlier conversion garbled"
            : answer is { Length: >= 2 } ? word is { NeedsClue: true, Clues: [] } ? "has no fair clue" : null
            : answer is not null || word.Text.Length == 0 ? "has fewer than two letters"
            : Alphabet.Any.Spell(word.Text) is not null ? "has a letter that the language lacks"
            : "has a digit or a sign, or is too long");

    internal readonly record struct Listing(double? Score, string[] Clues);
}
