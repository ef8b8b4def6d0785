using Islands.Cluster.Actors;
using Islands.Cluster.Checkpoints;

namespace Islands.Cluster.Hosting;

/// <summary>
/// What a worker keeps from one cluster session to the next: who it is, what it has downloaded, and what coordinators
/// have told it. Its actors and its own loop use it from different threads.
/// </summary>
internal sealed class WorkerMemory(string name, int islands)
{
    /// <summary>Older addresses are forgotten, since every one of them is probed while there is no job.</summary>
    private const int MostLearnedAddresses = 8;

    private readonly Lock gate = new();
    private readonly Guid id = Guid.NewGuid();
    private readonly List<string> learnedAddresses = [];
    private Handover? handover;

    public int Islands => islands;

    public AttachmentCache WordLists { get; } = new();

    /// <summary>Its copy of the job's checkpoint, if it keeps one.</summary>
    public CheckpointCopy? Copy { get; init; }

    /// <summary>For a standby, the address at which it would take over.</summary>
    public string? StandbyAt { get; init; }

    /// <summary>The coordinator that it has last worked for, unless that one's job is finished.</summary>
    public Term? Term { get; private set; }

    /// <summary>The latest answer to a heartbeat. Each answer is a new object.</summary>
    public HeartbeatAnswer? LatestAnswer { get; private set; }

    public bool HasSeenJobFinish { get; private set; }

    public Heartbeat NextHeartbeat()
    {
        using var _ = gate.EnterScope();
        return new Heartbeat(id, name, islands, StandbyAt, Copy?.Age?.TotalSeconds, handover);
    }

    /// <summary>The addresses of the standbys that it has heard of, the latest first.</summary>
    public List<Endpoint> LearnedAddresses()
    {
        using var _ = gate.EnterScope();
        return learnedAddresses.ConvertAll(address => Endpoint.Parse(address, "a standby's address"));
    }

    public void NoteAnswer(HeartbeatAnswer answer)
    {
        using var _ = gate.EnterScope();
        LatestAnswer = answer;
        foreach (string address in answer.Standbys.Where(address => address != StandbyAt))
            Learn(address);
        if (answer.Term is not { } current)
            return;

        bool isSameJob = current.IsContinuation && Term?.Job == current.Job;
        if (isSameJob && Term is { } former && former.Address != current.Address)
            handover = new Handover(former, current);
        Term = current;
    }

    public void NoteJobFinished()
    {
        using var _ = gate.EnterScope();
        Term = null;
        HasSeenJobFinish = true;
    }

    private void Learn(string address)
    {
        learnedAddresses.Remove(address);
        learnedAddresses.Insert(0, address);
        if (learnedAddresses.Count > MostLearnedAddresses)
            learnedAddresses.RemoveAt(MostLearnedAddresses);
    }
}
