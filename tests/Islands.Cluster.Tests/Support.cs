using System.Collections.Concurrent;
using Islands.Cluster.Coordination;
using Serilog;
using Serilog.Core;
using Serilog.Events;

namespace Islands.Cluster.Tests;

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

/// <summary>For an island that takes only the work that is there at once.</summary>
internal static class Replies
{
    public static Assignment Request(this Coordinator coordinator, string node, WorkRequest request) =>
        Of(send => coordinator.Request(node, request, send));

    public static Assignment Report(this Coordinator coordinator, string node, WorkReport report) =>
        Of(send => coordinator.Report(node, report, send));

    private static Assignment Of(Action<Action<IWireMessage>> call)
    {
        Assignment reply = null;
        call(message => reply = message as Assignment ?? reply);
        return reply;
    }
}
