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

    private readonly ReadingOptions reading = new();

    private readonly Option<int?> repeatDistance = OptionKinds.Whole(
        "--repeat-distance",
        "Let an answer recur at least N rows or N columns away. Default: no answer twice.",
        1,
        Grid.LongestSide);

    public Option[] All => [words, .. reading.All, repeatDistance];

    public string[] Paths(ParseResult parsed) => parsed.GetValue(words) ?? [];

    public int? RepeatDistance(ParseResult parsed) => parsed.GetValue(repeatDistance);

    /// <summary>The lists and how to read them, as that was typed.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed) => OptionKinds.AsTyped(parsed, [words, .. reading.All]);

    /// <summary>The words, or null if no list is named. <paramref name="note"/> hears how each list was read.</summary>
    public WordList? Load(ParseResult parsed, Action<string> note)
    {
        if (Paths(parsed) is not [_, ..] paths)
            return null;
        var list = new WordList(reading.Alphabet(parsed));
        foreach (var read in Array.ConvertAll(paths, path => list.Add(path, reading.Format(parsed))))
            note(ListReport.Gist(read));
        return list;
    }
}
