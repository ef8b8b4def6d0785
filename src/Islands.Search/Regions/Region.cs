namespace Islands.Search;

/// <summary>A piece of the page to work on, with enough of its surroundings to score it.</summary>
/// <param name="Context">Where <paramref name="Layout"/> and <paramref name="Start"/> lie on the page.</param>
/// <param name="Layout">The context as a layout: pinned to the elite outside the piece.</param>
/// <param name="Start">The elite's cells in the context.</param>
/// <param name="DoubleAllowance">By how much the free double cells may exceed their share of the context's clue cells.</param>
public sealed record Region(Area Context, Grid Layout, Grid Start, double DoubleAllowance);
