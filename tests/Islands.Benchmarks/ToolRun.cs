using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Islands.Benchmarks;

/// <summary>One 'islands generate' in a process of its own, measured from outside.</summary>
internal sealed record ToolRun(
    double Penalty,
    bool IsClean,
    int Cells,
    long Moves,
    double Seconds,
    double WallSeconds,
    double PeakMegabytes,
    Grid Mask)
{
    public double PerCell => Penalty / Cells;

    public static Process Start(string arguments) =>
        Process.Start(
            new ProcessStartInfo("dotnet", $"\"{Path.Combine(AppContext.BaseDirectory, "islands.dll")}\" {arguments}")
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            });

    public static ToolRun Generate(string arguments)
    {
        var wall = Stopwatch.StartNew();
        using var process = Start($"generate --json {arguments}");
        Task<string> output = process.StandardOutput.ReadToEndAsync(), log = process.StandardError.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(50))
            peak = Math.Max(peak, PeakBytes(process));
        if (process.ExitCode > 1)
            throw new InvalidOperationException(log.Result);

        double wallSeconds = wall.Elapsed.TotalSeconds;
        var json = JsonNode.Parse(output.Result);
        return new ToolRun(
            (double)json["penalty"],
            (bool)json["clean"],
            (int)json["cells"],
            (long)json["moves"],
            (double)json["seconds"],
            wallSeconds,
            peak / 1e6,
            GridText.Parse(string.Join('\n', json["rows"].AsArray().Select(row => (string)row))));
    }

    private static long PeakBytes(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            return 0;
        }
    }
}
