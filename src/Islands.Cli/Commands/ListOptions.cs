using System.Text;
using Islands.Puzzles;
using Islands.Rendering;
using Islands.Search;

namespace Islands.Cli.Commands;

/// <summary>The options of the commands that take words.</summary>
internal sealed class ListOptions(bool areRequired, bool areBuiltInByDefault = false)
{
    /// <summary>What stands in place of a path to ask for the built-in list.</summary>
    public const string BuiltIn = "builtin";

    private readonly Option<string[]> words = new("--words")
    {
        HelpName = "PATH",
        Description = "Word lists in text, Excel or JSON, also packed, a WordNet folder or a MyThes thesaurus. "
            + "'builtin' is a list with clues in English or, with --language de, in German."
            + (areBuiltInByDefault ? " Default: builtin." : "")
            + (areRequired || areBuiltInByDefault ? "" : " With them, the result is a finished page."),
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
        PageFile.Read(path, isMask, AreGiven(parsed), Encoding(parsed), note);

    /// <summary>The lists and how to read them, as that was typed.</summary>
    public IEnumerable<string> Arguments(ParseResult parsed) =>
        OptionKinds.AsTyped(parsed, [words, .. reading.All, .. constraints.All]);

    /// <summary>The paths of the lists.</summary>
    public string[] Lists(ParseResult parsed) => AreGiven(parsed) ? parsed.GetRequiredValue(words) : [BuiltIn];

    public Encoding? Encoding(ParseResult parsed) => reading.Format(parsed).Encoding;

    public int? RepeatDistance(ParseResult parsed) => parsed.GetValue(repeatDistance);

    /// <inheritdoc cref="ReadingOptions.Alphabet"/>
    public Alphabet Alphabet(ParseResult parsed, string? puzzleLanguage) =>
        reading.Alphabet(parsed, Lists(parsed), puzzleLanguage);

    public WordList ReadLists(ParseResult parsed, Alphabet alphabet, Action<string> note)
    {
        var list = new WordList(alphabet);
        var readings = Array.ConvertAll(Lists(parsed), path => list.Add(path, reading.Format(parsed)));
        foreach (var read in readings)
            note(ListReport.Summary(read));
        return list;
    }

    public WordConstraints ReadWishes(ParseResult parsed, Alphabet alphabet, Action<string> note) =>
        constraints.Read(parsed, alphabet, reading.Format(parsed), note);

    /// <summary>The request with the lists and all that the options and the page's file ask of the words.</summary>
    /// <param name="request">The page and its rules.</param>
    /// <param name="parsed">The command line.</param>
    /// <param name="page">The file that the page came from, if it did.</param>
    /// <param name="sheet">What the page will be printed on.</param>
    /// <param name="note">Hears how each list was read.</param>
    public PageRequest AddWords(
        PageRequest request, ParseResult parsed, PageFile? page, Sheet sheet, Action<string> note)
    {
        var alphabet = Alphabet(parsed, page?.Puzzle?.Language);
        int? distance = RepeatDistance(parsed);
        var wishes = ReadWishes(parsed, alphabet, note) with
        {
            PuzzleToRevise = page?.PuzzleToRevise(alphabet, allowsRepeats: distance is not null),
            PinnedLetters = page is null ? null : PinnedLetters.Of(page.Grid, page.Letters, alphabet, page.Path),
        };

        var list = ReadLists(parsed, alphabet, note);
        wishes = wishes with { ClueFit = Preflight.MeasureClues(sheet, request.Layout, request.Rules, list, wishes) };
        wishes.Check(list);
        return request with { Words = list, Constraints = wishes, RepeatDistance = distance };
    }
}
