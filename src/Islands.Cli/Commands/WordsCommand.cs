using System.Text.Json.Nodes;
using Islands.Cli.Terminal;
using Islands.Puzzles;
using Islands.Search;

namespace Islands.Cli.Commands;

internal sealed class WordsCommand : IslandsCommand
{
    private readonly Argument<string[]> paths =
        new("PATH") { Description = "Word lists or 'builtin', as for --words.", Arity = ArgumentArity.OneOrMore };
    private readonly ReadingOptions reading = new();
    private readonly Option<bool> json = new("--json") { Description = "Print one JSON object." };

    public WordsCommand()
        : base("words", "Show how word lists are read, and about how large a page they fill.",
            "islands words list.xlsx --language de")
    {
        Add(paths);
        AddAll([.. reading.All, json]);
    }

    protected override Task<int> RunAsync(ParseResult parsed)
    {
        string[] listPaths = parsed.GetRequiredValue(paths);
        var list = new WordList(reading.Alphabet(parsed, listPaths));
        var format = reading.Format(parsed);
        var readings = Array.ConvertAll(listPaths, path => list.Add(path, format));
        var lengths = new SortedDictionary<int, int>(list.Answers.CountBy(answer => answer.Length).ToDictionary());
        int clued = list.Answers.Count(answer => list.CluesOf(answer).Count > 0);
        int? side = ListCapacity.LargestSide(list, Rules.SingleClues);
        if (parsed.GetValue(json))
        {
            Console.WriteLine(new JsonObject
            {
                ["lists"] = new JsonArray([.. readings.Select(ListReport.Json)]),
                ["answers"] = list.Count,
                ["withClues"] = clued,
                ["byLength"] = ScoreReport.Table(lengths),
                ["largestSide"] = side,
            }.ToJsonString(PuzzleOutput.AnyScript));
            return Task.FromResult(ExitCode.Done);
        }

        foreach (string line in readings.SelectMany(read => ListReport.Lines(read).Append("")))
            Console.WriteLine(Screen.EscapeControlCharacters(line));
        Console.WriteLine($"{list.Count:N0} different answers, {clued:N0} of them with a clue");
        Console.Write(
            TextTable.Format(
                ["  length", "answers"],
                lengths.Select(length => new[] { $"  {length.Key}", $"{length.Value:N0}" })));
        Console.WriteLine(side is null
            ? "That is too few to fill every cell of a page; add words, short ones above all, or use --gaps."
            : $"That fills a page of up to about {side}x{side} with no answer twice.");
        return Task.FromResult(ExitCode.Done);
    }
}
