namespace Islands.Puzzles.Languages;

/// <summary>Which scripts can be set with one character in each cell, and how a cell is printed.</summary>
internal static class Scripts
{
    private const string RightToLeft = "runs from right to left";

    private const string JoinsSigns = "joins several signs into one syllable";

    /// <summary>The first match counts, so a named script comes before a wider range that contains it.</summary>
    private static readonly ScriptRange[] Unsupported =
    [
        new('\u0590', '\u05FF', "Hebrew", RightToLeft),
        new('\u0600', '\u06FF', "Arabic", RightToLeft),
        new('\u0700', '\u08FF', "this script", RightToLeft),
        new('\u0900', '\u097F', "Devanagari", JoinsSigns),
        new('\u0980', '\u09FF', "Bengali", JoinsSigns),
        new('\u0B80', '\u0BFF', "Tamil", JoinsSigns),
        new('\u0E00', '\u0E7F', "Thai", JoinsSigns),
        new('\u0A00', '\u109F', "this script", JoinsSigns),
        new('\u1780', '\u17FF', "Khmer", JoinsSigns),
        new('\uFB1D', '\uFDFF', "this script", RightToLeft),
    ];

    /// <summary>An answer has one character for each cell, so two letters in one cell have a stand-in.</summary>
    private static readonly (char StandIn, string Letters)[] Digraphs =
        [('Ĳ', "IJ"), ('Ȟ', "CH"), ('Ǆ', "DŽ"), ('Ǉ', "LJ"), ('Ǌ', "NJ")];

    /// <summary>Why a page cannot hold this text, or null if it can.</summary>
    public static string? WhyUnsupported(ReadOnlySpan<char> text)
    {
        // One search over all the ranges clears most text.
        if (!text.ContainsAnyInRange(Unsupported[0].First, Unsupported[^1].Last))
            return null;
        foreach (var script in Unsupported)
        {
            if (text.ContainsAnyInRange(script.First, script.Last))
                return $"{script.Name} {script.Trouble}, which Islands cannot set";
        }

        return null;
    }

    /// <summary>The cells as they are printed, with both letters of a digraph such as the Dutch IJ.</summary>
    public static string Printed(string cells)
    {
        foreach (var (standIn, letters) in Digraphs)
        {
            if (cells.Contains(standIn))
                cells = cells.Replace($"{standIn}", letters, StringComparison.Ordinal);
        }

        return cells;
    }

    /// <summary>The inverse of <see cref="Printed"/> for one cell, or null if the text is not one cell.</summary>
    public static char? CellFor(string printed)
    {
        var composed = Accents.Composed(printed);
        if (composed.Length == 1)
            return composed[0];
        foreach (var (standIn, letters) in Digraphs)
        {
            if (composed.Equals(letters, StringComparison.OrdinalIgnoreCase))
                return standIn;
        }

        return null;
    }

    private readonly record struct ScriptRange(char First, char Last, string Name, string Trouble);
}
