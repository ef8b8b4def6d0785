namespace Islands.Masks;

/// <summary>A layout with the letters that its file puts in chosen cells.</summary>
/// <param name="Layout">The layout, with <see cref="Cell.Letter"/> at each of the letters.</param>
/// <param name="Letters">The letters as they were typed.</param>
public sealed record LetteredLayout(Grid Layout, IReadOnlyDictionary<Position, string> Letters);
