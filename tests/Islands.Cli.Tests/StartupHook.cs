using System.Runtime.InteropServices;

/// <summary>The runtime calls this, by its name, in every process that a test starts.</summary>
internal static class StartupHook
{
    /// <summary>The number of SIGINT, which Ctrl-C sends.</summary>
    private const int InterruptSignal = 2;

    /// <summary>SIG_DFL, which restores a signal's default handling.</summary>
    private const nint DefaultHandler = 0;

    /// <summary>An exit code that the tool itself never uses.</summary>
    private const int DeadlineExitCode = 99;

    private static readonly Timer Deadline = new(_ => Environment.Exit(DeadlineExitCode));

    public static void Initialize()
    {
        // A worker would wait for jobs forever if the test run were killed.
        Deadline.Change(TimeSpan.FromMinutes(4), Timeout.InfiniteTimeSpan);

        // A shell starts background jobs with Ctrl-C ignored, and their children inherit that.
        if (!OperatingSystem.IsWindows())
            SetHandler(InterruptSignal, DefaultHandler);
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);
}
