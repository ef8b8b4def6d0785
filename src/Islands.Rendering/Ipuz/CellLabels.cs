using System.Text.Json.Nodes;

namespace Islands.Rendering.Ipuz;

/// <summary>
/// The labels of the cells of an ipuz file. They are the usual numbers, unless the puzzle's source had labels of its
/// own. Those stay, and runs that have none get the numbers that are free.
/// </summary>
internal sealed class CellLabels
{
    private readonly Dictionary<Position, string> labels;

    public CellLabels(RunNumbers numbers, SourceCells source)
    {
        labels = OwnLabels(source);
        HashSet<string> taken = [.. labels.Values];
        int number = 0;
        foreach (var at in numbers.Starts)
        {
            while (!labels.ContainsKey(at))
            {
                number++;
                if (!taken.Contains($"{number}"))
                    labels[at] = $"{number}";
            }
        }
    }

    /// <summary>A cell's label as JSON, or null if it has none.</summary>
    public JsonNode? this[Position at] => labels.TryGetValue(at, out string? label) ? ToJson(label) : null;

    /// <summary>A label that is a plain number is written as one.</summary>
    public static JsonNode ToJson(string label) =>
        int.TryParse(label, out int number) && number >= 0 && $"{number}" == label ? number : (JsonNode)label;

    private static Dictionary<Position, string> OwnLabels(SourceCells source)
    {
        if (source.Grid is not { } grid)
            return [];

        var usual = new RunNumbers(grid.Letters);
        bool areUsual = grid.Labels.All(label => label.Value == $"{usual[label.Key]}");
        return areUsual ? [] : grid.Labels.Where(label => source.HasStayed(label.Key)).ToDictionary();
    }
}
