using Islands.Puzzles.Ipuz;
using Islands.Puzzles.Pages;

namespace Islands.Rendering;

/// <summary>The line that a word crosses just before a cell, as it runs in a direction.</summary>
internal readonly record struct Edge(Position Before, Position Direction)
{
    /// <summary>The letters by which ipuz names a cell's top, right, bottom and left sides.</summary>
    public const string SideLetters = "TRBL";

    /// <summary>A cell's four edges, in the order of <see cref="SideLetters"/>.</summary>
    public static Edge[] Around(Position at) =>
    [
        new(at, Position.Down),
        new(at + Position.Across, Position.Across),
        new(at + Position.Down, Position.Down),
        new(at, Position.Across),
    ];
}

/// <summary>The edges at which the words of a phrase meet, or that a cell's own style bars.</summary>
internal sealed class EdgeMarks
{
    public EdgeMarks(Puzzle puzzle, Dictionary<Position, CellLook> looks)
    {
        foreach (var entry in puzzle.Entries)
        {
            foreach (var (cellsBefore, isHyphen) in Enumerations.BreaksIn(entry.Answer, entry.Enumeration))
            {
                var marked = isHyphen ? Hyphens : Bars;
                marked.Add(new Edge(entry.Word[cellsBefore], entry.Word.Arrow.Direction));
            }
        }

        foreach (var (at, look) in looks)
        {
            foreach (var (edge, side) in Edge.Around(at).Zip(Edge.SideLetters))
            {
                if (look.BarredSides.Contains(side))
                    Bars.Add(edge);
            }
        }
    }

    public HashSet<Edge> Bars { get; } = [];

    public HashSet<Edge> Hyphens { get; } = [];
}
