namespace Islands.Cluster.Coordination;

/// <summary>Decides how many moves a piece of work gets, and how the island is to spend them.</summary>
internal sealed class Rationer(Job job, bool isWholePage)
{
    /// <summary>Moves per second of an island that has not been measured yet.</summary>
    private const double AssumedSpeed = 25e6;

    /// <summary>The thesis's algorithms rate every cell for each move.</summary>
    private const double ThesisCellsPerSecond = 80e6;

    /// <summary>A migration about every third of a second, and at least this many in a job.</summary>
    private const double LongestStay = 8e6, FewestMigrations = 4;

    /// <summary>A large page is covered this often, if the budget allows <see cref="LeanestVisit"/> moves per cell each time.</summary>
    private const double Rounds = 8, FewestRounds = 3;
    private const double LeanestVisit = 300, RichestVisit = 12_000, RepairVisit = 1500;

    private readonly int pageCells = job.Layout.Count(Cell.Free);

    /// <summary>Without a time or moves, the search is laid out for the default time and simply goes on.</summary>
    private readonly double seconds = (job.Stop.Time ?? (job.Stop.Moves is null ? StopConditions.DefaultTime(job.Layout) : TimeSpan.MaxValue)).TotalSeconds;

    public (long Moves, Effort Effort) For(Chore chore, int freeCells, int islands, double? measuredSpeed, long movesLeft)
    {
        // With a limit on moves, nothing may depend on the clock, or the same seed would not give the same mask.
        double speed = job.Algorithm != Algorithm.Islands ? ThesisCellsPerSecond / pageCells
            : job.Stop.Moves is null && measuredSpeed is { } measured ? measured : AssumedSpeed;
        double total = Math.Min(job.Stop.Moves ?? double.MaxValue, seconds * speed * islands);
        double beforeStall = job.Stop.Stall is { } stall ? stall.TotalSeconds * speed / 4 : double.MaxValue;
        long Capped(double moves) => (long)Math.Clamp(Math.Min(moves, beforeStall), 1, movesLeft);

        if (isWholePage)
        {
            double longest = job.Algorithm == Algorithm.Islands ? LongestStay : speed / 3;
            long stay = Capped(Math.Ceiling(Math.Min(total / islands / FewestMigrations, longest)));
            return (stay, Effort.ForPage(pageCells, total / islands, stay));
        }

        double perCell = total / pageCells;
        double visit = Math.Min(RichestVisit, Math.Max(perCell / Rounds, Math.Min(perCell / FewestRounds, LeanestVisit)));
        long moves = Capped(freeCells * (chore.IsRepair ? Math.Min(visit, RepairVisit) : visit));
        return (moves, Effort.ForRegion(chore.IsRepair ? RepairVisit : perCell, moves));
    }
}
