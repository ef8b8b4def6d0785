using Islands.Rendering;
using Islands.Search;

namespace Islands.Cli;

/// <summary>How a page will be printed, and into which files.</summary>
/// <param name="Sheet">The paper, the cell size and the style.</param>
/// <param name="ShowsAnswers">Whether the page is printed solved.</param>
/// <param name="Outputs">The paths of the files.</param>
internal sealed record Printing(Sheet Sheet, bool ShowsAnswers, IEnumerable<string> Outputs)
{
    /// <summary>Whether a PDF has the solved page after the unsolved one.</summary>
    public bool AddsSolution { get; init; }

    /// <summary>Which pictures change colour in which of the files.</summary>
    public IReadOnlyList<string> PictureWarnings { get; init; } = [];

    public bool Draws => OutputFiles.HasAny(Outputs, OutputFiles.DrawingExtensions);

    /// <summary>Refuses a page that cannot be drawn, and returns what will be wrong with one that can.</summary>
    public IReadOnlyList<string> Check(PageRequest request)
    {
        if (AddsSolution && request.Words is null)
            throw new InputException("--with-solution needs --words: a bare mask has no answers");

        if (!Draws)
        {
            // A cell size that does not fit the paper is still a mistake, but the font matters only to the player.
            Sheet.Check(request.Layout);
            if (OutputFiles.HasAny(Outputs, ".html"))
                _ = Preflight.Check(Sheet, request.Layout, request.Words, request.Constraints, withSolution: false);
            return PictureWarnings;
        }

        var warnings = Preflight.Check(Sheet, request.Layout, request.Words, request.Constraints, ShowsAnswers);
        if (OutputFiles.HasAny(Outputs, ".png"))
            Preflight.CheckPng(Sheet, request.Layout, request.Words, request.Constraints);
        return [.. warnings, .. PictureWarnings];
    }
}
