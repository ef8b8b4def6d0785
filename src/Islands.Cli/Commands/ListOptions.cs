using Islands.Puzzles;
using Islands.Rendering;
using Islands.Search;

namespace Islands.Cli.Commands;

/// <summary>The options of the commands that take words.</summary>
internal sealed class ListOptions(bool areRequired)
{
    private readonly Option<string[]> words = new("--words")
    {
        HelpName = "PATH",
        Description = "Word lists in text, Excel or JSON, also packed, a WordNet folder or a MyThes thesaurus. "
            + "'builtin' is a list with clues in English or, with --language de, in German."
            + (areRequired ? "" : " With them, the result is a finished page."),
        Required = areRequired,
        AllowMultipleArgumentsPerToken = true,
    };

    private readonly ReadingOptions reading = new();
    private readonly ConstraintOptions constraints = new();

    private readonly Option<int?> repeatDistance = OptionKinds.Whole(
        "--repeat-distance",
        "Let an answer recur at least N rows or N columns away. Default: no answer twice.",
        1,
        Grid.LongestSide);

    public Option[] All => [words, .. reading.All, repeatDistance, .. constraints.All];

    public bool AreGiven(ParseResult parsed) => parsed.GetValue(words) is [_, ..];

    public IEnumerable<string?> Paths(ParseResult parsed) =>
        [.. parsed.GetValue(words) ?? [], .. constraints.Paths(parsed)];

    public PageFile ReadPage(ParseResult parsed, string path, bool isMask, Action<string> note) =>
        PageFile.Read(path, isMask, AreGiven(parsed), reading.Format(parsed).Encoding, note);

    /// <summary>The lists and how to read them, as that was typed.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed) =>
        OptionKinds.AsTyped(parsed, [words, .. reading.All, .. constraints.All]);

    /// <summary>The request with the lists and all that the options and the page's file ask of the words.</summary>
    /// <param name="request">The page and its rules.</param>
    /// <param name="parsed">The command line.</param>
    /// <param name="page">The file that the page came from, if it did.</param>
    /// <param name="sheet">What the page will be printed on.</param>
    /// <param name="note">Hears how each list was read.</param>
    public PageRequest AddWords(
        PageRequest request, ParseResult parsed, PageFile? page, Sheet sheet, Action<string> note)
    {
        string[] paths = parsed.GetRequiredValue(words);
        var alphabet = reading.Alphabet(parsed, paths, page?.Puzzle?.Language);
        var format = reading.Format(parsed);
        int? distance = parsed.GetValue(repeatDistance);
        var wishes = constraints.Read(parsed, alphabet, format, note) with
        {
            PuzzleToRevise = page?.PuzzleToRevise(alphabet, allowsRepeats: distance is not null),
            PinnedLetters = page is null ? null : PinnedLetters.Of(page.Grid, page.Letters, alphabet, page.Path),
        };

        var list = new WordList(alphabet);
        var readings = Array.ConvertAll(paths, path => list.Add(path, format));
        foreach (var read in readings)
            note(ListReport.Summary(read));

        wishes = wishes with { ClueFit = Preflight.MeasureClues(sheet, request.Layout, request.Rules, list, wishes) };
        wishes.Check(list);
        return request with { Words = list, Constraints = wishes, RepeatDistance = distance };
    }
}
