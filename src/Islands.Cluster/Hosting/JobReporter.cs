using Islands.Cluster.Coordination;
using Islands.Search.Work;
using Serilog;

namespace Islands.Cluster.Hosting;

/// <summary>
/// Writes a job's story to the log. The number of lines depends on the job's length, not on the number of islands.
/// </summary>
internal sealed class JobReporter(PageRequest job, Func<Progress> progress, ILogger log, int minNodes = 1)
{
    /// <summary>A short job gets about this many periodic lines.</summary>
    private const double LinesPerJob = 8;

    /// <summary>The fewest seconds between periodic lines, however short the job is.</summary>
    private const double ShortestInterval = 1;

    /// <summary>The most seconds between periodic lines in a job of up to ten minutes.</summary>
    private const double UsualInterval = 10;

    /// <summary>The seconds between periodic lines in a job of half an hour or more.</summary>
    private const double LongestInterval = 30;

    /// <summary>A job of between ten minutes and half an hour gets about this many periodic lines.</summary>
    private const double LinesPerLongJob = 60;

    private readonly int cells = job.Layout.Bounds.Size - job.Layout.Count(Cell.CutOut);
    private readonly TimeSpan usualTime = StopConditions.DefaultTime(job.Layout);
    private JobStatus? lastLine;
    private bool wasFinished, hasWarned;
    private int awaitedNodes;

    public void Start(int islands, Progress? resumed)
    {
        string onceFinished = job.RunsUntilFinished ? ", once a page is finished" : "";
        string?[] conditions =
        [
            job.TimeLimit is { } time ? $"after {Durations.Format(time)}{onceFinished}" : null,
            job.Moves is { } moves ? $"after {Counted.Of(moves, "move")}" : null,
            job.Target is { } target ? $"at penalty {target:#,0.##}" : null,
            job.Stall is { } stall ? $"after {Durations.Format(stall)} without improvement" : null,
        ];
        log.Information(
            "Job: {Width}x{Height} page with {FreeCells}, algorithm {Algorithm}, seed {Seed}, {Islands} here; "
                + "stops {Stop}",
            job.Layout.Width,
            job.Layout.Height,
            Counted.Of(job.Layout.Count(Cell.Free), "free cell"),
            job.Algorithm.ToString().ToLowerInvariant(),
            job.Seed,
            Counted.Of(islands, "island"),
            string.Join(" or ", conditions.OfType<string>()));
        if (resumed is not null)
        {
            log.Information(
                "Resuming from the checkpoint, after {Elapsed} and {Moves}",
                Durations.Format(resumed.Elapsed),
                Counted.Of(resumed.Moves, "move"));
        }
    }

    public void Observe(JobStatus status, string? improver)
    {
        if (status.Phase == JobPhase.WaitingForNodes && minNodes > 1)
            ReportWaiting(Math.Max(1, status.Nodes.Count(node => node.IsPresent)));
        if (status.Phase != JobPhase.Searching)
            return;

        if (!wasFinished && status.IsFinished && improver is not null && lastLine is not { IsFinished: true })
        {
            log.Information(
                job.Words is null
                    ? "First clean mask after {Elapsed}: penalty {Penalty:#,0.##}, from {Island}"
                    : "First finished page after {Elapsed}: penalty {Penalty:#,0.##}, from {Island}",
                Durations.Format(status.Elapsed),
                status.Penalty,
                improver);
        }

        wasFinished |= status.IsFinished;

        lastLine ??= status;
        if (status.Elapsed - lastLine.Elapsed < Interval(status))
            return;
        Report(status, lastLine);
        lastLine = status;
        if (!hasWarned && status.Islands >= status.UsefulIslands)
        {
            hasWarned = true;
            log.Warning(
                "More machines would not help: in its time, this page has use for about {Useful}, "
                    + "and there are {Present:N0}",
                Counted.Of(status.UsefulIslands, "island"),
                status.Islands);
        }
    }

