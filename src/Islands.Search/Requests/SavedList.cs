using Islands.Puzzles;
using Islands.Puzzles.Lists;

namespace Islands.Search.Requests;

/// <summary>A <see cref="WordList"/> within a <see cref="SavedRequest"/>.</summary>
/// <param name="Words">Its answers, in the order in which they were added.</param>
/// <param name="Unusable">Its entries that could not become answers.</param>
/// <param name="Alphabet">The code of the language that spells it, if one does.</param>
/// <param name="Language">The code of the language of its clues, if that is known.</param>
internal sealed record SavedList(
    SavedList.Word[] Words, string[] Unusable, string? Alphabet = null, string? Language = null)
{
    public static SavedList? Of(WordList? list)
    {
        if (list is null)
            return null;

        var words = list.Listings.Select(one =>
            new Word(one.Key, one.Value.Clues, one.Value.Score, (int)one.Value.Doubts, one.Value.IsVetted)
            {
                Enumeration = one.Value.Enumeration,
            });
        return new SavedList([.. words], [.. list.UnusableEntries], list.Alphabet.Language?.Code, list.Language);
    }

    public WordList ToList()
    {
        var list = new WordList(Alphabet is null ? Puzzles.Alphabet.Any : Puzzles.Alphabet.Of(Alphabet))
        {
            Language = Language,
        };
        list.Restore(Words.Select(ToListing), Unusable);
        return list;
    }

    private static KeyValuePair<string, Listing> ToListing(Word? word)
    {
        bool isSound = word is { Answer.Length: >= 2 }
            && Puzzles.Alphabet.Any.Spell(word.Answer) is not null
            && !word.Clues.Contains(null);
        if (!isSound)
        {
            string answer = InputException.Quote(word?.Answer ?? "");
            throw new InputException($"the saved request has a damaged word, {answer}");
        }

        var listing = new Listing(word!.Score, word.Clues, (Doubts)word.Doubts, word.IsVetted)
        {
            Enumeration = word.Enumeration,
        };
        return KeyValuePair.Create(word.Answer, listing);
    }

    internal sealed record Word(
        string Answer, string[] Clues, double? Score = null, int Doubts = 0, bool IsVetted = false)
    {
        public string? Enumeration { get; init; }
    }
}
