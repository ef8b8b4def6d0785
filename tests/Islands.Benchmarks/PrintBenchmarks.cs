using static Islands.Benchmarks.Report;

namespace Islands.Benchmarks;

/// <summary>Measures what posters cost and how many clues fit their cells, through the tool itself.</summary>
internal static class PrintBenchmarks
{
    public static void Poster(string wordNet)
    {
        using var folder = new TempFolder();
        string puzzleFile = folder["page.ipuz"];
        string posterFile = folder["page.pdf"];
        Header("page", "options", "time", "peak memory", "file");
        foreach (string size in new[] { "177x177", "560x560" })
        {
            // Any finished page meets this target.
            ToolRun.ToEnd(
                $"generate --size {size} --words \"{wordNet}\" --language en --repeat-distance 30 --target 1e12 "
                + $"--seed 1 --out \"{puzzleFile}\"");
            foreach (string options in new[] { "--poster", "--poster --solution --cell-size 5" })
            {
                var render = ToolRun.ToEnd($"render \"{puzzleFile}\" {options} --out \"{posterFile}\"");
                Row(
                    size,
                    options,
                    $"{render.Seconds:F1} s",
                    $"{render.PeakMegabytes:N0} MB",
                    $"{new FileInfo(posterFile).Length / 1e6:F1} MB");
            }
        }
    }

    public static void Clues(string[] lists)
    {
        Header("list", "rules", "pages", "clues cut short");
        foreach (var list in lists.Select(ListFile.Parse))
        {
            foreach (string rules in new[] { "single", "double" })
            {
                int[] countsByPage = OverSeeds(3, seed => CountCluesCutShort(list, rules, seed));
                Row(list.Name, rules, countsByPage.Length, countsByPage.Sum());
            }
        }
    }

    private static int CountCluesCutShort(ListFile list, string rules, ulong seed)
    {
        using var folder = new TempFolder();
        string options = $"--size 20x20 --rules {rules} --time 3s --seed {seed} {list.Options}";
        string log = ToolRun.ToEnd($"generate {options} --out \"{folder["page.pdf"]}\"").Log;
        return log.AsSpan().Count("is cut short");
    }
}
