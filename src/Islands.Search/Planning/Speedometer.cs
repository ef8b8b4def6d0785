namespace Islands.Search.Planning;

/// <summary>Moves per second over the last few seconds of work.</summary>
internal sealed class Speedometer
{
    /// <summary>Work that lies this far back counts e times less than the latest.</summary>
    private const double MemorySeconds = 2;

    private double moves;
    private double seconds;

    public double? Speed => moves > 0 && seconds > 0 ? moves / seconds : null;

    public void Add(long newMoves, double newSeconds)
    {
        double kept = Math.Exp(-newSeconds / MemorySeconds);
        moves = moves * kept + newMoves;
        seconds = seconds * kept + newSeconds;
    }
}
