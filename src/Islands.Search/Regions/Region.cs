using Islands.Masks.Scoring;
using Islands.Search.Mixing;

namespace Islands.Search.Regions;

/// <summary>A piece of the page to work on, with enough of its surroundings to score it.</summary>
/// <param name="Context">The piece and its surroundings, as an area of the page.</param>
/// <param name="Layout">The context as a layout, in which all cells outside the piece are pinned to the mask.</param>
/// <param name="Start">The mask's cells in the context, at the time when the region was cut.</param>
/// <param name="Part">The part of the page around the piece in which the mix is judged.</param>
/// <param name="Allowances">How the rest of the page affects the limits and the mix.</param>
internal sealed record Region(Area Context, Grid Layout, Grid Start, Area Part, RegionAllowances Allowances)
{
    /// <summary>
    /// Cuts an area out of a mask and pins its rim. The allowances hold the free cells to the limits on clue cells and
    /// double cells by themselves, whatever the rim contains.
    /// </summary>
    internal static Region Of(Grid mask, Grid layout, Rules rules, MixPull? pull, Area area)
    {
        var context = Surroundings.Of(mask, area, rules);
        var start = mask.Crop(context);
        var regionLayout = start.Clone();
        for (int row = area.Top; row < area.Bottom; row++)
        {
            for (int column = area.Left; column < area.Right; column++)
            {
                var at = new Position(row, column);
                if (layout[at] == Cell.Free)
                    regionLayout[at - context.Corner] = Cell.Free;
            }
        }

        var part = PartAround(area, mask.Bounds);
        int pinnedClues = CountClueCells(regionLayout);
        int pinnedCells = pinnedClues + regionLayout.Count(Cell.Letter);
        var allowances = new RegionAllowances
        {
            DoubleAllowance = -rules.LargestDoubleShare * pinnedClues,
            ClueAllowance = rules.ClueExcess(pinnedClues, pinnedCells),
            Pull = pull,
            Outside = pull is null ? null : CensusOutside(mask, part, start, regionLayout),
        };
        return new Region(context, regionLayout, start, part, allowances);
    }

    /// <summary>Writes a result's free cells into the page's mask, even if that makes the page worse.</summary>
    internal void Paste(Grid result, Grid mask)
    {
        for (int row = 0; row < result.Height; row++)
        {
            for (int column = 0; column < result.Width; column++)
            {
                var at = new Position(row, column);
                if (Layout[at] == Cell.Free)
                    mask[at + Context.Corner] = result[at];
            }
        }
    }

    /// <summary>Counting the other kinds is many times faster, since each of them has a single code.</summary>
    internal static int CountClueCells(Grid grid) =>
        grid.Bounds.Size - grid.Count(Cell.Letter) - grid.Count(Cell.CutOut) - grid.Count(Cell.Free);

    /// <summary>Computes <see cref="RegionAllowances.Outside"/>.</summary>
    private static int[] CensusOutside(Grid mask, Area part, Grid start, Grid regionLayout)
    {
        int[] outside = Census.Sum(Census.Of(mask, part), Census.Of(start, start.Bounds), times: -1);
        outside[Census.Doubles] += regionLayout.Positions().Count(at => regionLayout[at].IsDouble);
        return outside;
    }

    private static Area PartAround(Area area, Area page)
    {
        var rows = WidenToPartSide(new Strip(area.Top, area.Height), page.Height);
        var columns = WidenToPartSide(new Strip(area.Left, area.Width), page.Width);
        return Strip.Intersection(rows, columns);
    }

    /// <summary>Widens a strip evenly to <see cref="Mix.PartSide"/>, and shifts it to stay on the page.</summary>
    private static Strip WidenToPartSide(Strip strip, int pageSide)
    {
        int length = Math.Min(pageSide, Math.Max(strip.Length, Mix.PartSide));
        int centredStart = strip.Start - (length - strip.Length) / 2;
        return new Strip(Math.Clamp(centredStart, 0, pageSide - length), length);
    }
}
