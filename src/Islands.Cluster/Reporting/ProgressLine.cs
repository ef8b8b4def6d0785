using Islands.Search.Planning;
using Islands.Search.Regions;
using Serilog;

namespace Islands.Cluster.Reporting;

/// <summary>The log's periodic line. A JSON log gets every field, even where the text has no use for it.</summary>
internal sealed class ProgressLine(PageRequest job, ILogger log)
{
    private const string Machines =
        "{Busy} of {Islands} busy on {Nodes}, {MovesPerSecond}/s, {Accepted:N0} of {Migrations} accepted";

    private readonly int cells = job.Layout.Bounds.Size - job.Layout.Count(Cell.CutOut);

    /// <param name="status">The job now.</param>
    /// <param name="before">The job at the previous line.</param>
    /// <param name="making">The mask that is being made apart from the best one, if there is one.</param>
    /// <param name="firstPageIn">The estimated time to a first finished page, if there is none yet.</param>
    public void Write(JobStatus status, JobStatus before, Grid? making, TimeSpan? firstPageIn)
    {
        double? makingPenalty = making is null ? null : AdditiveScore.Of(making, job.Rules).Penalty;
        Dictionary<string, object?> fields = new()
        {
            ["Phase"] = status.StageName,
            ["Penalty"] = status.Penalty,
            ["PerCell"] = status.Penalty / cells,
            ["State"] = status.Flaws == 0 ? "clean" : Counted.Of(status.Flaws, "flaw").ToString(),
            ["Trend"] = Trend(status, before),
            ["Filled"] = status.Filled is { } filled ? Math.Floor(1000 * filled) / 1000 : null,
            ["MakingPenalty"] = makingPenalty,
            ["MakingPerCell"] = makingPenalty / cells,
            ["FirstPageIn"] = firstPageIn is { } time ? Durations.Format(time) : null,
            ["Busy"] = status.BusyIslands,
            ["Islands"] = Counted.Of(status.Islands, "island"),
            ["Nodes"] = Counted.Of(status.Nodes.Count(node => node.IsPresent), "node"),
            ["MovesPerSecond"] = Counted.Of((long)status.MovesPerSecond, "move"),
            ["Accepted"] = status.Accepted,
            ["Migrations"] = Counted.Of(status.Migrations, "migrant"),
            ["TimeLeft"] = TimeText(status),
        };
        var line = log;
        foreach (var (name, value) in fields)
        {
            if (value is not null)
                line = line.ForContext(name, value);
        }

        string pages = PagesTemplate(status, hasMaking: making is not null);
        string estimate = firstPageIn is null ? "" : "; first page in about {FirstPageIn}";
        line.Information("{Phase}: " + pages + estimate + " | " + Machines + " | {TimeLeft}");
    }

    private static string PagesTemplate(JobStatus status, bool hasMaking)
    {
        string filled = status.Filled is null ? "" : ", {Filled:0.#%} filled";
        string best = "best {Penalty:#,0.##} ({PerCell:F2} per cell, {State}" + filled + ")";
        string making = hasMaking ? ", {MakingPerCell:F2} per cell in the making" : "";
        if (status.Attempt is not null || status.Cooled is not null)
            return "{Trend}" + making + (status.IsFinished ? "; " + best : "");
        return status.HasPenalty ? best + ", {Trend}" + making : "no result yet";
    }

    private static string Trend(JobStatus now, JobStatus before)
    {
        if (now.Attempt is var (stage, done))
        {
            string page = now.IsFinished ? "another page " : "";
            return $"{page}{Percent(done)} {(stage == Stage.Filling ? "filled" : "done")}";
        }

        if (now.Cooled is { } cooled)
            return $"{Percent(cooled)} done";
        if (now.Filled < 1)
            return "not finished yet";
        if (before.Filled < 1)
            return "just finished";

        double gain = Math.Round(before.Penalty - now.Penalty, 2);
        return gain == 0 ? "unchanged" : $"{(gain > 0 ? "improved" : "up")} by {Math.Abs(gain):#,0.##}";
    }

    /// <summary>Rounded down, and with enough digits to show that a long stage has begun to move.</summary>
    private static string Percent(double share) =>
        share < 0.1 ? $"{Math.Floor(100_000 * share) / 1000:0.###}%" : $"{Math.Floor(1000 * share) / 10:0.#}%";

    private string TimeText(JobStatus status) =>
        status.TimeLeft is { } left && (left > TimeSpan.Zero || !job.RunsUntilFinished)
            ? $"{Durations.Format(left)} left"
            : $"{Durations.Format(status.Elapsed)} so far";
}
