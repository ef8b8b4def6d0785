using Islands.Puzzles;

namespace Islands.Cli.Commands;

/// <summary>The options that give an editor a say over the words.</summary>
internal sealed class ConstraintOptions
{
    private readonly Option<string> theme =
        OptionKinds.Text("--theme", "FILE", "A word list whose entries go on the page.");

    private readonly Option<string> pool = OptionKinds.Text(
        "--theme-pool", "FILE", "A word list of which the page takes as many entries as it can and stay a good page.");

    private readonly Option<string> solution =
        OptionKinds.Text("--solution-word", "TEXT", "A word for the solver to collect from numbered cells.");

    private readonly Option<string[]> ban = OptionKinds.Files("--ban", "Word lists whose entries stay off the page.");

    private readonly Option<string[]> avoid =
        OptionKinds.Files("--avoid", "Earlier puzzles, whose answers of 5 or more letters recur only if they must.");

    private readonly Option<double?> minScore =
        OptionKinds.Parsed<double?>("--min-score", "N", "Drop words with a lower score.", text => ParseScore(text));

    private readonly Option<string> frequencies = OptionKinds.Text(
        "--frequencies", "FILE", "Words with their counts. Common ones are preferred, and others count as rare.");

    public Option[] All => [theme, pool, solution, ban, avoid, minScore, frequencies];

    public IEnumerable<string?> Paths(ParseResult parsed) =>
    [
        parsed.GetValue(theme),
        parsed.GetValue(pool),
        parsed.GetValue(frequencies),
        .. parsed.GetValue(ban) ?? [],
        .. parsed.GetValue(avoid) ?? [],
    ];

    /// <summary>--columns is meant for the lists of words, so of their format only the encoding holds here.</summary>
    public WordConstraints Read(ParseResult parsed, Alphabet alphabet, ListFormat listFormat, Action<string> note)
    {
        WordList Load(string[] paths, ListPurpose purpose)
        {
            var format = new ListFormat { Encoding = listFormat.Encoding, Purpose = purpose };
            var list = new WordList(alphabet);
            foreach (string path in paths)
                note(ListReport.Summary(list.Add(path, format)));
            return list;
        }

        WordList? LoadIfGiven(Option<string> option, ListPurpose purpose) =>
            parsed.GetValue(option) is { } path ? Load([path], purpose) : null;

        return new WordConstraints
        {
            Frequencies = LoadIfGiven(frequencies, ListPurpose.Frequencies),
            Theme = LoadIfGiven(theme, ListPurpose.Theme),
            ThemePool = LoadIfGiven(pool, ListPurpose.Theme),
            Banned = Load(parsed.GetValue(ban) ?? [], ListPurpose.Exclusions).Answers,
            Avoided = Load(parsed.GetValue(avoid) ?? [], ListPurpose.Exclusions).Answers,
            SolutionWord = parsed.GetValue(solution),
            MinScore = parsed.GetValue(minScore),
        };
    }

    private static double ParseScore(string text) =>
        ListFormat.ParseScore(text)
        ?? throw new InputException($"--min-score {InputException.Quote(text)} is not a number");
}
