using System.Runtime.InteropServices;

/// <summary>The runtime calls this, by its name, in every process that a test starts.</summary>
internal static class StartupHook
{
    private static readonly Timer Deadline = new(_ => Environment.Exit(99));

    public static void Initialize()
    {
        // A worker would wait for jobs forever if the test run were killed.
        Deadline.Change(TimeSpan.FromMinutes(4), Timeout.InfiniteTimeSpan);

        // A shell starts background jobs with Ctrl-C ignored, and their children inherit that.
        if (!OperatingSystem.IsWindows())
            SetHandler(2, 0);
    }

    [DllImport("libc", EntryPoint = "signal")]
    private static extern nint SetHandler(int signal, nint handler);
}
