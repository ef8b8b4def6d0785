namespace Islands.Search.Revising;

/// <summary>
/// What a revision minimises. The unit is that of a difficulty: a factor of e in the number of fills.
/// </summary>
/// <param name="PerWord">The cost of each new answer.</param>
/// <param name="PerPoint">The cost of a point of penalty, in the default rules.</param>
internal sealed record RevisionCosts(double PerWord, double PerPoint)
{
    /// <summary>For one word, around which the page is to stay. Sparing an answer is worth 200 points.</summary>
    public static RevisionCosts FewChanges { get; } = new(PerWord: 1.5, PerPoint: 0.0075);

    /// <summary>For an area whose answers go anyway. Sparing one more is worth 40 points.</summary>
    public static RevisionCosts Balanced { get; } = new(PerWord: 1, PerPoint: 0.025);

    /// <summary>For a better page, whatever words it has.</summary>
    public static RevisionCosts LowPenalty { get; } = new(PerWord: 0.3, PerPoint: 0.02);
}
