using System.Text;
using System.Text.Json.Nodes;
using Islands.Puzzles.Languages;

namespace Islands.Rendering;

/// <summary>The parts of a puzzle as the JSON values of ipuz. <see cref="IpuzWriter"/> lays them out as text.</summary>
internal sealed class IpuzContent
{
    /// <summary>What ipuz writes for a block, which here is a clue cell.</summary>
    private const string Block = "#";

    private readonly Puzzle puzzle;
    private readonly Grid mask;
    private readonly string[] letterRows;
    private readonly HashSet<Position> givenCells;
    private readonly Dictionary<Run, Entry> entries;

    /// <summary>The cells at which a run starts, in reading order.</summary>
    private readonly List<Position> runStarts;

    /// <summary>The usual crossword numbers: <see cref="runStarts"/>, counted from 1.</summary>
    private readonly Dictionary<Position, int> runNumbers;

    /// <summary>The cells of the solution word, counted from 1.</summary>
    private readonly Dictionary<Position, int> solutionNumbers;

    public IpuzContent(Puzzle puzzle)
    {
        this.puzzle = puzzle;
        mask = puzzle.Mask;
        letterRows = puzzle.Rows();
        givenCells = [.. puzzle.Given];
        entries = puzzle.Entries.ToDictionary(entry => new Run(entry.Word.Start, entry.Word.Arrow.Direction));
        runStarts = [.. mask.Positions().Where(at => StartsRun(at, Position.Across) || StartsRun(at, Position.Down))];
        runNumbers = NumberFromOne(runStarts);
        solutionNumbers = NumberFromOne(puzzle.Solution?.Cells ?? []);
    }

    /// <summary>The title, the language and the solution word, as far as the puzzle has them.</summary>
    public JsonObject OptionalFields()
    {
        var fields = new JsonObject();
        if (!string.IsNullOrEmpty(puzzle.Title))
            fields["title"] = EscapeHtml(puzzle.Title);
        if (puzzle.Language is not null)
            fields[IpuzWriter.LanguageKey] = puzzle.Language;
        if (puzzle.Solution is not null)
            fields["answer"] = Scripts.Printed(puzzle.Solution.Text);
        return fields;
    }

    /// <summary>
    /// Other programs find a word by its number, and some pair words and clues by their order. So every run is listed,
    /// even one without a clue.
    /// </summary>
    public IEnumerable<JsonNode> Clues(Position direction) =>
        runStarts.Where(at => StartsRun(at, direction)).Select(at => ClueOf(new Run(at, direction)));

    /// <summary>The grid as the solver gets it.</summary>
    public IEnumerable<JsonNode> PuzzleRows() => Rows(UnsolvedCell);

    public IEnumerable<JsonNode> SolutionRows() => Rows(LetterAt);

    private static Dictionary<Position, int> NumberFromOne(IEnumerable<Position> cells) =>
        cells.Index().ToDictionary(cell => cell.Item, cell => cell.Index + 1);

    /// <summary>Clues and titles are HTML in ipuz.</summary>
    private static string EscapeHtml(string text) =>
        new StringBuilder(text).Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").ToString();

    private bool StartsRun(Position at, Position direction) =>
        !mask[at - direction].IsLetter && mask[at].IsLetter && mask[at + direction].IsLetter;

    private JsonObject ClueOf(Run run)
    {
        int number = runNumbers[run.Start];
        if (!entries.TryGetValue(run, out var entry))
            return new JsonObject { ["number"] = number, ["clue"] = "" };

        return new JsonObject
        {
            ["number"] = number,
            ["answer"] = Scripts.Printed(entry.Answer),
            ["clue"] = EscapeHtml(entry.Clue),
            ["location"] = new JsonArray(entry.Word.Clue.Column, entry.Word.Clue.Row),
        };
    }

    /// <summary>A clue cell is a block, a cut-out is null, and the caller says what a letter cell is.</summary>
    private IEnumerable<JsonNode> Rows(Func<Position, JsonNode> letterCell)
    {
        foreach (var positions in mask.Positions().Chunk(mask.Width))
        {
            var row = new JsonArray();
            foreach (var at in positions)
            {
                if (mask[at].IsLetter)
                    row.Add(letterCell(at));
                else if (mask[at].IsClue)
                    row.Add((JsonNode)Block);
                else
                    row.Add(null);
            }

            yield return row;
        }
    }

    private JsonNode LetterAt(Position at) => Scripts.Printed($"{letterRows[at.Row][at.Column]}");

    /// <summary>
    /// The number of the run that starts in the cell, or 0. A cell with a given letter or a number of the solution word
    /// is an object that holds those too.
    /// </summary>
    private JsonNode UnsolvedCell(Position at)
    {
        int runNumber = runNumbers.GetValueOrDefault(at);
        bool isGiven = givenCells.Contains(at);
        bool isInSolutionWord = solutionNumbers.TryGetValue(at, out int solutionNumber);
        if (!isGiven && !isInSolutionWord)
            return runNumber;

        var cell = new JsonObject { ["cell"] = runNumber };
        if (isGiven)
            cell["value"] = LetterAt(at);
        if (isInSolutionWord)
        {
            var bottomRightMark = new JsonObject { ["BR"] = $"{solutionNumber}" };
            cell["style"] = new JsonObject { ["shapebg"] = "circle", ["mark"] = bottomRightMark };
        }

        return cell;
    }

    private readonly record struct Run(Position Start, Position Direction);
}
