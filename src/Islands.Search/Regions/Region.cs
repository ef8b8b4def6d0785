using Islands.Masks.Scoring;
using Islands.Search.Mixing;

namespace Islands.Search.Regions;

/// <summary>A piece of the page to work on, with enough of its surroundings to score it.</summary>
/// <param name="Context">Where <paramref name="Layout"/> and <paramref name="Start"/> lie on the page.</param>
/// <param name="Layout">The context as a layout: pinned to the page's mask outside the piece.</param>
/// <param name="Start">The mask's cells in the context.</param>
/// <param name="Part">The part of the page around the piece that is held to the mix.</param>
/// <param name="Allowances">What the rest of the page adds.</param>
internal sealed record Region(Area Context, Grid Layout, Grid Start, Area Part, RegionAllowances Allowances)
{
    /// <summary>
    /// The area of a mask, with its rim pinned and allowances for just its own shares of clue and double cells.
    /// </summary>
    internal static Region Of(Grid mask, Grid layout, Rules rules, MixPull? pull, Area area)
    {
        var (context, part) = (Surroundings.Of(mask, area, rules), PartAround(area, mask.Bounds));
        Grid start = mask.Crop(context), pinned = start.Clone();
        foreach (var at in area.Positions().Where(at => layout[at] == Cell.Free))
            pinned[at - context.Corner] = Cell.Free;

        int pinnedClues = pinned.Positions().Count(at => pinned[at].IsClue);
        int[]? outside = pull is null ? null : Census.Sum(Census.Of(mask, part), Census.Of(start, start.Bounds), times: -1);
        outside?[Census.Doubles] += pinned.Positions().Count(at => pinned[at].IsDouble);
        return new Region(context, pinned, start, part, new RegionAllowances
        {
            DoubleAllowance = -rules.LargestDoubleShare * pinnedClues,
            ClueAllowance = rules.ClueExcess(pinnedClues, pinnedClues + pinned.Count(Cell.Letter)),
            Pull = pull,
            Outside = outside,
        });
    }

    /// <summary>Writes a result's free cells into the page's mask, whatever that does to it.</summary>
    internal void Paste(Grid result, Grid mask)
    {
        foreach (var at in result.Positions().Where(at => Layout[at] == Cell.Free))
            mask[at + Context.Corner] = result[at];
    }

    private static Area PartAround(Area area, Area page)
    {
        static (int Start, int Length) Widened(int start, int length, int side)
        {
            int wanted = Math.Min(side, Math.Max(length, Mix.PartSide));
            return (Math.Clamp(start - (wanted - length) / 2, 0, side - wanted), wanted);
        }

        var (rows, columns) = (Widened(area.Top, area.Height, page.Height), Widened(area.Left, area.Width, page.Width));
        return new Area(rows.Start, columns.Start, rows.Length, columns.Length);
    }
}
