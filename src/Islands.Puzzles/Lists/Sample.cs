namespace Islands.Puzzles.Lists;

/// <summary>
/// Takes enough of a list to judge its shape. The start of a sorted list is not typical, so the sample covers the rest
/// too: it takes every n-th item, and whenever it is full, it drops every other one of those and doubles n.
/// </summary>
internal static class Sample
{
    /// <summary>How many items at the start are all kept, for the tests that look at neighbouring lines.</summary>
    public const int HeadLength = 40;

    /// <summary>How many items after the head fill the sample. More would be more reliable, and slower.</summary>
    private const int MaxSpacedItems = 2000;

    /// <summary>The first items, and then evenly spaced ones from all the others.</summary>
    public static List<T> Of<T>(IEnumerable<T> items)
    {
        List<T> sample = [];
        int index = 0;
        int stride = 1;
        foreach (var item in items)
        {
            if (IsSampled(index, stride))
                sample.Add(item);
            index++;
            if (sample.Count == HeadLength + MaxSpacedItems)
            {
                sample = [.. sample.Where((_, position) => IsSampled(position, stride: 2))];
                stride *= 2;
            }
        }

        return sample;
    }

    /// <summary>The share of the items, from 0 to 1, that meet the condition. It is 0 if there are none.</summary>
    public static double Share<T>(this IReadOnlyCollection<T> items, Func<T, bool> condition) =>
        items.Count(condition) / Math.Max(1.0, items.Count);

    private static bool IsSampled(int index, int stride) => index < HeadLength || (index - HeadLength) % stride == 0;
}
