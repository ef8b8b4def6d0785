namespace Islands.Puzzles.Languages;

/// <summary>What it takes to set a character in a cell.</summary>
internal static class Scripts
{
    private const string RightToLeft = "runs from right to left", Clusters = "joins several signs into one syllable";

    private static readonly (char First, char Last, string Name, string Trouble)[] Unsettable =
    [
        ('\u0590', '\u05FF', "Hebrew", RightToLeft),
        ('\u0600', '\u06FF', "Arabic", RightToLeft),
        ('\u0700', '\u08FF', "this script", RightToLeft),
        ('\u0900', '\u097F', "Devanagari", Clusters),
        ('\u0980', '\u09FF', "Bengali", Clusters),
        ('\u0B80', '\u0BFF', "Tamil", Clusters),
        ('\u0E00', '\u0E7F', "Thai", Clusters),
        ('\u0A00', '\u109F', "this script", Clusters),
        ('\u1780', '\u17FF', "Khmer", Clusters),
        ('\uFB1D', '\uFDFF', "this script", RightToLeft),
    ];

    /// <summary>Why a page cannot hold this text, or null.</summary>
    public static string? TroubleWith(ReadOnlySpan<char> text)
    {
        if (!text.ContainsAnyInRange(Unsettable[0].First, Unsettable[^1].Last))
            return null;
        foreach (var (first, last, name, trouble) in Unsettable)
        {
            if (text.ContainsAnyInRange(first, last))
                return $"{name} {trouble}, which Islands cannot set";
        }

        return null;
    }

    /// <summary>An answer has one character for each cell, so a Dutch IJ and a Czech CH have a stand-in.</summary>
    public static string Printed(string cells) =>
        cells.Replace("Ĳ", "IJ", StringComparison.Ordinal).Replace("Ȟ", "CH", StringComparison.Ordinal);

    /// <summary>The character for a cell that is printed like this, if there is one.</summary>
    public static char? CellFor(string printed) =>
        Accents.Composed(printed) switch
        {
            [var letter] => letter,
            "IJ" or "ij" or "Ij" => 'Ĳ',
            "CH" or "ch" or "Ch" => 'Ȟ',
            _ => null,
        };
}
