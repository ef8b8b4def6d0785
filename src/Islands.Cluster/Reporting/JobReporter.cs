using Islands.Cluster.Coordination;
using Islands.Search.Planning;
using Islands.Search.Regions;
using Serilog;

namespace Islands.Cluster.Reporting;

/// <summary>
/// Writes a job's story to the log. The number of lines depends on the job's length, not on the number of islands.
/// </summary>
internal sealed class JobReporter(PageRequest job, Func<Progress> progress, ILogger log, Quorum? quorum = null)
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

    private readonly TimeSpan usualTime = StopConditions.DefaultTime(job.Layout);
    private readonly ProgressLine line = new(job, log);
    private readonly RentWarnings warnings = new(job, log);
    private readonly FirstPageEstimate estimate = new(job.Layout.Bounds.Size - job.Layout.Count(Cell.CutOut));
    private readonly WaitReport waitReport = new(quorum ?? Quorum.One, TimeProvider.System, log);
    private JobStatus? lastLine;
    private bool wasFinished;

    public void Start(int islands, int usefulIslands, Progress? resumed)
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
        if (quorum?.Nodes > 1 || !RegionScheduler.IsSmall(job.Layout))
            log.Information("This job can use about {Useful}", Counted.Of(usefulIslands, "island"));
        if (resumed is not null)
        {
            log.Information(
                "Resuming from the checkpoint, after {Elapsed} and {Moves}",
                Durations.Format(resumed.Elapsed),
                Counted.Of(resumed.Moves, "move"));
        }
    }

    /// <summary>Is called many times a second. <paramref name="improver"/> last changed the best page.</summary>
    public void Observe(JobStatus status, string? improver)
    {
        waitReport.Observe(status);
        if (status.Phase != JobPhase.Searching)
            return;

        ReportIfFirstPage(status, improver);
        estimate.Observe(status);
        warnings.CheckNodes(status);
        lastLine ??= status;
        if (status.Elapsed - lastLine.Elapsed < Interval(status))
            return;

        var now = progress();
        var making = now.Cooling?.Mask ?? (status.Attempt is null ? null : now.Attempt?.Mask);
        line.Write(status, lastLine, making, estimate.TimeLeft);
        lastLine = status;
        warnings.CheckIslands(status);
        warnings.CheckTime(status, estimate.TimeLeft);
    }

    public void End(JobStatus status, JobEnd end, bool isCluster)
    {
        if (end.Cause == EndedBy.Takeover)
        {
            log.Warning("Superseded: {Reason}. Nothing is written here", end.Reason);
            return;
        }

        log.Information(
            "Finished after {Elapsed}, {Moves} and {Migrations}: {Reason}",
            Durations.Format(status.Elapsed),
            Counted.Of(status.Moves, "move"),
            Counted.Of(status.Migrations, "migration"),
            end.Reason);
        if (!isCluster)
            return;

        double allMoves = Math.Max(1.0, status.Nodes.Sum(node => node.Moves));
        foreach (var node in status.Nodes.Where(node => node.Islands > 0 || node.Name != Roster.LocalNode))
            ReportContribution(node, node.Moves / allMoves);
    }

    private void ReportIfFirstPage(JobStatus status, string? improver)
    {
        // A job that was finished from its start, as a resumed one can be, has no first page to announce.
        bool isNews = status.IsFinished && !wasFinished && lastLine is not { IsFinished: true };
        wasFinished |= status.IsFinished;
        if (!isNews || improver is null)
            return;

        log.Information(
            job.Words is null
                ? "First clean mask after {Elapsed}: penalty {Penalty:#,0.##}, from {Island}"
                : "First finished page after {Elapsed}: penalty {Penalty:#,0.##}, from {Island}",
            Durations.Format(status.Elapsed),
            status.Penalty,
            improver);
    }

    private void ReportContribution(NodeStatus node, double shareOfMoves)
    {
        string groundwork = job.Words is null ? "{Shaped} cooled" : "{Shaped} shaped, {Filled} filled";
        log.ForContext("Node", node.Name)
            .ForContext("Moves", Counted.Of(node.Moves, "move"))
            .ForContext("Share", shareOfMoves)
            .ForContext("Islands", Counted.Of(node.Islands, "island"))
            .ForContext("Busy", node.BusyShare ?? 0)
            .ForContext("Shaped", Counted.Of(node.ShapedRegions, "region"))
            .ForContext("Filled", Counted.Of(node.FilledTiles, "tile"))
            .ForContext("Improvements", Counted.Of(node.Improvements, "improvement"))
            .ForContext("Gain", node.Gain)
            .Information(
                "Node {Node} contributed {Moves} ({Share:0%}) on {Islands}, {Busy:0%} busy: " + groundwork
                + ", {Improvements}, {Gain:#,0.##} points off the clean page");
    }

    private TimeSpan Interval(JobStatus status)
    {
        double length = Math.Max(status.Elapsed.TotalSeconds, (job.Time ?? usualTime).TotalSeconds);
        double longest = Math.Clamp(length / LinesPerLongJob, UsualInterval, LongestInterval);
        return TimeSpan.FromSeconds(Math.Clamp(length / LinesPerJob, ShortestInterval, longest));
    }
}
