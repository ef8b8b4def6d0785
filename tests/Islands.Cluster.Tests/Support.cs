using System.Collections.Concurrent;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace Islands.Cluster.Tests;

internal sealed class ManualTime : TimeProvider
{
    private long ticks;

    public override long TimestampFrequency => TimeSpan.TicksPerSecond;

    public override long GetTimestamp() => ticks;

    public void Advance(double seconds) => ticks += TimeSpan.FromSeconds(seconds).Ticks;
}

internal sealed class RecordedLog : ILogEventSink
{
    private readonly ConcurrentQueue<string> lines = [];

    public ILogger Logger => new LoggerConfiguration().WriteTo.Sink(this).CreateLogger();

    public string Text => string.Join('\n', lines);

    public void Emit(LogEvent logEvent) => lines.Enqueue(logEvent.RenderMessage());
}

internal static class Lists
{
    public static Puzzles.WordList Of(IEnumerable<string> words)
    {
        var list = new Puzzles.WordList(Puzzles.Alphabet.Any);
        list.AddText(words.Text(), "list");
        return list;
    }
}
