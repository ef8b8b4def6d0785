using System.Diagnostics;
using System.Text;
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

    /// <summary>The rows of a finished page.</summary>
    public string[] Letters { get; init; }

    /// <summary>The time from the start of the process to the log's first clean mask or finished page.</summary>
    public double? FirstSeconds { get; init; }

    public static Process Start(string arguments, string tool = null) =>
        Process.Start(
            new ProcessStartInfo("dotnet", $"\"{tool ?? Path.Combine(AppContext.BaseDirectory, "islands.dll")}\" {arguments}")
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            });

    /// <summary>Null if a page with words was not finished.</summary>
    public static ToolRun Generate(string arguments, string tool = null)
    {
        var wall = Stopwatch.StartNew();
        using var process = Start($"generate --json {arguments}", tool);
        var (output, log, first) = (process.StandardOutput.ReadToEndAsync(), new StringBuilder(), (double?)null);
        process.ErrorDataReceived += (_, line) =>
        {
            log.AppendLine(line.Data);
            first ??= line.Data?.Contains(" First ", StringComparison.Ordinal) == true ? wall.Elapsed.TotalSeconds : null;
        };
        process.BeginErrorReadLine();
        long peak = 0;
        while (!process.WaitForExit(50))
            peak = Math.Max(peak, PeakBytes(process));
        process.WaitForExit();
        if (process.ExitCode > 1)
            throw new InvalidOperationException(log.ToString());
        if (output.Result.Length == 0)
            return null;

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
            GridText.Parse(string.Join('\n', json["rows"].AsArray().Select(row => (string)row))))
        {
            Letters = json["puzzle"]?["rows"].AsArray().Select(row => (string)row).ToArray(),
            FirstSeconds = first,
        };
    }

    public static long PeakBytes(Process process)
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

    /// <summary>Runs the tool to its end.</summary>
    public static (double Seconds, long PeakBytes, string Log) ToEnd(string arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(arguments);
        var (log, _) = (process.StandardError.ReadToEndAsync(), process.StandardOutput.ReadToEndAsync());
        long peak = 0;
        while (!process.WaitForExit(50))
            peak = Math.Max(peak, PeakBytes(process));
        return process.ExitCode == 0
            ? (clock.Elapsed.TotalSeconds, peak, log.Result)
            : throw new InvalidOperationException(log.Result);
    }
}
