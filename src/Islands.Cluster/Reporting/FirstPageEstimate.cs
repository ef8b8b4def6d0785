using Islands.Search.Planning;

namespace Islands.Cluster.Reporting;

/// <summary>
/// Estimates when a job with words will have its first page. It extrapolates the stage that is running. While that is
/// the shaping, it also guesses the filling, which a tight list can make several times longer.
/// </summary>
internal sealed class FirstPageEstimate(int cells)
{
    /// <summary>A stage must have come this far, as a share, before its pace is believed.</summary>
    private const double LeastProgress = 0.02;

    /// <summary>On one island, filling typically takes this many times as long as a first shaping.</summary>
    private const double FillingFactor = 1.2;

    /// <summary>The wavefront gains from about one island for each this many cells of a square page's side.</summary>
    private const double SidePerFillingIsland = 50;

    /// <summary>Until then the islands' code is still being compiled, and runs at a fraction of its speed.</summary>
    private static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(2);

    private AttemptProgress? stageStart;
    private TimeSpan stageStartedAt;

    /// <summary>Null once there is a page, and while it is too early to tell.</summary>
    public TimeSpan? TimeLeft { get; private set; }

    public void Observe(JobStatus status)
    {
        TimeLeft = null;
        if (status.IsFinished || status.Attempt is not { } attempt)
            return;

        // An attempt that begins anew, or retreats, falls back behind where the measuring began.
        if (attempt.Stage != stageStart?.Stage || attempt.Done < stageStart.Done || status.Elapsed < WarmUp)
        {
            stageStart = attempt;
            stageStartedAt = status.Elapsed;
        }

        double progress = attempt.Done - stageStart.Done;
        if (progress < LeastProgress)
            return;

        double wholeStage = (status.Elapsed - stageStartedAt).TotalSeconds / progress;
        double seconds = wholeStage * (1 - attempt.Done);
        if (attempt.Stage == Stage.Shaping)
            seconds += FillingSeconds(wholeStage, status);
        TimeLeft = TimeSpan.FromSeconds(seconds);
    }

    private double FillingSeconds(double shapingSeconds, JobStatus status)
    {
        int shapingIslands = Math.Clamp(status.Islands, 1, status.UsefulIslands);
        double fillingIslands = Math.Clamp(Math.Sqrt(cells) / SidePerFillingIsland, 1, shapingIslands);
        return FillingFactor * shapingSeconds * shapingIslands / fillingIslands;
    }
}
