using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Ipuz;

/// <summary>Relates an answer as a clue states it, such as "Yo-yo" or "Café", to the letters in its cells.</summary>
internal static class StatedAnswers
{
    /// <summary>Whether the two are the same but for case, accents, spaces and signs.</summary>
    public static bool Agree(string stated, string cells) => Bare(stated) == Bare(cells);

    /// <summary>The text without what <see cref="Agree"/> overlooks.</summary>
    public static string Bare(string text) =>
        string.Concat(Capitals(Scripts.Printed(text)).Select(letter => Accents.Stripped(letter) ?? letter));

    /// <summary>The answer as one character for each of this many cells, or null if it has another length.</summary>
    public static string? InCells(string stated, int cellCount)
    {
        string letters = Capitals(stated);
        if (letters.Length == cellCount)
            return letters;

        // Pairs such as the Dutch IJ may share a cell.
        List<char> cells = [];
        int next = 0;
        while (next < letters.Length)
        {
            char? pair = next + 1 < letters.Length ? Scripts.CellFor(letters.Substring(next, 2)) : null;
            cells.Add(pair ?? letters[next]);
            next += pair is null ? 1 : 2;
        }

        return cells.Count == cellCount ? string.Concat(cells) : null;
    }

    private static string Capitals(string text) =>
        string.Concat(text.Where(char.IsLetterOrDigit)).Replace("ß", "SS").ToUpperInvariant();
}
