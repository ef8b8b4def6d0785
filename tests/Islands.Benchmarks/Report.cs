using Islands.Puzzles.Lists;

namespace Islands.Benchmarks;

/// <summary>Prints results as Markdown tables.</summary>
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
        return sorted.Length == 0 ? double.NaN : (sorted[(sorted.Length - 1) / 2] + sorted[sorted.Length / 2]) / 2;
    }

    public static double Median<T>(this IEnumerable<T> items, Func<T, double> value) => items.Select(value).Median();

    /// <summary>Runs seeds 1 to <paramref name="count"/>, one after another or one per core.</summary>
    public static T[] OverSeeds<T>(int count, Func<ulong, T> run, bool inParallel = false)
    {
        var results = new T[count];
        Parallel.For(0, count, new ParallelOptions { MaxDegreeOfParallelism = inParallel ? Environment.ProcessorCount : 1 }, i =>
            results[i] = run((ulong)i + 1));
        return results;
    }
}
