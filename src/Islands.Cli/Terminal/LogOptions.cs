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
        var setup = new LoggerConfiguration().Destructure.AsScalar<Counted>().WriteTo.Sink(new ScreenSink(formatter));
        if (parsed.GetValue(File) is { } path)
        {
            // Serilog would keep quiet about a file that it cannot open.
            if (!System.IO.File.Exists(path))
                AtomicFile.CheckWritable(path);
            setup = setup.WriteTo.File(formatter, path, fileSizeLimitBytes: null, shared: true);
        }

        var logger = setup.CreateLogger();
        Log.Logger = logger;
        return logger;
    }

    private sealed class ScreenSink(LogFormatter formatter) : ILogEventSink
    {
        public void Emit(LogEvent logEvent) => Screen.Line(formatter.Line(logEvent));
    }
}
