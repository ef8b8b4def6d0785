using Islands.Search.Regions;

namespace Islands.Search.Gaps;

/// <summary>What a page with blank cells must meet, beside the rules.</summary>
/// <param name="Layout">It has only free cells and cut-outs.</param>
/// <param name="RepeatDistance">How far apart an answer may recur, if at all.</param>
/// <param name="SolutionLetters">Those of the solution word, if there is one.</param>
internal sealed record GapJob(Grid Layout, int? RepeatDistance, string? SolutionLetters)
{
    /// <summary>An island searches the whole page, which on a larger one would take hours.</summary>
    public const int MostCells = 10_000;

    /// <summary>Whether a mask keeps a layout's pinned cells, though it may cut out free ones.</summary>
    public static bool Fits(Grid mask, Grid layout) =>
        mask.Bounds == layout.Bounds
        && layout.Positions().All(at => layout[at] == Cell.Free ? mask[at] != Cell.Free : mask[at] == layout[at]);

    /// <summary>The parts of the page that its own cut-outs keep apart.</summary>
    public IEnumerable<List<Position>> Parts() => Groups.BySides(Layout, at => Layout[at] != Cell.CutOut);

    /// <summary>Whether the letters of each part hang together. To the scorer, blank cells may divide a page.</summary>
    public bool IsConnected(Grid mask) =>
        new LetterPieces(mask).Count == Parts().Count(part => part.Exists(at => mask[at].IsLetter));
}
