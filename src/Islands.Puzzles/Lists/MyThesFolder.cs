using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>Chooses among the thesauri in a folder by their names, such as th_de_DE_v2.dat.</summary>
internal static class MyThesFolder
{
    /// <summary>The only thesaurus or, of those in the language, its home country's (de_DE) or the largest.</summary>
    /// <exception cref="InputException">None is in the language, or there are several and no language.</exception>
    public static string Choose(string folder, Language? language)
    {
        // A thesaurus often has a link for each country, and only the links may name its language.
        List<string> paths = [.. Directory.GetFiles(folder, "th_*.dat").Where(path => TargetOf(path).Exists)];
        paths.Sort(StringComparer.Ordinal);
        if (paths.Count == 0)
        {
            throw new InputException(
                $"{folder}: this folder holds neither WordNet's data.noun nor a MyThes th_*.dat; name a file");
        }

        var inLanguage = paths.FindAll(path => language is not null && LanguageOf(path) == language);
        if (inLanguage.Count > 0)
            return inLanguage.Find(IsForHomeCountry) ?? inLanguage.MaxBy(path => TargetOf(path).Length)!;

        List<string> different = [.. paths.DistinctBy(path => TargetOf(path).FullName)];
        if (different is [var only] && (language is null || LanguageOf(only) is null))
            return only;

        string names = string.Join(", ", different.Select(Path.GetFileName));
        throw new InputException(language is null
            ? $"{folder}: this folder holds several thesauri ({names}); choose one with --language, or name its file"
            : $"{folder}: this folder holds no thesaurus for --language {language.Code}, only {names}");
    }

    /// <summary>The language code in a thesaurus's name, whether Islands knows that language or not.</summary>
    public static string? CodeOf(string path) => PartsOfName(path) is ["th" or "thes", var code, ..] ? code : null;

    public static Language? LanguageOf(string path) => CodeOf(path) is { } code ? Language.Named(code) : null;

    private static bool IsForHomeCountry(string path) =>
        PartsOfName(path) is [_, var code, var country, ..] && code.Equals(country, StringComparison.OrdinalIgnoreCase);

    private static string[] PartsOfName(string path) => Path.GetFileNameWithoutExtension(path).Split('_');

    private static FileInfo TargetOf(string path)
    {
        var file = new FileInfo(path);
        try
        {
            return file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? file;
        }
        catch (IOException error)
        {
            throw new InputException($"{path}: cannot be read: {error.Message}");
        }
    }
}
