using Islands.Cluster.Hosting;
using Serilog;

namespace Islands.Cluster.Coordination;

/// <summary>
/// Knows whether this coordinator still leads its job, who stands by to take over, and whom it has replaced. It learns
/// that it is superseded in one of three ways: its successor says so, a worker that has been there says so, or it was
/// paused for long enough that its standby must have taken over.
/// </summary>
internal sealed class Succession(JobId job, RunningTime time, ILogger log)
{
    /// <summary>After a pause this long, workers have given up on this coordinator.</summary>
    private static readonly TimeSpan LongPause = TimeSpan.FromSeconds(7);

    /// <summary>After such a pause, those who have not moved on get this long to come back.</summary>
    private static readonly TimeSpan DoubtAfterPause = TimeSpan.FromSeconds(12);

    /// <summary>After a restart, a successor gets this long to speak up.</summary>
    private static readonly TimeSpan DoubtAfterRestart = TimeSpan.FromSeconds(4);

    /// <summary>A heartbeat this soon proves nothing, since it may have waited in a socket during the pause.</summary>
    private static readonly TimeSpan BacklogTime = TimeSpan.FromSeconds(1.5);

    /// <summary>A standby counts as gone after this long without a heartbeat.</summary>
    private static readonly TimeSpan StandbySilence = TimeSpan.FromSeconds(8);

    private readonly Lock gate = new();
    private readonly HashSet<string> predecessors = [];

    /// <summary>By address, in the order in which they take over: when each was last heard.</summary>
    private readonly OrderedDictionary<string, long> standbys = [];
    private TimeSpan pausesSeen = time.Paused;
    private bool isContinuation;
    private Term? term;
    private Doubt? doubt;
    private string? supersededBecause;

    /// <summary>While this holds, the job stands still and nothing is written.</summary>
    public bool IsInDoubt
    {
        get
        {
            using var _ = gate.EnterScope();
            Update();
            return doubt is not null;
        }
    }

    /// <summary>Null unless another coordinator has the job now.</summary>
    public string? SupersededBecause
    {
        get
        {
            using var _ = gate.EnterScope();
            Update();
            return supersededBecause;
        }
    }

    /// <summary>Null until this coordinator listens.</summary>
    public Term? Term => term;

    /// <summary>The addresses of the coordinators that this one has replaced, which are to be told so.</summary>
    public List<string> Predecessors()
    {
        using var _ = gate.EnterScope();
        return [.. predecessors];
    }

    /// <summary>A standby calls this before <see cref="Begin"/>, with the lost coordinator's address.</summary>
    public void NoteTakeover(string from)
    {
        isContinuation = true;
        predecessors.Add(from);
    }

    /// <summary>Is called before <see cref="Begin"/> on a coordinator that resumes from a checkpoint.</summary>
    public void NoteRestart()
    {
        isContinuation = true;
        doubt = new Doubt(time.GetTimestamp(), DoubtAfterRestart, Standby: null);
    }

    /// <summary>Begins the term, once others can reach this coordinator at an address.</summary>
    public void Begin(string address)
    {
        using var _ = gate.EnterScope();
        term = new Term(Guid.NewGuid(), job, address, isContinuation);
        if (doubt is not null)
            doubt = doubt with { Since = time.GetTimestamp() };
    }

    /// <summary>Takes in what a worker knows, and tells it who leads and who would follow.</summary>
    public HeartbeatAnswer Answer(Heartbeat heartbeat, string node)
    {
        using var _ = gate.EnterScope();
        Update();
        if (heartbeat.Handover is { } handover)
            TakeIn(handover);
        if (heartbeat.StandbyAt is { } address)
            NoteStandby(address, node);

        bool isWitness = doubt?.Standby is null || doubt.Standby == heartbeat.StandbyAt;
        if (doubt is not null && isWitness && time.GetElapsedTime(doubt.Since) > BacklogTime)
            doubt = null;

        bool isLeading = doubt is null && supersededBecause is null;
        return new HeartbeatAnswer(node, isLeading ? term : null, [.. standbys.Keys]);
    }

    /// <summary>Takes note that another coordinator claims a job. True if this one gives way to it.</summary>
    public bool GiveWayTo(Term successor)
    {
        using var _ = gate.EnterScope();

        // Never to one that it has replaced itself, or both could end.
        if (successor.Job != job || successor.Id == term?.Id || predecessors.Contains(successor.Address))
            return false;

        supersededBecause ??= $"the coordinator at {successor.Address} has taken the job over";
        return true;
    }

    /// <summary>Forgets a standby that has left on purpose.</summary>
    public void RemoveStandby(string address)
    {
        using var _ = gate.EnterScope();
        standbys.Remove(address);
    }

    private void TakeIn(Handover handover)
    {
        if (handover.Former.Id == term?.Id)
            GiveWayTo(handover.Successor);
        else if (handover.Successor.Id == term?.Id)
            predecessors.Add(handover.Former.Address);
    }

    private void NoteStandby(string address, string node)
    {
        if (!standbys.ContainsKey(address))
            log.Information("Node {Node} stands by to take over at {Address}", node, address);
        standbys[address] = time.GetTimestamp();
    }

    private void Update()
    {
        var pause = time.Paused - pausesSeen;
        pausesSeen += pause;
        if (pause >= LongPause)
            BeginDoubtAfter(pause);

        if (doubt is not null && term is not null && time.GetElapsedTime(doubt.Since) > doubt.Length)
        {
            if (doubt.Standby is { } standby)
                supersededBecause ??= $"this process stood still, so the standby at {standby} has taken the job over";
            doubt = null;
        }

        if (doubt is null && supersededBecause is null)
            DropSilentStandbys();
    }

    private void BeginDoubtAfter(TimeSpan pause)
    {
        log.Warning(
            "This process stood still for {Pause}; finding out whether another coordinator has taken over",
            Durations.Format(pause));
        doubt = new Doubt(time.GetTimestamp(), DoubtAfterPause, standbys.Keys.FirstOrDefault());
    }

    private void DropSilentStandbys()
    {
        for (int index = standbys.Count - 1; index >= 0; index--)
        {
            var (address, lastHeard) = standbys.GetAt(index);
            if (time.GetElapsedTime(lastHeard) <= StandbySilence)
                continue;

            standbys.RemoveAt(index);
            log.Warning("The standby at {Address} is silent. If it is only cut off, it will take over too", address);
        }
    }

    /// <summary>A wait for news. If it names a standby, only that one's return ends it well.</summary>
    private sealed record Doubt(long Since, TimeSpan Length, string? Standby);
}
