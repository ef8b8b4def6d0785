using Islands.Cluster;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace Islands.Cli.Terminal;

/// <summary>The options that set up Serilog, for the commands that run long.</summary>
internal sealed class LogOptions
{
    private readonly Option<LogFormat> format = OptionKinds.Choice<LogFormat>(
        "--log-format",
        "Lines for people (default), or one JSON object per line.");

    public Option<string> File { get; } = OptionKinds.Text("--log-file", "FILE", "Also append the log to this file.");

    public Option[] All => [format, File];

    /// <summary>A progress bar would break a JSON log.</summary>
    public bool AllowsProgressBar(ParseResult parsed) => parsed.GetValue(format) == LogFormat.Text;

    public Logger Open(ParseResult parsed)
    {
        var formatter = new LogFormatter(parsed.GetValue(format));
        var screen = new LoggerConfiguration().WriteTo.Sink(new ScreenSink(formatter)).CreateLogger();
        var setup = new LoggerConfiguration().Destructure.AsScalar<Counted>().WriteTo.Sink(screen);
        if (parsed.GetValue(File) is { } path)
        {
            // Serilog would keep quiet about a file that it cannot open or write.
            AtomicFile.CheckAppendable(path);
            setup = setup.WriteTo.Fallible(
                sink => sink.File(formatter, path, fileSizeLimitBytes: null, shared: true),
                new FailureNotice(path, screen));
        }

        var logger = setup.CreateLogger();
        Log.Logger = logger;
        return logger;
    }

    /// <summary>Warns on the screen the first time that the log file cannot be written.</summary>
    private sealed class FailureNotice(string path, ILogger screen) : ILoggingFailureListener
    {
        private int failures;

        public void OnLoggingFailed(
            object sender,
            LoggingFailureKind kind,
            string message,
            IReadOnlyCollection<LogEvent>? events,
            Exception? exception)
        {
            int failuresSoFar = Interlocked.Increment(ref failures);
            if (failuresSoFar == 1)
                screen.Warning("{File}: the log cannot be written there: {Cause}", path, exception?.Message ?? message);
        }
    }

    private sealed class ScreenSink(LogFormatter formatter) : ILogEventSink
    {
        public void Emit(LogEvent logEvent) => Screen.Line(formatter.Line(logEvent));
    }
}
