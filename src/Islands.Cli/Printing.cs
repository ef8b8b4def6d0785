using Islands.Rendering;
using Islands.Search;

namespace Islands.Cli;

/// <summary>How a page will be printed, and into which files.</summary>
internal sealed record Printing(Sheet Sheet, bool WithSolution, IEnumerable<string> Outputs)
{
    public bool Draws => Outputs.Any(path => OutputFiles.ExtensionOf(path) is ".svg" or ".pdf");

    /// <summary>Refuses a page that cannot be drawn, and returns what will be wrong with one that can.</summary>
    public IReadOnlyList<string> Check(PageRequest request)
    {
        // With nothing to draw, a cell size that does not fit the paper is still a mistake, but the font is no matter.
        var words = Draws ? request.Words : null;
        var warnings = Preflight.Check(Sheet, request.Layout, words, request.Constraints, WithSolution);
        return Draws ? warnings : [];
    }
}
