namespace Islands.Rendering.Typesetting;

/// <summary>Finds the hyphenation patterns that are installed on this machine.</summary>
internal static class SystemHyphenPatterns
{
    private static readonly string[] Folders = ["/usr/share/hyphen", "/usr/local/share/hyphen", "/usr/share/myspell"];

    /// <summary>The patterns for a language code, or null if there are none that can be read.</summary>
    public static HyphenPatterns? For(string language)
    {
        // A listed file may be a broken link.
        string? path = CandidateFiles(language).FirstOrDefault(File.Exists);
        if (path is null)
            return null;

        try
        {
            return HyphenPatternReader.Read(path);
        }
        catch (InputException)
        {
            // The user did not ask for this file, so it must not cost them a page.
            return null;
        }
    }

    /// <summary>In each folder, best first: the language alone, its home country (de_DE), and any country.</summary>
    private static IEnumerable<string> CandidateFiles(string language)
    {
        // Norwegian is filed as Bokmål.
        string code = language == "no" ? "nb" : language;
        string[] names = [$"hyph_{code}.dic", $"hyph_{code}_{code.ToUpperInvariant()}.dic", $"hyph_{code}_*.dic"];
        foreach (string folder in Folders.Where(Directory.Exists))
        {
            foreach (string name in names)
            {
                foreach (string path in Directory.GetFiles(folder, name).Order(StringComparer.Ordinal))
                    yield return path;
            }
        }
    }
}
