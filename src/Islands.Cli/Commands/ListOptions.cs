using Islands.Puzzles;
using Islands.Puzzles.Pages;

namespace Islands.Cli.Commands;

/// <summary>The options of the commands that take words.</summary>
internal sealed class ListOptions(bool areRequired)
{
    private readonly Option<string[]> words = new("--words")
    {
        HelpName = "PATH",
        Description = "Word lists in text, Excel or JSON, a WordNet folder or a MyThes thesaurus."
            + (areRequired ? "" : " With them, the result is a finished page."),
        Required = areRequired,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly ReadingOptions reading = new();
    private readonly BriefOptions brief = new();

    private readonly Option<int?> repeatDistance = OptionKinds.Whole(
        "--repeat-distance",
        "Let an answer recur at least N rows or N columns away. Default: no answer twice.",
        1,
        Grid.LongestSide);

    public Option[] All => [words, .. reading.All, repeatDistance, .. brief.All];

    public bool AreGiven(ParseResult parsed) => parsed.GetValue(words) is [_, ..];

    public IEnumerable<string?> Paths(ParseResult parsed) => [.. parsed.GetValue(words) ?? [], .. brief.Paths(parsed)];

    public PageFile ReadPage(ParseResult parsed, string path, bool isMask, Action<string> note) =>
        PageFile.Read(path, isMask, AreGiven(parsed), reading.Format(parsed).Encoding, note);

    public int? RepeatDistance(ParseResult parsed) => parsed.GetValue(repeatDistance);

    /// <summary>The lists and how to read them, as that was typed.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed) =>
        OptionKinds.AsTyped(parsed, [words, .. reading.All, .. brief.All]);

    /// <summary>
    /// The words for a page, or null if no list is named. <paramref name="note"/> hears how each list was read.
    /// </summary>
    public WordList? Load(ParseResult parsed, PageFile? page, Func<Brief, string?, Brief> inform, Action<string> note)
    {
        if (parsed.GetValue(words) is not [_, ..] paths)
            return null;
        var alphabet = reading.Alphabet(parsed, byDefault: page?.Puzzle?.Language);
        var wishes = brief.Read(parsed, alphabet, reading.Format(parsed), note);
        var earlier = page?.Respelled(alphabet);
        if (RepeatDistance(parsed) is null
            && earlier?.Entries.CountBy(one => one.Answer).MaxBy(one => one.Value) is (var answer, > 1))
        {
            throw new InputException(
                $"{page!.Path} has {answer} more than once; name the --repeat-distance that it was made with");
        }

        wishes = wishes with
        {
            Pins = page is null ? PinnedLetters.None : PinnedLetters.Of(page.Grid, page.Letters, alphabet, page.Path),
            Earlier = earlier,
            Solution = wishes.Solution is { } asked && asked.Text != earlier?.Solution?.Text ? asked : earlier?.Solution,
        };
        var list = new WordList(alphabet);
        foreach (var read in Array.ConvertAll(paths, path => list.Add(path, reading.Format(parsed))))
            note(ListReport.Gist(read));
        list = list.Under(inform(wishes, list.Language));
        list.Vocabulary.Check();
        return list;
    }
}
