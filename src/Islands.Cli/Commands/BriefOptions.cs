using Islands.Puzzles;
using Islands.Puzzles.Lists;
using Islands.Puzzles.Pages;

namespace Islands.Cli.Commands;

/// <summary>The options that give an editor a say over the words.</summary>
internal sealed class BriefOptions
{
    private readonly Option<string> theme = OptionKinds.Text("--theme", "FILE", "A word list whose entries go on the page.");

    private readonly Option<string> solution =
        OptionKinds.Text("--solution-word", "TEXT", "A word for the solver to collect from numbered cells.");

    private readonly Option<string[]> ban = OptionKinds.Files("--ban", "Word lists whose entries stay off the page.");

    private readonly Option<string[]> avoid = OptionKinds.Files(
        "--avoid", $"Earlier puzzles, whose answers of {Brief.ShortestAvoided} or more letters recur only if they must.");

    private readonly Option<double?> leastScore =
        OptionKinds.Parsed<double?>("--min-score", "N", "Drop words with a lower score.", text =>
        Fields.Number(text) ?? throw new InputException($"--min-score {InputException.Quote(text)} is not a number"));

    private readonly Option<string> frequencies =
        OptionKinds.Text(
            "--frequencies", "FILE", "Words with their counts. Common ones are preferred, and others count as rare.");

    public Option[] All => [theme, solution, ban, avoid, leastScore, frequencies];

    public IEnumerable<string?> Paths(ParseResult parsed) =>
        [parsed.GetValue(theme), parsed.GetValue(frequencies), .. parsed.GetValue(ban) ?? [], .. parsed.GetValue(avoid) ?? []];

    /// <summary>--columns is meant for the lists of words, so these files speak for themselves.</summary>
    public Brief Read(ParseResult parsed, Alphabet alphabet, ListFormat format, Action<string> note)
    {
        IReadOnlyDictionary<string, Listing> Load(string?[]? paths, bool mayBeEmpty = false, List<string>? skipped = null)
        {
            var list = new WordList(alphabet);
            foreach (string path in (paths ?? []).OfType<string>())
            {
                var read = list.Add(
                    path, new ListFormat { Encoding = format.Encoding, MayBeEmpty = mayBeEmpty, MayBeOneLine = true });
                skipped?.AddRange(read.Skipped.SelectMany(reason => reason.First).Select(word => word.Text));
                note(ListReport.Gist(read));
            }

            return list.Listings;
        }

        List<string> unspelled = [];
        var counts = parsed.GetValue(frequencies) is { } file ? Load([file]) : null;
        return counts?.Values.All(word => word.Score is null) == true
            ? throw new InputException(
                $"--frequencies {parsed.GetValue(frequencies)}: the file has words, but no counts beside them")
            : new Brief
            {
                Solution = parsed.GetValue(solution) is { } text ? SolutionWord.Parse(text, alphabet) : null,
                Theme = Load([parsed.GetValue(theme)], skipped: unspelled),
                Unspelled = [.. unspelled],
                Banned = Load(parsed.GetValue(ban), mayBeEmpty: true).Keys.ToHashSet(),
                Avoided = Load(parsed.GetValue(avoid), mayBeEmpty: true).Keys.ToHashSet(),
                LeastScore = parsed.GetValue(leastScore),
                Counts = counts,
            };
    }
}
