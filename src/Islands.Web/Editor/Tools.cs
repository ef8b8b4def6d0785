using Islands.Puzzles;
using Islands.Search;

namespace Islands.Web.Editor;

/// <summary>The searches and checks for a page.</summary>
/// <param name="extent">The page's rows and columns in print, on which the fit of a clue depends.</param>
/// <param name="request">Its words, wishes and rules.</param>
internal sealed class Tools(Area extent, PageRequest request)
{
    private readonly Lazy<PageReviser> reviser = new(() => new PageReviser(request));

    public Area Extent => extent;

    public PageReviser Reviser => reviser.Value;

    public PageEditor EditorFor(Puzzle puzzle) =>
        new(puzzle, request.Words!, request.Constraints, request.RepeatDistance);

    public double PenaltyOf(Puzzle puzzle) => Scorer.Score(puzzle.Mask, request.Rules).Penalty;

    public IEnumerable<string> CluesOf(string answer) =>
        (request.Constraints.Theme?.CluesOf(answer) ?? []).Union(request.Words!.CluesOf(answer));

    public bool Fits(Puzzle puzzle, Word word, string clue) =>
        request.Constraints.ClueFit!.Fits(clue, isHalfCell: puzzle.Mask[word.Clue].IsDouble);
}
