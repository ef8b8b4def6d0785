using Islands.Puzzles;

namespace Islands.Cli.Commands;

/// <summary>The options of the commands that take words.</summary>
internal sealed class ListOptions(bool areRequired)
{
    private readonly Option<string[]> words = new("--words")
    {
        HelpName = "PATH",
        Description = "Word lists, a WordNet folder or a MyThes thesaurus; one or more."
            + (areRequired ? "" : " With them, the result is a finished page."),
        Required = areRequired,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly Option<Alphabet> language = OptionKinds.Parsed(
        "--language",
        "de|en|fr|sv",
        "Spell answers as that language's puzzles do. Default: keep letters as they are.",
        Alphabet.Of);

    private readonly Option<int?> repeatDistance = OptionKinds.Whole(
        "--repeat-distance",
        "Let an answer recur at least N rows or N columns away. Default: no answer twice.",
        1,
        Grid.LongestSide);

    public Option[] All => [words, language, repeatDistance];

    public string[] Paths(ParseResult parsed) => parsed.GetValue(words) ?? [];

    public int? RepeatDistance(ParseResult parsed) => parsed.GetValue(repeatDistance);

    /// <summary>The lists and their language as they were typed.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed) => OptionKinds.AsTyped(parsed, words, language);

    /// <summary>The words, or null if no list is named. <paramref name="note"/> hears how each list was read.</summary>
    public WordList? Load(ParseResult parsed, Action<string> note)
    {
        if (Paths(parsed) is not [_, ..] paths)
            return null;
        var list = new WordList(parsed.GetValue(language) ?? Alphabet.Any);
        var reports = Array.ConvertAll(paths, list.Add);
        foreach (var (path, report) in paths.Zip(reports))
        {
            string skipped =
                report.Skipped == 0 ? "" : $"; skipped {report.Skipped:N0} that cannot be used, such as {report.FirstSkipped}";
            note($"Read {report.Words:N0} words from {path}{skipped}.");
        }

        return list;
    }
}
