using Islands.Puzzles.Lists;
using Islands.Rendering;
using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Posters and clues that fit, through the tool itself.</summary>
internal static class PrintBenchmarks
{
    public static void Poster(string wordNet)
    {
        using var folder = new TempFolder();
        Header("page", "options", "time", "peak memory", "file");
        foreach (int side in new[] { 177, 560 })
        {
            string puzzle = $"\"{folder["page.ipuz"]}\"";
            ToolRun.ToEnd(
                $"generate --size {side}x{side} --words \"{wordNet}\" --language en --repeat-distance 30 --target 1e12 --seed 1 --out {puzzle}");
            foreach (string options in new[] { "--poster", "--poster --solution --cell-size 5" })
            {
                var (seconds, peak, _) = ToolRun.ToEnd($"render {puzzle} {options} --out \"{folder["page.pdf"]}\"");
                Row($"{side}x{side}", options, $"{seconds:F1} s", $"{peak / 1e6:N0} MB",
                    $"{new FileInfo(folder["page.pdf"]).Length / 1e6:F1} MB");
            }
        }
    }

    public static void Clues(string[] lists)
    {
        using var folder = new TempFolder();
        Header("list", "rules", "pages", "clues cut short");
        foreach (var list in lists.Select(ListFile.Parse))
        {
            foreach (string rules in new[] { "single", "double" })
            {
                var logs = OverSeeds(3, seed =>
                    ToolRun.ToEnd(
                        $"generate --size 20x20 --rules {rules} --time 3s --seed {seed} {list.Options} --out \"{folder["page.pdf"]}\"").Log);
                Row(list.Name, rules, logs.Length, logs.Sum(log => log.AsSpan().Count("is cut short")));
            }
        }
    }
}
