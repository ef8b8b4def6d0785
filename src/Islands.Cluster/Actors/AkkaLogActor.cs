using Akka.Actor;
using Akka.Dispatch;
using Akka.Event;
using Serilog.Events;

namespace Islands.Cluster.Actors;

/// <summary>
/// Passes Akka's own log on to Serilog, one line per entry and without stack traces. It is silent unless akka.loglevel
/// is set.
/// </summary>
internal sealed class AkkaLogActor : ReceiveActor, IRequiresMessageQueue<ILoggerMessageQueueSemantics>
{
    public AkkaLogActor()
    {
        Receive<InitializeLogger>(_ => Sender.Tell(new LoggerInitialized()));
        Receive<Akka.Event.LogEvent>(WriteToSerilog);
    }

    private static void WriteToSerilog(Akka.Event.LogEvent entry)
    {
        var level = entry.LogLevel() >= LogLevel.WarningLevel ? LogEventLevel.Warning : LogEventLevel.Information;
        Serilog.Log.Write(level, "Akka: {Message} {Cause}", entry.Message?.ToString(), entry.Cause?.Message ?? "");
    }
}
