namespace Islands.Puzzles;

/// <summary>How many entries of one file could be used.</summary>
/// <param name="Words">The number of entries that gave an answer.</param>
/// <param name="Skipped">The number of entries that held no usable word.</param>
/// <param name="FirstSkipped">The line and text of the first skipped entry, or null if none was skipped.</param>
public sealed record WordListReport(int Words, int Skipped, string? FirstSkipped);
