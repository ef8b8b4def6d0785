using System.Diagnostics;

namespace Islands.Rendering.Tests;

/// <summary>Other programs, which read what Islands writes.</summary>
internal static class Programs
{
    /// <summary>Runs a program that must succeed, and returns its output followed by its errors.</summary>
    public static string Run(TempFolder folder, string program, string arguments)
    {
        var startInfo = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(startInfo);
        var output = process.StandardOutput.ReadToEndAsync();
        var errors = process.StandardError.ReadToEndAsync();
        if (!process.WaitForExit(TimeSpan.FromSeconds(90)))
            process.Kill(entireProcessTree: true);

        string printed = output.Result + errors.Result;
        Assert.True(process.HasExited && process.ExitCode == 0, $"{program} failed: {printed}");
        return printed;
    }
}
