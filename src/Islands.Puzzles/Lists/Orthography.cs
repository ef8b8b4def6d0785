namespace Islands.Puzzles.Lists;

/// <summary>What the way it is written says about a word.</summary>
internal static class Orthography
{
    /// <summary>With fewer words in small letters, a list's capitals are a habit and mean nothing.</summary>
    private const double LeastShare = 0.4;

    public static bool AreCapitalsTelling(IEnumerable<string> sample) =>
        sample.ToList().Share(word => word is [var first, ..] && char.IsLower(first)) > LeastShare;

    /// <summary>Spelling lists have the possessive of every noun, which would give answers such as BOSSS.</summary>
    public static Doubts DoubtsOf(ListedWord word, bool areCapitalsTelling, Alphabet alphabet) =>
        (areCapitalsTelling ? DoubtsOfCapitals(word.Text, alphabet) : Doubts.None)
        | (word is { Text: [.., '\'' or '’', 's' or 'S'], Clues: [], Score: null } ? Doubts.Rare : Doubts.None);

    /// <summary>Without a language, a capitalised word may be a German noun.</summary>
    private static Doubts DoubtsOfCapitals(string word, Alphabet alphabet) =>
        word is not [var first, var second, ..] ? Doubts.None
        : char.IsUpper(second) ? Doubts.Abbreviation
        : char.IsUpper(first) && alphabet.Language is { CapitalisesNouns: false } ? Doubts.Name
        : Doubts.None;
}