    public void End(JobStatus status, string reason, bool isCluster)
    {
        log.Information(
            "Finished after {Elapsed}, {Moves} and {Migrations}: {Reason}",
            Durations.Format(status.Elapsed),
            Counted.Of(status.Moves, "move"),
            Counted.Of(status.Migrations, "migration"),
            reason);
        var contributors = status.Nodes.Where(node => isCluster && (node.Islands > 0 || node.Name != Roster.LocalNode));
        foreach (var node in contributors)
        {
            log.Information(
                "Node {Node} contributed {Moves} ({Share:0%}) on {Islands}: {Improvements}, "
                    + "{Gain:#,0.##} points off the clean page",
                node.Name,
                Counted.Of(node.Moves, "move"),
                node.Moves / Math.Max(1.0, status.Nodes.Sum(other => other.Moves)),
                Counted.Of(node.Islands, "island"),
                Counted.Of(node.Improvements, "improvement"),
                node.Gain);
        }
    }

    private static string Trend(JobStatus now, JobStatus before) =>
        (now.Cooled, Math.Round(before.Penalty - now.Penalty, 2)) switch
        {
            ({ } cooled, _) => $"{cooled:0%} done",
            _ when now.Filled < 1 => "not finished yet",
            _ when before.Filled < 1 => "just finished",
            (_, 0) => "unchanged",
            (_, var gain) => $"{(gain > 0 ? "improved" : "up")} by {Math.Abs(gain):#,0.##}",
        };

    private TimeSpan Interval(JobStatus status)
    {
        double length = Math.Max(status.Elapsed.TotalSeconds, (job.Time ?? usualTime).TotalSeconds);
        double longest = Math.Clamp(length / LinesPerLongJob, UsualInterval, LongestInterval);
        return TimeSpan.FromSeconds(Math.Clamp(length / LinesPerJob, ShortestInterval, longest));
    }

    /// <summary>The periodic line. A JSON log gets every field, even where the text has no use for it.</summary>
    private void Report(JobStatus status, JobStatus before)
    {
        double? making = progress().Cooling is { } cooling ? Scorer.Score(cooling.Mask, job.Rules).Penalty : null;
        string left = status.TimeLeft is { } time && (time > TimeSpan.Zero || !job.RunsUntilFinished)
            ? $"{Durations.Format(time)} left"
            : $"{Durations.Format(status.Elapsed)} so far";
        (string Name, object? Value)[] fields =
        [
            ("Phase", status.Stage.ToString()),
            ("Penalty", status.Penalty),
            ("PerCell", status.Penalty / cells),
            ("State", status.Flaws == 0 ? "clean" : Counted.Of(status.Flaws, "flaw").ToString()),
            ("Trend", Trend(status, before)),
            ("Filled", status.Filled is { } filled ? Math.Floor(1000 * filled) / 1000 : null),
            ("MakingPenalty", making),
            ("MakingPerCell", making / cells),
            ("Busy", status.BusyIslands),
            ("Islands", Counted.Of(status.Islands, "island")),
            ("Nodes", Counted.Of(status.Nodes.Count(node => node.IsPresent), "node")),
            ("MovesPerSecond", Counted.Of((long)status.MovesPerSecond, "move")),
            ("Accepted", status.Accepted),
            ("Migrations", Counted.Of(status.Migrations, "migrant")),
            ("TimeLeft", left),
        ];
        string shareFilled = status.Filled is null ? "" : ", {Filled:0.#%} filled";
        string best = "best {Penalty:#,0.##} ({PerCell:F2} per cell, {State}" + shareFilled + ")";
        string inTheMaking = making is null ? "" : ", {MakingPerCell:F2} per cell in the making";
        string page =
            status.Cooled is null && !status.HasPenalty ? "no result yet"
            : status.Cooled is null ? best + ", {Trend}" + inTheMaking
            : "{Trend}" + inTheMaking + (status.IsFinished ? "; " + best : "");
        fields.Where(field => field.Value is not null)
            .Aggregate(log, (line, field) => line.ForContext(field.Name, field.Value))
            .Information("{Phase}: " + page + " | {Busy} of {Islands} busy on {Nodes}, {MovesPerSecond}/s, "
                + "{Accepted:N0} of {Migrations} accepted | {TimeLeft}");
    }

    private void ReportWaiting(int present)
    {
        if (present != awaitedNodes)
        {
            log.Information(
                "Waiting for {MinNodes} nodes before the clock starts; {Present} here, this one included",
                minNodes,
                present);
        }

        awaitedNodes = present;
    }
}
