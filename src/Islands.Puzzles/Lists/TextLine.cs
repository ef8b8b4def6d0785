namespace Islands.Puzzles.Lists;

/// <summary>A line of a text file, with its number counted from 1.</summary>
internal readonly record struct TextLine(int Number, string Text)
{
    public static IEnumerable<TextLine> AllOf(string text)
    {
        using var reader = new StringReader(text);
        int number = 0;
        while (reader.ReadLine() is { } line)
        {
            number++;
            yield return new TextLine(number, line);
        }
    }

    /// <summary>The lines that may hold an entry, with no spaces at their ends and no non-breaking spaces.</summary>
    public static IEnumerable<TextLine> WithContentOf(string text)
    {
        // This runs for each line of a large list, so it avoids a second iterator on top of AllOf.
        using var reader = new StringReader(text);
        int number = 0;
        while (reader.ReadLine() is { } line)
        {
            number++;
            if (!IsBlankOrComment(line))
                yield return new TextLine(number, line.Replace('\u00A0', ' ').Trim(' '));
        }
    }

    public static bool IsBlankOrComment(ReadOnlySpan<char> line)
    {
        // A spreadsheet writes an empty row as separators and quotes.
        if (line.Trim().Trim(" \t;,\"").IsEmpty)
            return true;

        var start = line.TrimStart();
        if (!start.StartsWith('#'))
            return false;

        // Neither the heading "#" of a first column nor an error such as #N/A starts a comment.
        bool isHeading = start is ['#', ',' or ';' or '\t', ..];
        return !isHeading && !Fields.StartsWithSheetError(line);
    }
}
