using Islands.Puzzles;

namespace Islands.Search.Revising;

/// <summary>
/// Changes a page's cut-outs. A large gap is much harder to close than several small ones, so a cut-out shrinks and
/// grows piece by piece, and the page is finished after each.
/// </summary>
internal sealed class Recutting
{
    /// <summary>The longest side of a piece, in cells.</summary>
    private const int PieceSide = 6;

    /// <summary>These take about half a second. The first page that is found has a much higher penalty.</summary>
    private const int StepsPerPiece = 12;

    private readonly Supplies supplies;
    private readonly Puzzle puzzle;
    private readonly Area? added;

    /// <summary>Each piece's cells, with what they become.</summary>
    private readonly List<(List<Position> Cells, Cell Content)> pieces = [];

    public Recutting(Supplies supplies, Puzzle puzzle, Position? removed, Area? added)
    {
        this.supplies = supplies;
        this.puzzle = puzzle;
        this.added = added;
        var mask = puzzle.Mask;
        HashSet<Position> restored = removed is { } cell ? [.. CutOutAt(mask, cell)] : [];
        if (added is { } area)
            CheckRoom(mask, area, restored);

        AddPieces([.. restored.Where(at => added?.Contains(at) != true)], Cell.Letter);
        AddPieces([.. (added?.Positions() ?? []).Where(at => mask[at] != Cell.CutOut)], Cell.CutOut);
    }

    public Revision Run(Rng rng, IProgress<double>? progress, CancellationToken cancellation)
    {
        var covered = puzzle.Entries.Where(entry => entry.IsLocked && Place.Of(entry.Word).Touches(added ?? default));
        if (covered.Any())
            return Revision.Refused([.. covered]);

        var chain = new RevisionChain(supplies, puzzle);
        foreach (var (done, (cells, content)) in pieces.Index())
        {
            progress?.Report(done / (double)pieces.Count);
            var mask = chain.Puzzle.Mask.Clone();
            foreach (var at in cells)
                mask[at] = content;

            var target = Area.Around(cells);
            var site = new Site(supplies, chain.Puzzle, target.Grow(Site.Margin), mask);
            var search = new SiteSearch(site, target, RevisionCosts.Balanced, rng) { LeastSteps = StepsPerPiece };
            if (!chain.TryAdd(search.Run(cancellation)))
                return Revision.Refused(Obstacles.Around(puzzle, target).FindAll(entry => entry.IsLocked));
        }

        return chain.Result();
    }

    private static List<Position> CutOutAt(Grid mask, Position cell) =>
        Groups.BySides(mask, at => mask[at] == Cell.CutOut).FirstOrDefault(cells => cells.Contains(cell))
        ?? throw new InputException($"{cell} is not in a cut-out");

    /// <summary>Two cut-outs that touch would be one, with one picture.</summary>
    private static void CheckRoom(Grid mask, Area area, HashSet<Position> restored)
    {
        if (area.Height < 1 || area.Width < 1 || area.Intersect(mask.Bounds) != area)
            throw new InputException("a cut-out must lie on the page");

        var withSides = area.Positions().SelectMany(at => Position.Sides.Select(side => at + side).Append(at));
        if (withSides.Any(at => mask.Bounds.Contains(at) && mask[at] == Cell.CutOut && !restored.Contains(at)))
            throw new InputException("a cut-out must not touch another");
    }

    private void AddPieces(List<Position> cells, Cell content)
    {
        if (cells.Count == 0)
            return;

        var parts = Windows.Over(Area.Around(cells), PieceSide).Select(window => cells.FindAll(window.Contains));
        pieces.AddRange(parts.Where(part => part.Count > 0).Select(part => (part, content)));
    }
}
