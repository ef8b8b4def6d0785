using Islands.Search.Planning;
using Serilog;

namespace Islands.Cluster.Coordination;

/// <summary>Runs a job's clock only while the search can run, so that no waiting uses up its time.</summary>
internal sealed class ClockKeeper(JobClock clock, Roster roster, Quorum quorum, TimeProvider time, ILogger log)
{
    private readonly long createdAt = time.GetTimestamp();

    /// <summary>A job that is resumed has had its nodes once, and goes on with whoever is there.</summary>
    private bool hasHadQuorum = clock.Moves > 0;

    /// <summary>Null while the clock runs.</summary>
    public WaitReason? Waiting { get; private set; } = WaitReason.Nodes;

    public void Update(bool isInDoubt)
    {
        if (!hasHadQuorum)
            LookForQuorum();

        Waiting = FindWaitReason(isInDoubt);
        if (Waiting is null)
            clock.Start();
        else
            clock.Stop();
    }

    private WaitReason? FindWaitReason(bool isInDoubt)
    {
        if (isInDoubt)
            return WaitReason.Doubt;
        if (!hasHadQuorum && quorum.Nodes > 1)
            return WaitReason.Nodes;
        return roster.PresentIslands == 0 ? WaitReason.Islands : null;
    }

    private void LookForQuorum()
    {
        var present = Counted.Of(roster.PresentNodes, "node");
        if (roster.PresentNodes >= quorum.Nodes)
        {
            hasHadQuorum = true;
            if (quorum.Nodes > 1)
                log.Information("All {Nodes} are here; the clock starts", present);
        }
        else if (time.GetElapsedTime(createdAt) >= quorum.LongestWait)
        {
            hasHadQuorum = true;
            log.Warning(
                "After {Wait}, the job starts with {Nodes} of the {Wanted} that it waited for",
                Durations.Format(quorum.LongestWait.Value),
                present,
                quorum.Nodes);
        }
    }
}

/// <summary>The nodes that a new job waits for, its own included, and for how long if not for ever.</summary>
internal sealed record Quorum(int Nodes, TimeSpan? LongestWait = null)
{
    public static Quorum One { get; } = new(1);
}

/// <summary>Why a job's clock stands still.</summary>
internal enum WaitReason
{
    /// <summary>Its <see cref="Quorum"/> has not come yet.</summary>
    Nodes,

    /// <summary>No island is there.</summary>
    Islands,

    /// <summary>Another coordinator may have taken over.</summary>
    Doubt,
}
