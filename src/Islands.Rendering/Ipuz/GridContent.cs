using System.Text.Json.Nodes;
using Islands.Masks.Files;
using Islands.Puzzles.Languages;

namespace Islands.Rendering.Ipuz;

/// <summary>A puzzle's two grids as the JSON of ipuz. A cell keeps all else that its source has for it.</summary>
internal sealed class GridContent
{
    private readonly Grid mask;
    private readonly SourceCells source;
    private readonly CellLabels labels;
    private readonly string[] letterRows;
    private readonly HashSet<Position> givenCells;
    private readonly string blockLabel;
    private readonly string emptyLabel;

    /// <summary>The cells of the solution word, counted from 1.</summary>
    private readonly Dictionary<Position, int> solutionNumbers;

    /// <summary>The cells that the source marks as those of its solution word.</summary>
    private readonly HashSet<Position> formerSolutionCells;

    private readonly bool hasSolutionWordMoved;

    public GridContent(Puzzle puzzle, SourceCells source, CellLabels labels)
    {
        this.source = source;
        this.labels = labels;
        mask = puzzle.Mask;
        letterRows = puzzle.Rows();
        givenCells = [.. puzzle.Given];
        blockLabel = puzzle.Source?.Cells.BlockLabel ?? "#";
        emptyLabel = puzzle.Source?.Cells.EmptyLabel ?? "0";

        var solutionCells = puzzle.Solution?.Cells ?? [];
        Position[] formerCells = source.Grid?.Marked.Values.ToArray() ?? [];
        solutionNumbers = RunNumbers.CountedFromOne(solutionCells);
        formerSolutionCells = [.. formerCells];
        hasSolutionWordMoved = !solutionCells.SequenceEqual(formerCells);
        string? formerLetters = source.Grid?.LettersAt(mask.Positions());
        HasLettersOfSource = string.Concat(letterRows).Equals(formerLetters, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Whether every cell has the letter that it has in the source.</summary>
    public bool HasLettersOfSource { get; }

    /// <summary>The grid as the solver gets it.</summary>
    public IEnumerable<JsonNode> PuzzleRows() => Rows(UnsolvedCell);

    public IEnumerable<JsonNode> SolutionRows() => Rows(SolvedCell);

    /// <summary>The member with this key, which is added if it is missing or is no object.</summary>
    private static JsonObject ObjectIn(JsonObject parent, string key)
    {
        if (parent[key] is not JsonObject)
            parent[key] = new JsonObject();
        return parent[key]!.AsObject();
    }

    /// <summary>Removes a number of the solution word, and the circle that came with it.</summary>
    private static void Unmark(JsonObject cell)
    {
        var style = ObjectIn(cell, "style");
        var marks = ObjectIn(style, "mark");
        marks.Remove("BR");
        if (marks.Count == 0)
            style.Remove("mark");
        if (JsonNode.DeepEquals(style["shapebg"], "circle"))
            style.Remove("shapebg");
        if (style.Count == 0)
            cell.Remove("style");
    }

    private IEnumerable<JsonNode> Rows(Func<Position, JsonNode?> cellAt) =>
        mask.Positions().Chunk(mask.Width).Select(row => new JsonArray(Array.ConvertAll(row, at => cellAt(at))));

    private JsonNode LetterAt(Position at) => Scripts.Printed($"{letterRows[at.Row][at.Column]}");

    /// <summary>A clue cell is a block. A cut-out is null, unless it came from a block without a clue.</summary>
    private JsonNode? BlockOrNull(Position at) =>
        mask[at].IsClue || source.Grid?.Blocks.Contains(at) == true ? CellLabels.ToJson(blockLabel) : null;

    private JsonField? KeptObject(Dictionary<Position, JsonField>? objects, Position at) =>
        source.HasStayed(at) ? objects?.GetValueOrDefault(at) : null;

    private JsonNode? SolvedCell(Position at)
    {
        var value = mask[at].IsLetter ? LetterAt(at) : BlockOrNull(at);
        if (KeptObject(source.Grid?.SolutionObjects, at)?.ToNode() is not JsonObject cell)
            return value;

        cell["value"] = value;
        return cell;
    }

    /// <summary>The cell's label, or an object if there is more to say of it.</summary>
    private JsonNode? UnsolvedCell(Position at)
    {
        var label = mask[at].IsLetter ? labels[at] ?? CellLabels.ToJson(emptyLabel) : BlockOrNull(at);
        var kept = KeptObject(source.Grid?.PuzzleObjects, at);
        if (kept is null && !givenCells.Contains(at) && !solutionNumbers.ContainsKey(at))
            return label;

        var cell = kept?.ToNode()?.AsObject() ?? [];
        cell["cell"] = label;
        if (givenCells.Contains(at))
            cell["value"] = LetterAt(at);
        if (hasSolutionWordMoved)
            RenewSolutionMark(at, cell, kept);
        return cell;
    }

    private void RenewSolutionMark(Position at, JsonObject cell, JsonField? kept)
    {
        if (formerSolutionCells.Contains(at))
            Unmark(cell);
        if (!solutionNumbers.TryGetValue(at, out int number))
            return;

        // Other cells may share a named style, so this one gets a copy.
        if (cell["style"] is JsonValue && kept is not null)
            cell["style"] = source.Grid?.StyleOf(kept)?.ToNode();
        var style = ObjectIn(cell, "style");
        style["shapebg"] ??= "circle";
        ObjectIn(style, "mark")["BR"] = $"{number}";
    }
}
