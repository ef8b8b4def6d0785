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
    /// <summary>Any clean mask or finished page meets this target, so the run shows how soon one is there.</summary>
    public const string StopAtFirstResult = "--target 1e9";

    /// <summary>How often the peak memory is read. It cannot be read once the process has ended.</summary>
    private const int MemoryPollMilliseconds = 50;

    public double PerCell => Penalty / Cells;

    /// <summary>The rows of a finished page.</summary>
    public string[] Letters { get; init; }

    /// <summary>The time from the start of the process to the log's first clean mask or finished page.</summary>
    public double? FirstSeconds { get; init; }

    /// <summary>Starts the tool, or else the program whose assembly is given.</summary>
    public static Process Start(string arguments, string tool = null)
    {
        tool ??= Path.Combine(AppContext.BaseDirectory, "islands.dll");
        var startInfo = new ProcessStartInfo("dotnet", $"\"{tool}\" {arguments}")
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        return Process.Start(startInfo);
    }

    /// <summary>Runs 'islands generate' to its end. Returns null if a page with words was not finished.</summary>
    public static ToolRun Generate(string arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start($"generate --json {arguments}");
        var output = process.StandardOutput.ReadToEndAsync();
        var log = new StringBuilder();
        double? firstSeconds = null;
        process.ErrorDataReceived += (_, line) =>
        {
            log.AppendLine(line.Data);
            if (line.Data?.Contains(" First ", StringComparison.Ordinal) == true)
                firstSeconds ??= clock.Elapsed.TotalSeconds;
        };
        process.BeginErrorReadLine();
        long peakBytes = WatchMemoryUntilExit(process);

        // Only the wait without a timeout also waits for the last lines of the log.
        process.WaitForExit();
        if (process.ExitCode > 1)
            throw new InvalidOperationException(log.ToString());
        if (output.Result.Length == 0)
            return null;

        double wallSeconds = clock.Elapsed.TotalSeconds;
        var json = JsonNode.Parse(output.Result);
        return new ToolRun(
            (double)json["penalty"],
            (bool)json["clean"],
            (int)json["cells"],
            (long)json["moves"],
            (double)json["seconds"],
            wallSeconds,
            peakBytes / 1e6,
            GridText.Parse(string.Join('\n', json["rows"].AsArray().Select(row => (string)row))))
        {
            Letters = json["puzzle"]?["rows"].AsArray().Select(row => (string)row).ToArray(),
            FirstSeconds = firstSeconds,
        };
    }

    /// <summary>Runs any command of the tool to its end, and throws if it fails.</summary>
    public static CommandResult ToEnd(string arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Start(arguments);
        var log = process.StandardError.ReadToEndAsync();

        // The output is not needed, but a full pipe would block the tool.
        _ = process.StandardOutput.ReadToEndAsync();
        long peakBytes = WatchMemoryUntilExit(process);
        if (process.ExitCode != 0)
            throw new InvalidOperationException(log.Result);
        return new CommandResult(clock.Elapsed.TotalSeconds, peakBytes / 1e6);
    }

    /// <summary>The peak memory of a process so far, or 0 if it has ended.</summary>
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

    /// <summary>For each pair of runs, the share of the cells in which their masks differ.</summary>
    public static List<double> PairwiseDifferences(ToolRun[] runs)
    {
        List<double> differences = [];
        foreach (var (index, run) in runs.Index())
        {
            foreach (var earlier in runs.Take(index))
                differences.Add(run.Mask.DistanceTo(earlier.Mask) / (double)run.Cells);
        }

        return differences;
    }

    /// <summary>Waits for a process to end, and returns its peak memory in bytes.</summary>
    private static long WatchMemoryUntilExit(Process process)
    {
        long peakBytes = 0;
        while (!process.WaitForExit(MemoryPollMilliseconds))
            peakBytes = Math.Max(peakBytes, PeakBytes(process));
        return peakBytes;
    }

    /// <summary>What a command took.</summary>
    public sealed record CommandResult(double Seconds, double PeakMegabytes);
}
