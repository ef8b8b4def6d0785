using Islands.Cli.Terminal;
using Islands.Cluster;

namespace Islands.Cli.Generating;

/// <summary>Keeps a progress bar up to date for whichever job the host is running.</summary>
internal sealed class JobProgressBar(CoordinatorHost host) : IDisposable
{
    /// <summary>Often enough for the bar to move smoothly.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(100);

    private readonly Timer timer = new(_ => Draw(host.Status()), null, TimeSpan.Zero, Interval);

    public void Dispose()
    {
        timer.DisposeAsync().AsTask().Wait();
        Screen.HideProgress();
    }

    private static string StateOf(JobStatus status) => status switch
    {
        { Moves: 0 } => "starting",
        { Filled: 0 } => "shaping the mask",
        { Filled: < 1 and var filled } => $"{Math.Floor(100 * filled)}% filled",
        { Cooled: not null, Flaws: > 0 } => "cooling the page",
        { Flaws: > 0 } => $"best {status.Penalty:#,0.##} (not clean yet)",
        _ => $"best {status.Penalty:#,0.##}",
    };

    private static void Draw(JobStatus? status)
    {
        if (status is not { Phase: JobPhase.Searching })
        {
            Screen.HideProgress();
            return;
        }

        string best = StateOf(status);
        if (status.TimeLeft is { } left && left > TimeSpan.Zero)
        {
            Screen.ShowProgress(
                status.Elapsed / (status.Elapsed + left),
                $"{best}, {Durations.Format(TimeSpan.FromSeconds(Math.Ceiling(left.TotalSeconds)))} left");
        }
        else
        {
            Screen.ShowProgress(null, $"{best}, {Durations.Format(status.Elapsed)} so far");
        }
    }
}
