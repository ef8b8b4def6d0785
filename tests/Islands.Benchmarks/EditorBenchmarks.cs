using Islands.Puzzles.Lists;
using Islands.Rendering;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Theme words, banned words and familiar words, through the tool itself.</summary>
internal static class EditorBenchmarks
{
    private static readonly int[] ThemeLengths = [6, 4, 8, 5, 7, 11, 6, 5, 9, 7, 6, 10];

    /// <summary>Each seed has a theme of its own, drawn from the words that only a second, larger list has.</summary>
    public static void Theme(string[] args)
    {
        using var folder = new TempFolder();
        var list = new ListFile(args[0], "en");
        var pool = File.ReadLines(args[1]).Except(File.ReadLines(args[0])).ToLookup(word => word.Length);
        Header(
            "page", "time", "theme words", "seeds", "placed: median, fewest", "penalty per cell", "without a theme", "more by");
        foreach (var (size, time, count, seeds) in new[] { ("15x15", "10s", 5, 5), ("15x15", "10s", 12, 10),
            ("50x50", "60s", 100, 2) })
        {
            string options = $"--size {size} --time {time} --islands 2 {list.Options}";
            var themed = OverSeeds(seeds, seed =>
            {
                var random = new Random((int)seed);
                var theme = Enumerable.Range(0, count).GroupBy(i => ThemeLengths[i % ThemeLengths.Length])
                    .SelectMany(group => pool[group.Key].OrderBy(_ => random.Next()).Take(group.Count()))
                    .Select(word => word.ToUpperInvariant()).ToList();
                File.WriteAllLines(folder["theme"], theme);
                var run = ToolRun.Generate($"{options} --seed {seed} --theme \"{folder["theme"]}\"");
                return (run.PerCell, Placed: theme.Intersect(list.Answers(run, also: theme)).Count());
            });
            double with = themed.Select(run => run.PerCell).Median();
            double without = ToolRun.Generate($"{options} --seed 1").PerCell;
            Row(size, time, count, seeds, $"{themed.Select(run => (double)run.Placed).Median()}, {themed.Min(run => run.Placed)}",
                $"{with:F2}", $"{without:F2}", $"{with / without - 1:P0}");
        }
    }

    /// <summary>Bans five answers from each of four pages, one at a time.</summary>
    public static void Ban(string[] lists)
    {
        using var folder = new TempFolder();
        Header("list", "answers changed: median, most", "whole run: median, longest");
        foreach (var list in lists.Select(ListFile.Parse))
        {
            var trials = OverSeeds(4, seed =>
            {
                ToolRun.ToEnd($"generate --size 20x20 --time 3s --seed {seed} {list.Options} --out \"{folder["page.ipuz"]}\"");
                var before = IpuzReader.Read(folder["page.ipuz"]).Entries.Select(entry => entry.Answer).ToList();
                return new Random((int)seed).GetItems(before.ToArray(), 5).Select(banned =>
                {
                    File.WriteAllText(folder["ban"], banned);
                    var run = ToolRun.Generate($"--from \"{folder["page.ipuz"]}\" --ban \"{folder["ban"]}\" {list.Options}");
                    var gone = before.Except(list.Answers(run)).ToList();
                    return (Changed: gone.Contains(banned) ? (double)gone.Count : throw new InvalidDataException(banned),
                        run.WallSeconds);
                }).ToList();
            }).SelectMany(page => page).ToList();
            double[] changed = [.. trials.Select(one => one.Changed)], seconds = [.. trials.Select(one => one.WallSeconds)];
            Row(list.Name, $"{changed.Median()}, {changed.Max()}", $"{seconds.Median():F1} s, {seconds.Max():F1} s");
        }
    }

    public static void Familiar(string[] args)
    {
        var (list, familiar) = (new ListFile(args[0], "en"), File.ReadLines(args[1]).ToHashSet(StringComparer.OrdinalIgnoreCase));
        Header("rules", "seeds", "familiar answers: median, least", "penalty per cell");
        foreach (string rules in new[] { "single", "double" })
        {
            var runs =
                OverSeeds(5, seed => ToolRun.Generate($"--size 20x20 --time 10s --rules {rules} --seed {seed} {list.Options}"));
            double[] shares = [.. runs.Select(run => list.Answers(run).Average(answer => familiar.Contains(answer) ? 1.0 : 0))];
            Row(rules, runs.Length, $"{shares.Median():P0}, {shares.Min():P0}", $"{runs.Select(run => run.PerCell).Median():F2}");
        }
    }
}
