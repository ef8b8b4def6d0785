namespace Islands.Cluster.Coordination;

/// <summary>Moves per second over the last few seconds of work.</summary>
internal sealed class Speedometer
{
    private const double MemorySeconds = 2;

    private double moves;
    private double seconds;

    public double? Speed => moves > 0 && seconds > 0 ? moves / seconds : null;

    public void Add(WorkResult result)
    {
        double kept = Math.Exp(-result.Seconds / MemorySeconds);
        (moves, seconds) = (moves * kept + result.Moves, seconds * kept + result.Seconds);
    }
}
