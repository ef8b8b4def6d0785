using System.Runtime.InteropServices;

namespace Islands.Benchmarks.Simulation;

/// <summary>The CPU time of the calling thread, for which .NET has no call of its own. Linux only.</summary>
internal static class ThreadCpu
{
    private const int ThreadCpuClock = 3;

    public static double Seconds()
    {
        if (!OperatingSystem.IsLinux() || GetClockTime(ThreadCpuClock, out var time) != 0)
            throw new PlatformNotSupportedException("The simulation needs the per-thread CPU clock of Linux.");
        return time.Seconds + time.Nanoseconds * 1e-9;
    }

    [DllImport("libc", EntryPoint = "clock_gettime")]
    private static extern int GetClockTime(int clock, out TimeSpec time);

    private readonly record struct TimeSpec(long Seconds, long Nanoseconds);
}
