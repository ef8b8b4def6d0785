namespace Islands.Search.Planning;

/// <summary>Moves per second over the last few seconds of work.</summary>
internal sealed class Speedometer
{
    private const double MemorySeconds = 2;

    private double moves;
    private double seconds;

    public double? Speed => moves > 0 && seconds > 0 ? moves / seconds : null;

    public void Add(long newMoves, double newSeconds)
    {
        double kept = Math.Exp(-newSeconds / MemorySeconds);
        (moves, seconds) = (moves * kept + newMoves, seconds * kept + newSeconds);
    }
}
