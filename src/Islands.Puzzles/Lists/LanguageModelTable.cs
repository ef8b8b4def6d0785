namespace Islands.Puzzles.Lists;

/// <summary>The counts of single words in a language model of the Onboard keyboard.</summary>
internal static class LanguageModelTable
{
    public static bool Recognises(string text) => text.AsSpan().TrimStart().StartsWith(@"\data\");

    public static Table Of(string text) =>
        new("word counts of a language model", [.. text.Split('\n', StringSplitOptions.TrimEntries).Index()
            .SkipWhile(line => line.Item != @"\1-grams:").Skip(1).TakeWhile(line => !line.Item.StartsWith('\\'))
            .Select(line => new Row(line.Index + 1, line.Item.Split(' ', 2)))
            .Where(row => row[1] is [not ('<' or '-'), ..])]);
}
