namespace Islands.Puzzles.Lists;

/// <summary>Recognises names, abbreviations and possessives by the way a list writes them.</summary>
internal static class Orthography
{
    /// <summary>Unless more than this share of its words start small, a list's capitals are just a habit.</summary>
    private const double MinSmallLetterShare = 0.4;

    /// <summary>With more than this share of its words in capitals, those are just a habit of part of a list.</summary>
    private const double MaxAbbreviationShare = 0.1;

    /// <summary>This many words in capitals count as rare in even the shortest list.</summary>
    private const int AbbreviationsAlwaysAllowed = 2;

    /// <summary>Which of names and abbreviations show by their capitals in the list that this is a sample of.</summary>
    public static Doubts MarkedByCapitals(IReadOnlyCollection<string> sample)
    {
        if (sample.Share(word => word.Length > 0 && char.IsLower(word[0])) <= MinSmallLetterShare)
            return Doubts.None;
        double allowed = Math.Max(AbbreviationsAlwaysAllowed, MaxAbbreviationShare * sample.Count);
        return sample.Count(IsInCapitals) <= allowed ? Doubts.Name | Doubts.Abbreviation : Doubts.Name;
    }

    public static Doubts DoubtsOf(ListedWord word, Doubts markedByCapitals, Alphabet alphabet)
    {
        var doubts = markedByCapitals & DoubtsOfCapitals(word.Text, alphabet);

        // Spelling lists have the possessive of every noun, which would give answers such as BOSSS.
        bool isPossessive = word.Text is [.., '\'' or '’', 's' or 'S'];
        if (isPossessive && word.Clues.Length == 0 && word.Score is null)
            doubts |= Doubts.Rare;
        return doubts;
    }

    private static bool IsInCapitals(string word) => word.Length > 1 && char.IsUpper(word[1]);

    private static Doubts DoubtsOfCapitals(string word, Alphabet alphabet)
    {
        if (word.Length < 2)
            return Doubts.None;
        if (IsInCapitals(word))
            return Doubts.Abbreviation;

        // If the language is not known, a capitalised word may be a German noun.
        bool capitalMarksName = alphabet.Language is { CapitalisesNouns: false };
        return capitalMarksName && char.IsUpper(word[0]) ? Doubts.Name : Doubts.None;
    }
}
