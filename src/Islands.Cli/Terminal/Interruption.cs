using System.Runtime.InteropServices;

namespace Islands.Cli.Terminal;

/// <summary>Turns the first Ctrl-C or SIGTERM into a cancellation. A second one ends the process at once.</summary>
internal sealed class Interruption : IDisposable
{
    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private long firstAt;

    public Interruption() =>
        registrations = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
        ];

    public CancellationToken Token => source.Token;

    /// <summary>The source is left to the collector, since a signal's handler may still be about to cancel it.</summary>
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void Handle(PosixSignalContext signal)
    {
        // Under "dotnet run" or "timeout", one key press can arrive twice.
        Interlocked.CompareExchange(ref firstAt, Environment.TickCount64, 0);
        signal.Cancel = Environment.TickCount64 - firstAt < 1000;
        source.Cancel();
    }
}
