using System.Diagnostics;
using Islands.Cluster;
using Islands.Puzzles;
using Islands.Puzzles.Lists;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

internal static class FillBenchmark
{
    public static void Run(string folder)
    {
        (string Name, string Rules, int Side, int Count)[] pages =
        [
            ("20x20", "single", 20, 20),
            ("20x20", "double", 20, 20),
            ("50x50", "single", 50, 10),
            ("100x100", "single", 100, 2),
        ];
        var masks = Array.ConvertAll(pages, page =>
        {
            var layout = new Grid(page.Side, page.Side, Cell.Free);
            var job = new PageRequest(layout) { Rules = RulesText.Load(page.Rules), Moves = 15_000L * layout.Bounds.Size };
            return OverSeeds(page.Count, seed => new SimulatedCluster(job with { Seed = seed }, 1).Run().Mask, inParallel: true);
        });

        Header("list", "answers", "loading", "page", "rules", "filled", "median time", "longest time");
        foreach (var (file, language) in new[] { ("ngerman", "de"), ("american-english", "en"), ("french", "fr") })
        {
            var (list, clock) = (new WordList(Alphabet.Of(language)), Stopwatch.StartNew());
            list.Add(Path.Combine(folder, file));
            double loading = clock.Elapsed.TotalSeconds;
            foreach (var (page, ofPage) in pages.Zip(masks))
            {
                var fills = OverSeeds(page.Count, seed =>
                {
                    clock.Restart();
                    return (
                        IsFilled: new Filler(ofPage[seed - 1], list, (int)seed).Fill(TimeSpan.FromSeconds(60)).Puzzle is not null,
                        clock.Elapsed.TotalSeconds);
                });
                Row(
                    file,
                    $"{list.Count:N0}",
                    $"{loading:F2} s",
                    page.Name,
                    page.Rules,
                    $"{fills.Count(fill => fill.IsFilled)} of {page.Count}",
                    $"{fills.Median(fill => fill.TotalSeconds):F2} s", $"{fills.Max(fill => fill.TotalSeconds):F2} s");
            }
        }

        Console.WriteLine($"\nPeak memory of all this: {Process.GetCurrentProcess().PeakWorkingSet64 / 1e6:F0} MB");
    }
}
