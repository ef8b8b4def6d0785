using Islands.Cluster;
using Islands.Cluster.Coordination;
using Islands.Search;
using Islands.Search.Work;

namespace Islands.Testing;

/// <summary>
/// The real coordinator and islands without actors, on the calling thread and a simulated clock. Each island is a node with a
/// core of its own, and so is the coordinator.
/// </summary>
internal sealed class SimulatedCluster
{
    /// <summary>What the coordinator takes for a result, by the cells of its region.</summary>
    private const double SecondsPerCell = 1e-6;

    private readonly ManualTime time = new();
    private readonly PriorityQueue<(string Node, TestIsland Island, Assignment Work), double> busy = new();
    private readonly Dictionary<string, TestIsland> nodes = [];
    private int joined;

    public SimulatedCluster(PageRequest job, int islands, Progress resumed = null, double speed = 20e6)
    {
        Speed = speed;
        Coordinator = new Coordinator(job, resumed, time, Serilog.Core.Logger.None, minNodes: islands);
        Add(islands);
    }

    public Coordinator Coordinator { get; }

    /// <summary>Each island's moves per simulated second.</summary>
    public double Speed { get; }

    public JobStatus Status => Coordinator.Status();

    public Grid Mask => Coordinator.Progress().Mask;

    public void Add(int islands)
    {
        for (int i = 0; i < islands; i++)
        {
            var (node, island) = ($"{++joined}", new TestIsland(attachment: Coordinator.Attachment));
            nodes[node] = island;
            Coordinator.Request(node, island.Identity, Sender(node, island));
        }
    }

    /// <summary>Loses the latest islands, with their work.</summary>
    public void Remove(int islands)
    {
        foreach (string node in nodes.Keys.TakeLast(islands).ToList().Where(nodes.Remove))
            Coordinator.NodeLeft(node, "left");
    }

    /// <summary>Runs to the job's end, or until a condition holds.</summary>
    public SimulatedCluster Run(Func<JobStatus, bool> until = null)
    {
        while (!Coordinator.Ended.IsCompleted && until?.Invoke(Status) != true && busy.TryDequeue(out var turn, out double due))
        {
            if (!nodes.ContainsKey(turn.Node))
                continue;
            var report = turn.Island.Work(turn.Work);
            time.Advance(Math.Max(0, due - time.Seconds) + SecondsPerCell * report.Result.Mask.Bounds.Size);
            report = report with { Result = report.Result with { Seconds = report.Result.Moves / Speed } };
            Coordinator.Report(turn.Node, report, Sender(turn.Node, turn.Island));
        }

        return this;
    }

    /// <summary>An island that is held to a time makes the moves that fit into it.</summary>
    private Action<Assignment> Sender(string node, TestIsland island) => assignment =>
    {
        long moves = (long)Math.Clamp(assignment.Work.Time?.TotalSeconds * Speed ?? double.MaxValue, 1, assignment.Work.Moves);
        var work = assignment with { Work = assignment.Work with { Moves = moves, Time = null } };
        busy.Enqueue((node, island, work), time.Seconds + moves / Speed);
    };
}
