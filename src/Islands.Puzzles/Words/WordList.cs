using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using Islands.Puzzles.Filling;
using Islands.Puzzles.Words;

namespace Islands.Puzzles;

/// <summary>The answers of one or more lists. An answer that is in several keeps its highest score and all its clues.</summary>
public sealed class WordList(Alphabet alphabet)
{
    /// <summary>The middle of the scale of 0 to 100 that most scored lists use.</summary>
    internal const double DefaultScore = 50;

    private const int MostMegabytes = 256;
    private const int CluesKept = 4;

    private readonly Dictionary<string, Listing> listings = [];
    private Lexicon? lexicon;

    public int Count => listings.Count;

    internal IReadOnlyDictionary<string, Listing> Listings => listings;

    internal Lexicon Lexicon => lexicon ??= Lexicon.Of(this);

    /// <summary>Reads a word list, a WordNet folder, or a MyThes thesaurus or its folder.</summary>
    public WordListReport Add(string path)
    {
        if (WordNetReader.IsFolder(path))
            return Add(WordNetReader.Read(path, alphabet), path);
        if (Directory.Exists(path))
        {
            return Add(
                MyThesReader.Find(path)
                    ?? throw new InputException(
                        $"{path}: this folder holds neither WordNet's data.noun nor just one MyThes th_*.dat; name a file"));
        }

        return AddText(TextFile.Read(path, MostMegabytes), path);
    }

    internal WordListReport AddText(string text, string name) =>
        Add(MyThesReader.Recognises(text) ? MyThesReader.Read(text, alphabet) : ListReader.Read(text), name);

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

    private WordListReport Add(IEnumerable<ListedWord> words, string name)
    {
        lexicon = null;
        var (added, skipped, firstSkipped) = (0, 0, (string?)null);
        foreach (var word in words)
        {
            if (alphabet.Spell(word.Text) is not { Length: >= 2 } answer || word is { NeedsClue: true, Clues: [] })
            {
                skipped++;
                firstSkipped ??= (word.Line > 0 ? $"line {word.Line}, " : "") + InputException.Quote(word.Text)
                    + (alphabet.Spell(word.Text) is { Length: >= 2 } ? ", which has no fair clue" : "");
                continue;
            }

            // A score that a list gives, even a low one, counts for more than another list's silence.
            added++;
            ref var listing = ref CollectionsMarshal.GetValueRefOrAddDefault(listings, answer, out _);
            string[] known = listing.Clues ?? [];
            listing = new Listing(
                listing.Score is null || word.Score > listing.Score ? word.Score : listing.Score,
                word.Clues.Length == 0
                    ? known
                    :
                    [
                        .. known
                            .Concat(Clues.BestFirst(word.Clues.Select(Clues.Tidy).Where(clue => clue.Length > 0)))
                            .Take(CluesKept),
                    ]);
        }

        return added > 0
            ? new WordListReport(added, skipped, firstSkipped)
            : throw new InputException(
                skipped == 0
                    ? $"{name}: the file is empty"
                    : $"{name}: no line holds a word of two or more letters; the first is {firstSkipped}");
    }

    internal readonly record struct Listing(double? Score, string[] Clues);
}
