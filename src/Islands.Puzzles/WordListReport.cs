namespace Islands.Puzzles;

/// <summary>
/// What reading one file gave. <paramref name="FirstSkipped"/> says where the first line is that held no usable word.
/// </summary>
public sealed record WordListReport(int Words, int Skipped, string? FirstSkipped);
