using CsCheck;

namespace Islands.Testing;

/// <summary>Random grids and rules for property tests.</summary>
internal static class Generators
{
    /// <summary>2^64 divided by the golden ratio, which spreads consecutive case numbers over all seeds.</summary>
    private const ulong SeedStep = 0x9E3779B97F4A7C15;

    public static readonly Cell[] ClueCells =
    [
        .. "1 2 3 4 5 6 12 15 16 23 24 35".Split(' ').Select(name => Cell.Parse(name).Value),
    ];

    public static readonly Gen<Cell> MaskCell = Gen.Frequency(
        (14, Gen.Const(Cell.Letter)), (1, Gen.Const(Cell.CutOut)), (5, Gen.OneOf(ClueCells)));

    /// <summary>Any penalties, with or without each limit.</summary>
    public static readonly Gen<Rules> AnyRules = Gen.Int.Select(seed =>
    {
        var random = new Random(seed);
        double Points() => random.Next(4) == 0 ? 0 : random.Next(100_000) / 100.0;
        bool Sometimes() => random.Next(4) == 0;
        return new Rules
        {
            Uncovered = Points(),
            Overlapped = Points(),
            OnceEnclosed = Points(),
            OnceOpen = Points(),
            Crossed = Points(),
            WordLengths = [.. Enumerable.Range(0, random.Next(3, 18)).Select(_ => Points())],
            PerFurtherLetter = Points(),
            LongCrossingOver = random.Next(1, 8),
            LongCrossingFactor = random.Next(300) / 100.0,
            OpenStart = Points(),
            DeadEnd = Points(),
            Clusters =
            [
                .. Enumerable
                    .Range(0, random.Next(3, 9))
                    .Select(_ => System.Collections.Immutable.ImmutableArray.Create(Points(), Points(), Points())),
            ],
            PerFurtherClusterCell = Points(),
            PerClueCell = Points(),
            ClueCells = [.. ClueCells.Where((_, i) => i < 2 || random.Next(3) > 0)],
            ShortestWord = Sometimes() ? 3 : 2,
            LongestWord = Sometimes() ? random.Next(5, 10) : null,
            LargestCluster = Sometimes() ? random.Next(2, 6) : null,
            LargestDoubleShare = Sometimes() ? random.Next(10) / 10.0 : 1,
        };
    });

    public static Gen<Grid> Masks(int longestSide) => Grids(MaskCell, 1, longestSide);

    public static Gen<Grid> Layouts(int longestSide) => Gen.OneOf(
        Grids(Gen.Frequency((30, Gen.Const(Cell.Free)), (1, Gen.Const(Cell.CutOut))), 3, longestSide),
        Grids(Gen.Frequency((30, Gen.Const(Cell.Free)), (3, Gen.Const(Cell.CutOut)), (4, MaskCell)), 1, longestSide))
        .Where(layout => layout.Count(Cell.Free) > 0);

    public static Grid Page(int width, int height) => new(width, height, Cell.Free);

    /// <summary>Checks the same cases on every run. (CsCheck's own seed fixes only the first case.)</summary>
    public static void ForAll<T>(this Gen<T> generator, int cases, Action<T> check)
    {
        for (int number = 0; number < cases; number++)
        {
            var value = generator.Generate(new PCG(1, (ulong)number * SeedStep + 1), null, out _);
            try
            {
                check(value);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException(
                    $"Case {number} failed: {(value is Grid grid ? GridText.Format(grid) : value)}",
                    error);
            }
        }
    }

    private static Gen<Grid> Grids(Gen<Cell> cell, int shortestSide, int longestSide) =>
        Gen.Select(Gen.Int[shortestSide, longestSide], Gen.Int[shortestSide, longestSide])
            .SelectMany(
                (width, height) =>
                    cell.Array[width * height]
                        .Select(cells => Grid.FromCodes(width, height, Array.ConvertAll(cells, one => one.Code))))
            .Where(grid => grid.Count(Cell.CutOut) < grid.Bounds.Size);
}
