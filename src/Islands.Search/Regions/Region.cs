using Islands.Search.Regions;

namespace Islands.Search;

/// <summary>A piece of the page to work on, with enough of its surroundings to score it.</summary>
/// <param name="Context">Where <paramref name="Layout"/> and <paramref name="Start"/> lie on the page.</param>
/// <param name="Layout">The context as a layout: pinned to the page's mask outside the piece.</param>
/// <param name="Start">The mask's cells in the context.</param>
/// <param name="DoubleAllowance">By how much the free double cells may exceed their share of the context's clue cells.</param>
internal sealed record Region(Area Context, Grid Layout, Grid Start, double DoubleAllowance)
{
    /// <summary>The area of a mask, with its rim pinned and an allowance for just its own share of double cells.</summary>
    internal static Region Of(Grid mask, Grid layout, Rules rules, Area area)
    {
        var context = Surroundings.Of(mask, area);
        Grid start = mask.Crop(context), pinned = start.Clone();
        foreach (var at in area.Positions().Where(at => layout[at] == Cell.Free))
            pinned[at - context.Corner] = Cell.Free;
        return new Region(context, pinned, start, -rules.LargestDoubleShare * pinned.Positions().Count(at => pinned[at].IsClue));
    }

    /// <summary>Writes a result's free cells into the page's mask, whatever that does to it.</summary>
    internal void Paste(Grid result, Grid mask)
    {
        foreach (var at in result.Positions().Where(at => Layout[at] == Cell.Free))
            mask[at + Context.Corner] = result[at];
    }
}
