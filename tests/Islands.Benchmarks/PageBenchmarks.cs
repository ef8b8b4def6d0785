using Islands.Cluster;
using Islands.Puzzles;
using Islands.Rendering;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Measures finished pages, made by the tool. Each is checked by <see cref="PageCheck"/>.</summary>
internal static class WordBenchmarks
{
    /// <summary>The number of runs for each row of <see cref="Layers"/>.</summary>
    private const int LayerSeeds = 5;

    /// <summary>Pages of several sizes, from lists of several sizes.</summary>
    /// <param name="paths">
    /// An English list of about 7,400 words, one of 20,500, WordNet's folder and wngerman's file.
    /// </param>
    public static void Pages(string[] paths)
    {
        var small = new ListFile(paths[0], "en");
        var medium = new ListFile(paths[1], "en");
        var wordNet = new ListFile(paths[2], "en");
        var german = new ListFile(paths[3], "de");
        PageHeader();
        PageRow("13x13", small, seconds: 2, seeds: 10);
        PageRow("20x20", small, seconds: 10, seeds: 10);
        PageRow("30x30", small, seconds: 30, seeds: 5);
        PageRow("50x50", medium, seconds: 30, seeds: 5);
        PageRow("20x20", medium, seconds: 10, seeds: 5, rules: "double");
        PageRow("50x50", wordNet, seconds: 60, seeds: 2, rules: "double");
        PageRow("150x100", german, seconds: 60, seeds: 2);
        PageRow("300x200", medium, seconds: 120, seeds: 1, repeatDistance: 40);
    }

    public static void Languages(string[] lists)
    {
        PageHeader();
        foreach (var list in lists.Select(ListFile.Parse))
        {
            PageRow("14x9", list, seconds: 1, seeds: 3, rules: "double");
            PageRow("20x20", list, seconds: 4, seeds: 3);
            PageRow("40x25", list, seconds: 8, seeds: 3);
        }
    }

    /// <summary>Tries each side for five minutes, or until the first finished page.</summary>
    public static void Frontier(string[] arguments)
    {
        PageHeader();
        var list = ListFile.Parse(arguments[0]);
        foreach (string side in arguments[1..])
            PageRow($"{side}x{side}", list, seconds: 300, seeds: 1, extraOptions: ToolRun.StopAtFirstResult);
    }

    /// <summary>Makes a very large page on two processes, and saves it as an ipuz file.</summary>
    public static void Record(string listPath, string puzzlePath)
    {
        using var folder = new TempFolder();
        ClusterKey.Create(folder["key"]);
        string address = Ports.FreeAddress();
        string nodeOptions = $"--islands 1 --key \"{folder["key"]}\"";
        using var worker = ToolRun.Start($"join {address} {nodeOptions}");
        try
        {
            PageHeader();
            var list = new ListFile(listPath, "en");
            string clusterOptions = $"--listen {address} --min-nodes 2 {nodeOptions}";
            var finished = PageRow("560x560", list, seconds: 240, seeds: 1, extraOptions: clusterOptions);
            if (finished.Length == 0)
                return;
            File.WriteAllBytes(puzzlePath, IpuzWriter.Write(PuzzleWithoutClues(finished[0])));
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
        var list = ListFile.Parse(arguments[0]);
        string size = arguments[1];
        using var folder = new TempFolder();
        var bareRuns = OverSeeds(LayerSeeds, seed => ToolRun.Generate($"--size {size} --time 2s --seed {seed}"));
        foreach (var (index, run) in bareRuns.Index())
            folder.Write($"{index + 1}.mask", GridText.Format(run.Mask));
        string MaskFile(ulong seed) => $"\"{folder[$"{seed}.mask"]}\"";

        Header($"{size} from {list.Name}", $"finished of {LayerSeeds}", "penalty per cell", "search time");
        bool[] fills = OverSeeds(LayerSeeds, seed => TryFill(MaskFile(seed), list, seed));
        int filled = fills.Count(isFilled => isFilled);
        Row("a bare mask, and 2 s of fill", filled, $"{bareRuns.Median(run => run.PerCell):F2}", "");

        const string UntilFinished = $"--time 30s {ToolRun.StopAtFirstResult}";
        LayerRow("a bare mask, repaired", list, seed => $"--from {MaskFile(seed)} {UntilFinished}");
        LayerRow("a bare mask, repaired and improved", list, seed => $"--from {MaskFile(seed)} --time 6s");
        LayerRow("a quick mask under prices, repaired", list, _ => $"--size {size} {UntilFinished}");
        LayerRow("the whole search", list, _ => $"--size {size} --time 8s");
    }

    private static Puzzle PuzzleWithoutClues(ToolRun run)
    {
        char LetterAt(Position at) => run.Letters[at.Row][at.Column];
        string AnswerOf(Word word) => string.Concat(Enumerable.Range(0, word.Length).Select(i => LetterAt(word[i])));
        return new Puzzle(run.Mask, [.. run.Mask.Words().Select(word => new Entry(word, AnswerOf(word), ""))]);
    }

    private static bool TryFill(string maskFile, ListFile list, ulong seed)
    {
        using var fill = ToolRun.Start($"fill {maskFile} {list.Options} --time 2s --seed {seed}");
        fill.StandardOutput.ReadToEnd();
        fill.WaitForExit();
        return fill.ExitCode == 0;
    }

    private static void LayerRow(string layer, ListFile list, Func<ulong, string> optionsOfSeed)
    {
        var runs = FinishedRuns(LayerSeeds, seed => $"{optionsOfSeed(seed)} {list.Options}");
        Row(
            layer,
            runs.Count(run => list.CountDifferentAnswers(run) > 0),
            $"{runs.Median(run => run.PerCell):F2}",
            $"{runs.Median(run => run.Seconds):F1} s");
    }

    private static void PageHeader() =>
        Header(
            "page",
            "rules",
            "list",
            "time",
            "finished",
            "penalty per cell",
            "worst",
            "first page",
            "different words",
            "peak memory");

    /// <summary>Prints the row for one kind of page, and returns the runs that finished it.</summary>
    private static ToolRun[] PageRow(
        string size,
        ListFile list,
        int seconds,
        int seeds,
        string rules = "single",
        int? repeatDistance = null,
        string extraOptions = "")
    {
        string options = $"--size {size} --rules {rules} {list.Options} --time {seconds}s {extraOptions}";
        if (repeatDistance is not null)
            options += $" --repeat-distance {repeatDistance}";
        var runs = FinishedRuns(seeds, _ => options);

        List<object> cells = [size, rules, list.Name, $"{seconds} s", $"{runs.Length} of {seeds}"];
        if (runs.Length > 0)
        {
            cells.Add($"{runs.Median(run => run.PerCell):F2}");
            cells.Add($"{runs.Max(run => run.PerCell):F2}");
            cells.Add($"{runs.Median(run => run.FirstSeconds ?? run.WallSeconds):F1} s");
            cells.Add($"{runs.Median(run => list.CountDifferentAnswers(run, repeatDistance)):N0}");
            cells.Add($"{runs.Max(run => run.PeakMegabytes):F0} MB");
        }

        Row([.. cells]);
        return runs;
    }

    /// <summary>Runs the tool for each seed, and leaves out the runs that did not finish their page.</summary>
    private static ToolRun[] FinishedRuns(int seeds, Func<ulong, string> optionsOfSeed)
    {
        var runs = OverSeeds(seeds, seed => ToolRun.Generate($"{optionsOfSeed(seed)} --seed {seed}"));
        return [.. runs.Where(run => run is not null)];
    }
}
