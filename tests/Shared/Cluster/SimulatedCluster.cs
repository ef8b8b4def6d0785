using Islands.Cluster;
using Islands.Cluster.Coordination;

namespace Islands.Testing;

/// <summary>
/// The real coordinator and islands without actors, on the calling thread and a simulated clock. Each island is a node
/// with a core of its own, and so is the coordinator. Time follows from the moves made, so a run is repeatable.
/// </summary>
internal sealed class SimulatedCluster
{
    /// <summary>What the coordinator takes for a result, by the cells of its region.</summary>
    private const double SecondsPerCell = 1e-6;

    private const double TickSeconds = 0.025;

    /// <summary>A job that still waits for a silent island after this many seconds is left unfinished.</summary>
    private const double LongestSilence = 600;

    private readonly ManualTime time = new();
    private readonly Dictionary<string, Turn> turns = [];
    private readonly List<Node> nodes = [];
    private int joined;
    private bool hasSlowIsland;
    private bool hasSilentIsland;

    public SimulatedCluster(PageRequest job, int islands, Progress resumed = null, double speed = 20e6)
    {
        Speed = speed;
        Coordinator = new Coordinator(job, resumed, time, Serilog.Core.Logger.None, new Quorum(islands));
        Add(islands);
    }

    public Coordinator Coordinator { get; }

    /// <summary>Each island's moves per simulated second.</summary>
    public double Speed { get; }

    public JobStatus Status => Coordinator.Status();

    public Grid Mask => Coordinator.Progress().Mask;

    /// <summary>Adds islands with a share of the usual speed. At 0, they take work and never answer.</summary>
    public void Add(int islands, double shareOfSpeed = 1)
    {
        hasSlowIsland |= shareOfSpeed < 1;
        hasSilentIsland |= shareOfSpeed == 0;
        for (int i = 0; i < islands; i++)
        {
            joined++;
            var node = new Node($"{joined}", new TestIsland(attachment: Coordinator.Attachment), shareOfSpeed * Speed);
            nodes.Add(node);
            Coordinator.Request(node.Name, node.Island.Identity, message => Deliver(node, message));
        }
    }

    /// <summary>Loses the latest islands, with their work.</summary>
    public void Remove(int islands)
    {
        foreach (var node in nodes.TakeLast(islands).ToList())
        {
            nodes.Remove(node);
            turns.Remove(node.Name);
            Coordinator.NodeLeft(node.Name, "left");
        }
    }

    /// <summary>Runs to the job's end, or until a condition holds.</summary>
    public SimulatedCluster Run(Func<JobStatus, bool> until = null)
    {
        while (!Coordinator.Ended.IsCompleted && until?.Invoke(Status) != true)
        {
            var next = turns.Values.MinBy(turn => turn.End);
            if (next is null && (!hasSilentIsland || time.Seconds > LongestSilence))
                break;

            // A real coordinator's ticks find overdue work. Only a slow island makes that matter.
            if (next is null || (hasSlowIsland && next.End > time.Seconds + TickSeconds))
            {
                time.Advance(TickSeconds);
                Coordinator.Tick();
                continue;
            }

            Finish(next);
        }

        return this;
    }

    private void Finish(Turn turn)
    {
        turns.Remove(turn.Node.Name);
        time.Advance(Math.Max(0, turn.End - time.Seconds) + (turn.IsStopped ? 0 : SecondsPerCell * turn.Cells));
        long moves = (long)Math.Min(turn.Report.Result.Moves, Math.Round((turn.End - turn.Start) * turn.Node.Speed));
        var result = turn.Report.Result with { Moves = moves, Seconds = turn.End - turn.Start };
        var report = turn.Report with { Result = result };
        Coordinator.Report(turn.Node.Name, report, message => Deliver(turn.Node, message));
    }

    private void Deliver(Node node, IWireMessage message)
    {
        if (node.Speed == 0)
            return;
        if (message is Assignment assignment)
            turns[node.Name] = Begin(node, assignment);
        else if (turns.TryGetValue(node.Name, out var turn))
            turns[node.Name] = turn with { End = Math.Min(turn.End, time.Seconds), IsStopped = true };
    }

    /// <summary>The work is done at once, to know when it will end. It makes the moves that fit its time.</summary>
    private Turn Begin(Node node, Assignment assignment)
    {
        double movesInTime = assignment.Work.Time?.TotalSeconds * node.Speed ?? double.MaxValue;
        long moves = (long)Math.Clamp(movesInTime, 1, assignment.Work.Moves);
        var work = assignment.Work with { Moves = moves, Time = null };
        var report = node.Island.Work(assignment with { Work = work });
        return new Turn(node, report, time.Seconds, End: time.Seconds + report.Result.Moves / node.Speed);
    }

    private sealed record Node(string Name, TestIsland Island, double Speed);

    private sealed record Turn(Node Node, WorkReport Report, double Start, double End, bool IsStopped = false)
    {
        public int Cells => Report.Result.Mask.Bounds.Size;
    }
}
