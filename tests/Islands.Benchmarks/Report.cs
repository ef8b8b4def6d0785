namespace Islands.Benchmarks;

/// <summary>What all benchmarks share: runs over seeds, simple statistics, and Markdown tables.</summary>
internal static class Report
{
    public static void Header(params string[] columns)
    {
        Console.WriteLine();
        Row(columns);
        Console.WriteLine($"|{string.Concat(columns.Select(_ => "---|"))}");
    }

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public static double Median(this IEnumerable<double> values)
    {
        double[] sorted = [.. values.Order()];
        if (sorted.Length == 0)
            return double.NaN;

        // With an odd number of values, these two are the same one.
        double lowerMiddle = sorted[(sorted.Length - 1) / 2];
        double upperMiddle = sorted[sorted.Length / 2];
        return (lowerMiddle + upperMiddle) / 2;
    }

    public static double Median<T>(this IEnumerable<T> items, Func<T, double> value) => items.Select(value).Median();

    /// <summary>The standard error of the mean of some samples.</summary>
    public static double StandardError(IReadOnlyCollection<double> samples)
    {
        double mean = samples.Average();
        double variance = samples.Sum(sample => Math.Pow(sample - mean, 2)) / (samples.Count - 1);
        return Math.Sqrt(variance / samples.Count);
    }

    /// <summary>Runs seeds 1 to <paramref name="count"/>, one after another or one per core.</summary>
    public static T[] OverSeeds<T>(int count, Func<ulong, T> run, bool inParallel = false)
    {
        var results = new T[count];
        var options = new ParallelOptions { MaxDegreeOfParallelism = inParallel ? Environment.ProcessorCount : 1 };
        Parallel.For(0, count, options, i => results[i] = run((ulong)i + 1));
        return results;
    }
}
