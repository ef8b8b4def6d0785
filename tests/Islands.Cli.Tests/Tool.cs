using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Islands.Cli.Tests;

/// <summary>The built tool in a process of its own.</summary>
internal sealed class Tool : IDisposable
{
    /// <summary>How long a test waits for something to happen before it fails.</summary>
    private static readonly TimeSpan WaitLimit = TimeSpan.FromSeconds(90);

    /// <summary>The time between two checks of a condition that a test waits for.</summary>
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(50);

    private readonly Process process;
    private readonly StringBuilder log = new();
    private readonly Task<string> output;
    private readonly TaskCompletionSource<string> firstLine = new(TaskCreationOptions.RunContinuationsAsynchronously);

    public Tool(TempFolder folder, string arguments, params (string Name, string Value)[] environment)
    {
        string tool = Path.Combine(AppContext.BaseDirectory, "islands.dll");
        var start = new ProcessStartInfo("dotnet", $"\"{tool}\" {arguments}")
        {
            WorkingDirectory = folder.Root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        foreach (var (name, value) in environment)
            start.Environment[name] = value;
        start.Environment["DOTNET_STARTUP_HOOKS"] = typeof(Tool).Assembly.Location;
        process = Process.Start(start);
        process.ErrorDataReceived += (_, line) =>
        {
            lock (log)
                log.Append(line.Data is null ? "" : line.Data + "\n");
        };
        process.BeginErrorReadLine();
        output = ReadOutputAsync();
    }

    public string Log
    {
        get
        {
            lock (log)
                return log.ToString();
        }
    }

    public string Output => output.Result.ReplaceLineEndings("\n");

    /// <summary>The first line of the output, as soon as it is there.</summary>
    public Task<string> FirstLine => firstLine.Task.WaitAsync(WaitLimit);

    public JsonNode Json => JsonNode.Parse(Output);

    public int Id => process.Id;

    public static Tool Run(
        TempFolder folder, string arguments, int exitCode = 0, params (string, string)[] environment) =>
        new Tool(folder, arguments, environment).Ends(exitCode);

    public static void WaitUntil(Func<bool> condition, Func<string> otherwise)
    {
        var clock = Stopwatch.StartNew();
        while (!condition())
        {
            Assert.True(clock.Elapsed < WaitLimit, otherwise());
            Thread.Sleep(PollInterval);
        }
    }

    public Tool Ends(int exitCode = 0)
    {
        WaitUntil(() => process.HasExited, () => $"The process did not end:\n{Log}");
        process.WaitForExit();
        Assert.True(exitCode == process.ExitCode, $"Exit code {process.ExitCode}, not {exitCode}:\n{Log}");
        Assert.DoesNotMatch(@"(?m)^\s+at |Exception", Log);
        return this;
    }

    /// <summary>Waits until the log matches the pattern at least <paramref name="times"/> times.</summary>
    public Tool Logs(string pattern, int times = 1)
    {
        WaitUntil(() => Regex.Count(Log, pattern) >= times, () => $"Never logged '{pattern}' {times} times:\n{Log}");
        return this;
    }

    public Tool Kill()
    {
        process.Kill();
        process.WaitForExit();
        return this;
    }

    /// <summary>Sends SIGINT, as Ctrl-C does.</summary>
    public Tool Interrupt() => Signal(2);

    /// <summary>Sends SIGHUP, as a terminal does when it goes away.</summary>
    public Tool HangUp() => Signal(1);

    /// <summary>Sends SIGTERM.</summary>
    public Tool Terminate() => Signal(15);

    /// <summary>Sends SIGSTOP, whose number differs between Linux and macOS.</summary>
    public Tool Pause() => Signal(OperatingSystem.IsLinux() ? 19 : 17);

    /// <summary>Sends SIGCONT, whose number differs between Linux and macOS.</summary>
    public Tool Resume() => Signal(OperatingSystem.IsLinux() ? 18 : 19);

    public void Dispose()
    {
        Kill();
        process.Dispose();
    }

    [DllImport("libc", EntryPoint = "kill")]
    private static extern int SendSignal(int processId, int signal);

    private async Task<string> ReadOutputAsync()
    {
        var text = new StringBuilder();
        char[] character = new char[1];
        while (character[0] != '\n' && await process.StandardOutput.ReadAsync(character).ConfigureAwait(false) > 0)
            text.Append(character[0]);
        firstLine.SetResult(text.ToString().TrimEnd());
        return text + await process.StandardOutput.ReadToEndAsync().ConfigureAwait(false);
    }

    private Tool Signal(int signal)
    {
        Assert.Equal(0, SendSignal(process.Id, signal));
        return this;
    }
}

/// <summary>A test that sends POSIX signals.</summary>
internal sealed class UnixFactAttribute : FactAttribute
{
    public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "Needs POSIX signals." : null;
}
