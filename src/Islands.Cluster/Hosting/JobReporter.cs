using Islands.Cluster.Coordination;
using Serilog;

namespace Islands.Cluster.Hosting;

/// <summary>
/// Writes a job's story to the log. The number of lines depends on the job's length, not on the number of islands.
/// </summary>
internal sealed class JobReporter(Job job, ILogger log)
{
    private const double LinesPerJob = 8, ShortestInterval = 1, LongestInterval = 10;

    private readonly TimeSpan interval = TimeSpan.FromSeconds(
        Math.Clamp(
            (job.Stop.Time ?? StopConditions.DefaultTime(job.Layout)).TotalSeconds / LinesPerJob,
            ShortestInterval,
            LongestInterval));

    private readonly int cells = job.Layout.Bounds.Size - job.Layout.Count(Cell.CutOut);
    private JobStatus? lastLine;
    private bool wasFinished;
    private int awaitedNodes;

    public void Start(int islands, Progress? resumed)
    {
        var stop = job.Stop;
        string?[] conditions =
        [
            stop.Time is { } time ? $"after {Durations.Format(time)}{(job.RunsUntilFinished ? ", once a page is finished" : "")}"
                : null,
            stop.Moves is { } moves ? $"after {moves:N0} moves" : null,
            stop.Target is { } target ? $"at penalty {target:#,0.##}" : null,
            stop.Stall is { } stall ? $"after {Durations.Format(stall)} without improvement" : null,
        ];
        log.Information(
            "Job: {Width}x{Height} page with {FreeCells}, algorithm {Algorithm}, seed {Seed}, {Islands} here; stops {Stop}",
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
                "Resuming from the checkpoint, after {Elapsed} and {Moves:N0} moves",
                Durations.Format(resumed.Elapsed),
                resumed.Moves);
        }
    }

    public void Observe(JobStatus status, string? improver)
    {
        if (status.Phase == JobPhase.WaitingForNodes && job.MinNodes > 1)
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
        if (status.Elapsed - lastLine.Elapsed < interval)
            return;
        const string Effort = " | {Islands} on {Nodes}, {MovesPerSecond:N0} moves/s, {Migrations} | {TimeLeft}";
        object[] effort =
        [
            Counted.Of(status.Islands, "island"),
            Counted.Of(status.Nodes.Count(node => node.IsPresent), "node"),
            Math.Round(status.MovesPerSecond, 0),
            Counted.Of(status.Migrations, "migration"),
            status.TimeLeft is { } left && (left > TimeSpan.Zero || !job.RunsUntilFinished)
                ? $"{Durations.Format(left)} left"
                : $"{Durations.Format(status.Elapsed)} so far",
        ];
        double perCell = status.Penalty / cells;
        string state = status.Flaws == 0 ? "clean" : Counted.Of(status.Flaws, "flaw").ToString(), trend = Trend(status, lastLine);
        (string Template, object[] Values) page = status.Filled switch
        {
            null => ("Best {Penalty:#,0.##} ({PerCell:F2} per cell, {State}), {Trend}", [status.Penalty, perCell, state, trend]),
            0 => ("Shaping a mask for the words, {Shaped:0%} done, {Filled:0%} filled", [status.Cooled ?? 1, 0.0]),
            double filled => (
                "Best {Penalty:#,0.##} ({PerCell:F2} per cell, {State}, {Filled:0.#%} filled), {Trend}",
                [status.Penalty, perCell, state, Math.Floor(1000 * filled) / 1000, trend]),
        };
        log.Information(page.Template + Effort, [.. page.Values, .. effort]);
        lastLine = status;
    }

    public void End(JobStatus status, string reason, bool isCluster)
    {
        log.Information(
            "Finished after {Elapsed}, {Moves:N0} moves and {Migrations}: {Reason}",
            Durations.Format(status.Elapsed),
            status.Moves,
            Counted.Of(status.Migrations, "migration"),
            reason);
        foreach (var node in status.Nodes.Where(node => isCluster && (node.Islands > 0 || node.Name != Roster.LocalNode)))
        {
            log.Information(
                "Node {Node} contributed {Moves:N0} moves ({Share:0%}) on {Islands}: {Improvements}, {Gain:#,0.##} points off the clean page",
                node.Name,
                node.Moves,
                node.Moves / Math.Max(1.0, status.Nodes.Sum(other => other.Moves)),
                Counted.Of(node.Islands, "island"),
                Counted.Of(node.Improvements, "improvement"),
                node.Gain);
        }
    }

    private static string Trend(JobStatus now, JobStatus before) =>
        (now.Cooled, Math.Round(before.Penalty - now.Penalty, 2)) switch
        {
            (null, _) when before.Filled < 1 => now.Filled < 1 ? "filling" : "just finished",
            ({ } shaped, _) when now.Filled is not null => $"shaping another mask, {shaped:0%} done",
            ({ } cooled, _) => $"cooling {(now.Flaws == 0 ? "a better" : "the")} page, {cooled:0%} done",
            (_, 0) => "unchanged",
            (_, var gain) => $"{(gain > 0 ? "improved" : "up")} by {Math.Abs(gain):#,0.##}",
        };

    private void ReportWaiting(int present)
    {
        if (present != awaitedNodes)
        {
            log.Information(
                "Waiting for {MinNodes} nodes before the clock starts; {Present} here, this one included",
                job.MinNodes,
                present);
        }

        awaitedNodes = present;
    }
}
