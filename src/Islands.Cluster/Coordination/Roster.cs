using Islands.Search.Planning;
using Serilog;

namespace Islands.Cluster.Coordination;

/// <summary>The nodes that have taken part in a job, and their islands.</summary>
internal sealed class Roster(Planner planner, ILogger log)
{
    public const string LocalNode = "local";

    private readonly OrderedDictionary<string, NodeState> nodes = [];

    public IEnumerable<NodeState> Nodes => nodes.Values;

    public IEnumerable<IslandState> Islands => Nodes.Where(node => node.IsPresent).SelectMany(node => node.Islands);

    public int PresentNodes => nodes.Values.Count(node => node.IsPresent);

    public int PresentIslands { get; private set; }

    /// <summary>Whether the node is there with just these islands, so that nothing it holds is lost.</summary>
    public bool Knows(string name, int islands) =>
        nodes.TryGetValue(name, out var node) && node.IsPresent && node.Islands.Count == islands;

    public NodeState? Find(string name) => nodes.GetValueOrDefault(name);

    public IslandState this[string name, int island] => nodes[name].Islands[island];

    public void Join(string name, int islands)
    {
        if (!nodes.TryGetValue(name, out var node))
        {
            node = new NodeState(name);
            nodes.Add(name, node);
        }

        node.Arrive(planner.Clock.Elapsed);
        for (int number = 0; number < islands; number++)
            node.Islands.Add(new IslandState(node, number, planner.AddIsland()));
        PresentIslands += islands;
        if (name != LocalNode)
        {
            log.Information(
                "Node {Node} joined with {NodeIslands}; now {Islands} on {Nodes}",
                name,
                Counted.Of(islands, "island"),
                Counted.Of(PresentIslands, "island"),
                Counted.Of(PresentNodes, "node"));
        }
    }

    /// <summary>Returns the islands that went with the node.</summary>
    public IReadOnlyList<IslandState> Leave(string name, string how)
    {
        if (!nodes.TryGetValue(name, out var node) || !node.IsPresent)
            return [];
        node.Depart(planner.Clock.Elapsed);
        PresentIslands -= node.Islands.Count;
        foreach (var island in node.Islands)
            planner.RemoveIsland(island.Pace);
        log.Warning(
            "Node {Node} {How}; now {Islands} on {Nodes}",
            name,
            how,
            Counted.Of(PresentIslands, "island"),
            Counted.Of(PresentNodes, "node"));
        return node.Islands;
    }
}
