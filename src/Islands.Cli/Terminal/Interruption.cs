using System.Runtime.InteropServices;

namespace Islands.Cli.Terminal;

/// <summary>
/// Turns the first Ctrl-C or SIGTERM into a cancellation. A second one ends the process at once. The loss of the
/// terminal, which sends SIGHUP, never ends it at once.
/// </summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>
    /// Signals within this many milliseconds of the first count as the same one. Under "dotnet run" or "timeout", one
    /// key press can arrive twice.
    /// </summary>
    private const int SameSignalMilliseconds = 1000;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;
    private readonly bool outlivesTerminal;

    /// <summary>The tick count at the first signal, or 0 before it.</summary>
    private long firstSignalAt;

    /// <param name="outlivesTerminal">
    /// A cluster's node goes on when an SSH session drops. Other work stops, and delivers what it has.
    /// </param>
    public Interruption(bool outlivesTerminal = false)
    {
        this.outlivesTerminal = outlivesTerminal;
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGHUP, HandleHangUp),
        ];
    }

    public CancellationToken Token => source.Token;

    /// <summary>The token's source is not disposed, since a signal's handler may still be about to cancel it.</summary>
    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
    }

    private void HandleHangUp(PosixSignalContext signal)
    {
        signal.Cancel = true;
        if (!outlivesTerminal)
            source.Cancel();
    }

    private void Handle(PosixSignalContext signal)
    {
        Interlocked.CompareExchange(ref firstSignalAt, Environment.TickCount64, 0);
        bool isFirstSignal = Environment.TickCount64 - firstSignalAt < SameSignalMilliseconds;

        // Cancelling the signal keeps it from ending the process.
        signal.Cancel = isFirstSignal;
        source.Cancel();
    }
}
