using Islands.Puzzles.Words;

namespace Islands.Puzzles.Reading;

/// <summary>What its capitals say about a word, in a list that has words in small letters.</summary>
internal static class Capitals
{
    /// <summary>With fewer words in small letters, a list's capitals are a habit and mean nothing.</summary>
    private const double LeastShare = 0.4;

    public static bool AreTelling(IEnumerable<string> sample) =>
        sample.ToList().Share(word => word is [var first, ..] && char.IsLower(first)) > LeastShare;

    /// <summary>Without a language, a capitalised word may be a German noun.</summary>
    public static Doubts DoubtsOf(string word, bool areTelling, Alphabet alphabet) =>
        !areTelling || word is not [var first, var second, ..] ? Doubts.None
        : char.IsUpper(second) ? Doubts.Abbreviation
        : char.IsUpper(first) && alphabet.Language is { CapitalisesNouns: false } ? Doubts.Name
        : Doubts.None;
}
