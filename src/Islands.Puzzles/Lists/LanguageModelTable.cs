namespace Islands.Puzzles.Lists;

/// <summary>
/// Reads the counts of single words from a language model of the Onboard keyboard. They are the lines "count word" of
/// the section \1-grams:, which ends at the next line that starts with a backslash.
/// </summary>
internal static class LanguageModelTable
{
    public static ListFormat Format { get; } = new() { Columns = [ColumnRole.Score, ColumnRole.Answer] };

    public static bool Recognises(string text) => text.AsSpan().TrimStart().StartsWith(@"\data\");

    public static Table Of(string text)
    {
        var section = text.Split('\n', StringSplitOptions.TrimEntries)
            .Select((line, index) => new TextLine(index + 1, line))
            .SkipWhile(line => line.Text != @"\1-grams:")
            .Skip(1)
            .TakeWhile(line => !line.Text.StartsWith('\\'));
        var rows = section
            .Select(line => new Row(line.Number, line.Text.Split(' ', 2)))
            .Where(row => IsWord(row[1]));
        return new Table("word counts of a language model", [.. rows]);
    }

    /// <summary>A model also counts markers such as &lt;s&gt;, and tokens that start with a hyphen.</summary>
    private static bool IsWord(string token) => token.Length > 0 && token[0] is not ('<' or '-');
}
