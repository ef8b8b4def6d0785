namespace Islands.Puzzles.Lists;

/// <summary>Recognises names, abbreviations and possessives by the way a list writes them.</summary>
internal static class Orthography
{
    /// <summary>Unless more than this share of its words start small, a list's capitals are just a habit.</summary>
    private const double MinSmallLetterShare = 0.4;

    /// <summary>Whether the list writes ordinary words in small letters, so that capitals mean something.</summary>
    public static bool IsInSmallLetters(IReadOnlyCollection<string> sample) =>
        sample.Share(word => word.Length > 0 && char.IsLower(word[0])) > MinSmallLetterShare;

    public static Doubts DoubtsOf(ListedWord word, bool areCapitalsTelling, Alphabet alphabet)
    {
        var doubts = areCapitalsTelling ? DoubtsOfCapitals(word.Text, alphabet) : Doubts.None;

        // Spelling lists have the possessive of every noun, which would give answers such as BOSSS.
        bool isPossessive = word.Text is [.., '\'' or '’', 's' or 'S'];
        if (isPossessive && word.Clues.Length == 0 && word.Score is null)
            doubts |= Doubts.Rare;
        return doubts;
    }

    private static Doubts DoubtsOfCapitals(string word, Alphabet alphabet)
    {
        if (word.Length < 2)
            return Doubts.None;
        if (char.IsUpper(word[1]))
            return Doubts.Abbreviation;

        // If the language is not known, a capitalised word may be a German noun.
        bool capitalMarksName = alphabet.Language is { CapitalisesNouns: false };
        return capitalMarksName && char.IsUpper(word[0]) ? Doubts.Name : Doubts.None;
    }
}
