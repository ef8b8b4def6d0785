using System.Runtime.InteropServices;

namespace Islands.Cli.Terminal;

/// <summary>Turns the first Ctrl-C or SIGTERM into a cancellation. A second one ends the process at once.</summary>
internal sealed class Interruption : IDisposable
{
    /// <summary>
    /// Signals within this many milliseconds of the first count as the same one. Under "dotnet run" or "timeout", one
    /// key press can arrive twice.
    /// </summary>
    private const int SameSignalMilliseconds = 1000;

    private readonly CancellationTokenSource source = new();
    private readonly PosixSignalRegistration[] registrations;

    /// <summary>The tick count at the first signal, or 0 before it.</summary>
    private long firstSignalAt;

    public Interruption()
    {
        registrations =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
        ];
    }

    public CancellationToken Token => source.Token;

    /// <summary>The token's source is not disposed, since a signal's handler may still be about to cancel it.</summary>
    public void Dispose()
    {
        foreach (var registration in registrations)
            registration.Dispose();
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
