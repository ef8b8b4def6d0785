namespace Islands.Cli.Terminal;

/// <summary>Lays out a table as plain text.</summary>
internal static class TextTable
{
    /// <summary>Aligned columns: the first to the left, the others to the right.</summary>
    public static string Format(string[] header, IEnumerable<string[]> rows)
    {
        List<string[]> lines = [header, .. rows];
        int[] widths = [.. header.Select((_, column) => lines.Max(line => line[column].Length))];
        return string.Concat(lines.Select(line => FormatLine(line, widths)));
    }

    private static string FormatLine(string[] line, int[] widths)
    {
        var padded = line.Select((text, column) =>
            column == 0 ? text.PadRight(widths[column]) : text.PadLeft(widths[column]));
        return string.Join("  ", padded).TrimEnd() + "\n";
    }
}
