using Islands.Cli.Terminal;
using Islands.Cluster;

namespace Islands.Cli.Generating;

/// <summary>Keeps a progress bar up to date for whichever job the host is running.</summary>
internal sealed class JobProgressBar(CoordinatorHost host) : IDisposable
{
    private readonly Timer timer = new(_ => Draw(host.Status()), null, TimeSpan.Zero, TimeSpan.FromMilliseconds(100));

    public void Dispose()
    {
        timer.DisposeAsync().AsTask().Wait();
        Screen.HideProgress();
    }

    private static void Draw(JobStatus? status)
    {
        if (status is not { Phase: JobPhase.Searching })
        {
            Screen.HideProgress();
            return;
        }

        string best =
            status.Moves == 0 ? "starting"
            : status.Filled == 0 ? "shaping the mask"
            : status.Filled < 1 ? $"{Math.Floor(100 * status.Filled.Value)}% filled"
            : status is { Cooled: not null, Flaws: > 0 } ? "cooling the page"
            : $"best {status.Penalty:#,0.##}{(status.Flaws == 0 ? "" : " (not clean yet)")}";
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
