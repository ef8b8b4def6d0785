namespace Islands.Puzzles.Lists;

/// <summary>The word lists that are embedded in this library: the files in <c>BuiltIn</c>, one per language.</summary>
internal static class BuiltInLists
{
    /// <summary>What stands in place of a path to ask for a built-in list.</summary>
    public const string Name = "builtin";

    /// <summary>The language of the list for an alphabet that has none. That list needs no more than A to Z.</summary>
    public const string DefaultLanguage = "en";

    /// <summary>Each line is an answer and then its clues. The roles are given, so that nothing is guessed.</summary>
    private static readonly ListFormat Format =
        new() { Columns = [ColumnRole.Answer, .. Enumerable.Repeat(ColumnRole.Clue, Listing.CluesKept)] };

    /// <summary>The English name of each language that has a list, by its code.</summary>
    private static readonly OrderedDictionary<string, string> LanguageNames = new()
    {
        ["en"] = "English",
        ["de"] = "German",
    };

    /// <summary>Whether the path asks for a built-in list. A user's file of the same name wins.</summary>
    public static bool AreNamedBy(string path) => path == Name && !File.Exists(path);

    /// <summary>Opens the list in the alphabet's language.</summary>
    /// <exception cref="InputException">That language has no list.</exception>
    public static ListSource Open(Alphabet alphabet)
    {
        string language = alphabet.Language?.Code ?? DefaultLanguage;
        if (!LanguageNames.TryGetValue(language, out string? languageName))
        {
            string known = string.Join(" and ", LanguageNames.Select(one => $"{one.Key} ({one.Value})"));
            throw new InputException(
                $"{Name}: there is no built-in list for the language {language}, only for {known}; "
                + "choose one with --language, or name a list of your own");
        }

        var table = SeparatedTable.Of(TextOf(language), Name, Format);
        var words = TableReader.Read(table, Name, Format).Words;

        // The names and abbreviations here were chosen as familiar, so capitals mark none of them as obscure.
        return new ListSource($"built-in {languageName} list", words) { Language = language };
    }

    /// <summary>The content of the file for this language code.</summary>
    public static string TextOf(string language) => EmbeddedFiles.Text($"{Name}-{language}.txt");
}
