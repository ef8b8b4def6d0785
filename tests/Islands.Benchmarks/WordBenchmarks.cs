using Islands.Puzzles.Lists;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Finished pages, made by the tool. Each is checked by <see cref="PageCheck"/>.</summary>
internal static class WordBenchmarks
{
    /// <param name="paths">An English list of about 7,400 words, one of 20,500, WordNet's folder and wngerman's file.</param>
    public static void Pages(string[] paths)
    {
        ListFile small = new(paths[0], "en"), medium = new(paths[1], "en"), wordNet = new(paths[2], "en");
        PageHeader();
        PageRow("13x13", small, 2, seeds: 10);
        PageRow("20x20", small, 10, seeds: 10);
        PageRow("30x30", small, 30, seeds: 5);
        PageRow("50x50", medium, 30, seeds: 5);
        PageRow("20x20", medium, 10, seeds: 5, rules: "double");
        PageRow("50x50", wordNet, 60, seeds: 2, rules: "double");
        PageRow("150x100", new(paths[3], "de"), 60, seeds: 2);
        PageRow("300x200", medium, 120, seeds: 1, repeatDistance: 40);
    }

    public static void Languages(string[] lists)
    {
        PageHeader();
        foreach (var list in lists.Select(ListFile.Parse))
        {
            PageRow("14x9", list, 1, seeds: 3, rules: "double");
            PageRow("20x20", list, 4, seeds: 3);
            PageRow("40x25", list, 8, seeds: 3);
        }
    }

    /// <summary>Tries each side for five minutes, or until the first finished page.</summary>
    public static void Frontier(string[] arguments)
    {
        PageHeader();
        foreach (string side in arguments[1..])
            PageRow($"{side}x{side}", ListFile.Parse(arguments[0]), 300, seeds: 1, stop: "--target 1e9");
    }

    public static void Record(string path, string puzzle)
    {
        using var folder = new TempFolder();
        Islands.Cluster.ClusterKey.Create(folder["key"]);
        string address = Ports.FreeAddress(), node = $"--islands 1 --key \"{folder["key"]}\"";
        using var worker = ToolRun.Start($"join {address} {node}");
        try
        {
            PageHeader();
            string cluster = $"--listen {address} --min-nodes 2 {node}";
            if (PageRow("560x560", new(path, "en"), 240, seeds: 1, stop: cluster) is not [var run])
                return;
            string AnswerOf(Word word) =>
                string.Concat(Enumerable.Range(0, word.Length).Select(i => run.Letters[word[i].Row][word[i].Column]));
            var entries = run.Mask.Words().Select(word => new Puzzles.Entry(word, AnswerOf(word), ""));
            File.WriteAllBytes(puzzle, Rendering.IpuzWriter.Write(new Puzzles.Puzzle(run.Mask, [.. entries])));
            Console.WriteLine($"\nThe worker's peak memory: {ToolRun.PeakBytes(worker) / 1e6:F0} MB");
        }
        finally
        {
            worker.Kill();
        }
    }

    /// <summary>From a bare mask that is filled as it is, step by step to the whole search.</summary>
    public static void Layers(string[] arguments)
    {
        const int Seeds = 5;
        var (list, size) = (ListFile.Parse(arguments[0]), arguments[1]);
        using var folder = new TempFolder();
        var bare = OverSeeds(Seeds, seed => ToolRun.Generate($"--size {size} --time 2s --seed {seed}"));
        foreach (var (i, run) in bare.Index())
            folder.Write($"{i + 1}.mask", GridText.Format(run.Mask));
        string Draft(ulong seed) => $"\"{folder[$"{seed}.mask"]}\"";
        Header($"{size} from {list.Name}", $"finished of {Seeds}", "penalty per cell", "search time");
        Row("a bare mask, and 2 s of fill", OverSeeds(Seeds, Fills)
            .Count(fills => fills), $"{bare.Median(run => run.PerCell):F2}", "");
        Show("a bare mask, repaired", seed => $"--from {Draft(seed)} --time 30s --target 1e9");
        Show("a bare mask, repaired and improved", seed => $"--from {Draft(seed)} --time 6s");
        Show("a quick mask under prices, repaired", _ => $"--size {size} --time 30s --target 1e9");
        Show("the whole search", _ => $"--size {size} --time 8s");

        bool Fills(ulong seed)
        {
            using var fill = ToolRun.Start($"fill {Draft(seed)} {list.Options} --time 2s --seed {seed}");
            fill.StandardOutput.ReadToEnd();
            fill.WaitForExit();
            return fill.ExitCode == 0;
        }

        void Show(string layer, Func<ulong, string> options)
        {
            var runs =
                OverSeeds(Seeds, seed => ToolRun.Generate($"{options(seed)} {list.Options} --seed {seed}")).OfType<ToolRun>();
            Row(layer, runs.Count(run => list.Check(run) > 0), $"{runs.Median(run => run.PerCell):F2}",
                $"{runs.Median(run => run.Seconds):F1} s");
        }
    }

    private static void PageHeader() =>
        Header("page", "rules", "list", "time", "finished", "penalty per cell", "worst", "first page", "different words",
            "peak memory");

    private static ToolRun[] PageRow(
        string size, ListFile list, int seconds, int seeds, string rules = "single", int? repeatDistance = null, string stop = "")
    {
        string options = $"--size {size} --rules {rules} {list.Options} --time {seconds}s {stop}"
            + (repeatDistance is null ? "" : $" --repeat-distance {repeatDistance}");
        ToolRun[] runs = [.. OverSeeds(seeds, seed => ToolRun.Generate($"{options} --seed {seed}")).OfType<ToolRun>()];
        object[] figures = runs.Length == 0 ? [] :
        [
            $"{runs.Median(run => run.PerCell):F2}",
            $"{runs.Max(run => run.PerCell):F2}",
            $"{runs.Median(run => run.FirstSeconds ?? run.WallSeconds):F1} s",
            $"{runs.Median(run => list.Check(run, repeatDistance)):N0}",
            $"{runs.Max(run => run.PeakMegabytes):F0} MB",
        ];
        Row([size, rules, list.Name, $"{seconds} s", $"{runs.Length} of {seeds}", .. figures]);
        return runs;
    }
}
