using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>Measures how fast the islands typically are, and tells which of them are far slower than that.</summary>
internal sealed class PaceKeeper(double assumedSpeed)
{
    /// <summary>Work is overdue after this many times what a typical island needs for its moves.</summary>
    private const double OverdueFactor = 2;

    /// <summary>An island is slow if it makes less than this share of the typical moves per second.</summary>
    private const double SlowShare = 1.0 / 3;

    /// <summary>Shorter work is mostly setting up, so it cannot show that an island is slow.</summary>
    private const double ShortestTellingSeconds = 0.05;

    /// <summary>Work also gets this many times the typical delay, so that a busy coordinator blames no one.</summary>
    private const double DelayFactor = 3;

    /// <summary>Each result moves the typical delay by this share of the way to its own.</summary>
    private const double DelayAdaptation = 0.1;

    /// <summary>In seconds: what any work gets for setting up and for a garbage collection.</summary>
    private const double Allowance = 0.04;

    /// <summary>In seconds: what it gets before any speed is known, while islands are starting up.</summary>
    private const double FirstAllowance = 1;

    private readonly HashSet<IslandPace> islands = [];
    private readonly Speedometer typical = new();

    /// <summary>The seconds that a result typically spends in the network and in queues.</summary>
    private double delay;
    private int slowIslands;

    /// <summary>The moves per second of an island that is not slow, once that is measured.</summary>
    public double? Speed => typical.Speed;

    /// <summary>The islands that a plan can count on. It is at least one.</summary>
    public int ReliableIslands => Math.Max(1, islands.Count - slowIslands);

    public IslandPace Add()
    {
        var island = new IslandPace();
        islands.Add(island);
        return island;
    }

    public void Remove(IslandPace island)
    {
        SetSlow(island, false);
        islands.Remove(island);
    }

    /// <summary>The time after which work of this many moves should have been back.</summary>
    public TimeSpan TimeAllowedFor(long moves)
    {
        double allowance = Speed is null ? FirstAllowance : Allowance + DelayFactor * delay;
        return TimeSpan.FromSeconds(allowance + OverdueFactor * moves / (Speed ?? assumedSpeed));
    }

    /// <summary>The last island that is not slow stays so, since there is no faster one to compare it with.</summary>
    public void NoteOverdue(IslandPace island)
    {
        if (islands.Count - slowIslands > 1)
            SetSlow(island, true);
    }

    /// <summary>Takes note of what an island has done, even if its work was stopped.</summary>
    public void NoteResult(IslandPace island, WorkResult result, TimeSpan roundTrip)
    {
        bool isFastEnough = Speed is null || result.Moves >= SlowShare * Speed * result.Seconds;
        if (isFastEnough && roundTrip <= TimeAllowedFor(result.Moves))
            SetSlow(island, false);
        else if (!isFastEnough && result.Seconds >= ShortestTellingSeconds)
            NoteOverdue(island);

        if (island.IsSlow && slowIslands < islands.Count)
            return;
        typical.Add(result.Moves, result.Seconds);
        delay = double.Lerp(delay, Math.Max(0, roundTrip.TotalSeconds - result.Seconds), DelayAdaptation);
    }

    private void SetSlow(IslandPace island, bool isSlow)
    {
        if (island.IsSlow == isSlow)
            return;

        island.IsSlow = isSlow;
        slowIslands += isSlow ? 1 : -1;
    }
}
