using Islands.Search.Work;

namespace Islands.Cluster;

// Everything that crosses the wire. Hyperion cannot tell a changed record from the old one, so any change here or in the records
// that these hold needs a new islands.protocol in config/akka.conf.

internal interface IWireMessage;

/// <summary>An island with nothing to do. It asks again until it gets work.</summary>
/// <param name="Island">Its number on its node, from 0.</param>
/// <param name="IslandsOnNode">How many islands that node hosts.</param>
/// <param name="Life">Differs after every restart of the island.</param>
internal sealed record WorkRequest(int Island, int IslandsOnNode, Guid Life) : IWireMessage;

/// <summary>Work for an island, under the id of its lease.</summary>
internal sealed record Assignment(Guid Id, WorkItem Work) : IWireMessage;

/// <summary>An island's result for an assignment. It also asks for the next one.</summary>
internal sealed record WorkReport(WorkRequest From, Guid Assignment, WorkResult Result) : IWireMessage;

/// <summary>The coordinator's farewell: the node may leave the cluster and wait for the next job.</summary>
internal sealed record JobEnded : IWireMessage;
