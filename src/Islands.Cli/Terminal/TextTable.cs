namespace Islands.Cli.Terminal;

internal static class TextTable
{
    /// <summary>Aligned columns: the first to the left, the others to the right.</summary>
    public static string Format(string[] header, IEnumerable<string[]> rows)
    {
        List<string[]> lines = [header, .. rows];
        int[] widths = [.. header.Select((_, column) => lines.Max(line => line[column].Length))];
        return string.Concat(
            lines.Select(line =>
                string.Join(
                        "  ",
                        line.Select((text, column) => column == 0 ? text.PadRight(widths[0]) : text.PadLeft(widths[column])))
                    .TrimEnd() + "\n"));
    }
}
