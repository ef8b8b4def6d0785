using Islands.Rendering;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Measures theme words, banned words and familiar words, through the tool itself.</summary>
internal static class EditorBenchmarks
{
    /// <summary>How many pages of each list have answers banned.</summary>
    private const int BanPages = 4;

    /// <summary>How many answers of a page are banned, each in a run of its own.</summary>
    private const int BansPerPage = 5;

    /// <summary>The lengths of a theme's words. A larger theme goes through them again.</summary>
    private static readonly int[] ThemeLengths = [6, 4, 8, 5, 7, 11, 6, 5, 9, 7, 6, 10];

    /// <summary>Each seed has a theme of its own, drawn from the words that only a second, larger list has.</summary>
    public static void Theme(string[] args)
    {
        var list = new ListFile(args[0], "en");
        var wordsByLength = File.ReadLines(args[1]).Except(File.ReadLines(list.Path)).ToLookup(word => word.Length);
        Header(
            "page",
            "time",
            "theme words",
            "seeds",
            "placed: median, fewest",
            "penalty per cell",
            "without a theme",
            "more by");
        ThemeRow(list, wordsByLength, "15x15", "10s", themeSize: 5, seeds: 5);
        ThemeRow(list, wordsByLength, "15x15", "10s", themeSize: 12, seeds: 10);
        ThemeRow(list, wordsByLength, "50x50", "60s", themeSize: 100, seeds: 2);
    }

    /// <summary>Bans answers from finished pages, one at a time, and counts the answers that change.</summary>
    public static void Ban(string[] lists)
    {
        Header("list", "answers changed: median, most", "whole run: median, longest");
        foreach (var list in lists.Select(ListFile.Parse))
        {
            var bans = OverSeeds(BanPages, seed => BanFromNewPage(list, seed)).SelectMany(page => page).ToList();
            Row(
                list.Name,
                $"{bans.Median(ban => ban.ChangedAnswers)}, {bans.Max(ban => ban.ChangedAnswers)}",
                $"{bans.Median(ban => ban.Seconds):F1} s, {bans.Max(ban => ban.Seconds):F1} s");
        }
    }

    /// <summary>Makes pages from one list, and counts the answers that are also on a list of familiar words.</summary>
    public static void Familiar(string[] args)
    {
        var list = new ListFile(args[0], "en");
        var familiar = File.ReadLines(args[1]).ToHashSet(StringComparer.OrdinalIgnoreCase);
        double FamiliarShare(ToolRun run) => list.Answers(run).Average(answer => familiar.Contains(answer) ? 1.0 : 0);

        Header("rules", "seeds", "familiar answers: median, least", "penalty per cell");
        foreach (string rules in new[] { "single", "double" })
        {
            var runs = OverSeeds(5, seed =>
                ToolRun.Generate($"--size 20x20 --time 10s --rules {rules} --seed {seed} {list.Options}"));
            double[] shares = [.. runs.Select(FamiliarShare)];
            double perCell = runs.Median(run => run.PerCell);
            Row(rules, runs.Length, $"{shares.Median():P0}, {shares.Min():P0}", $"{perCell:F2}");
        }
    }

    private static void ThemeRow(
        ListFile list, ILookup<int, string> wordsByLength, string size, string time, int themeSize, int seeds)
    {
        using var folder = new TempFolder();
        string options = $"--size {size} --time {time} --islands 2 {list.Options}";
        var themedRuns = OverSeeds(seeds, seed =>
        {
            var theme = DrawTheme(wordsByLength, themeSize, new Random((int)seed));
            File.WriteAllLines(folder["theme"], theme);
            var run = ToolRun.Generate($"{options} --seed {seed} --theme \"{folder["theme"]}\"");
            int placed = theme.Intersect(list.Answers(run, extraWords: theme)).Count();
            return (run.PerCell, Placed: placed);
        });
        double withTheme = themedRuns.Median(run => run.PerCell);
        double withoutTheme = ToolRun.Generate($"{options} --seed 1").PerCell;
        Row(
            size,
            time,
            themeSize,
            seeds,
            $"{themedRuns.Median(run => run.Placed)}, {themedRuns.Min(run => run.Placed)}",
            $"{withTheme:F2}",
            $"{withoutTheme:F2}",
            $"{withTheme / withoutTheme - 1:P0}");
    }

    private static List<string> DrawTheme(ILookup<int, string> wordsByLength, int themeSize, Random random)
    {
        List<string> theme = [];
        foreach (var ofLength in Enumerable.Range(0, themeSize).GroupBy(i => ThemeLengths[i % ThemeLengths.Length]))
        {
            var shuffled = wordsByLength[ofLength.Key].OrderBy(_ => random.Next());
            theme.AddRange(shuffled.Take(ofLength.Count()).Select(word => word.ToUpperInvariant()));
        }

        return theme;
    }

    private static List<BanResult> BanFromNewPage(ListFile list, ulong seed)
    {
        using var folder = new TempFolder();
        string pageFile = folder["page.ipuz"];
        ToolRun.ToEnd($"generate --size 20x20 --time 3s --seed {seed} {list.Options} --out \"{pageFile}\"");
        string[] answers = [.. IpuzReader.Read(pageFile).Entries.Select(entry => entry.Answer)];

        List<BanResult> results = [];
        foreach (string banned in new Random((int)seed).GetItems(answers, BansPerPage))
        {
            File.WriteAllText(folder["ban"], banned);
            var run = ToolRun.Generate($"--from \"{pageFile}\" --ban \"{folder["ban"]}\" {list.Options}");
            var removed = answers.Except(list.Answers(run)).ToList();
            if (!removed.Contains(banned))
                throw new InvalidDataException(banned);
            results.Add(new BanResult(removed.Count, run.WallSeconds));
        }

        return results;
    }

    private sealed record BanResult(int ChangedAnswers, double Seconds);
}
