namespace Islands.Puzzles.Lists;

/// <summary>Enough of a list to judge its shape. The start of a sorted list is not typical, so the rest counts too.</summary>
internal static class Sample
{
    public const int Head = 40;

    private const int Most = 2000;

    /// <summary>The first items, and then evenly spaced ones from all the others.</summary>
    public static List<T> Of<T>(IEnumerable<T> items)
    {
        List<T> sample = [];
        int seen = 0, stride = 1;
        foreach (var item in items)
        {
            if (seen < Head || (seen - Head) % stride == 0)
                sample.Add(item);
            seen++;
            if (sample.Count == Head + Most)
                (sample, stride) = ([.. sample.Where((_, i) => i < Head || (i - Head) % 2 == 0)], 2 * stride);
        }

        return sample;
    }

    public static double Share<T>(this IReadOnlyCollection<T> items, Func<T, bool> holds) =>
        items.Count(holds) / Math.Max(1.0, items.Count);
}
