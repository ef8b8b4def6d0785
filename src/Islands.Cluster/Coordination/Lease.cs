using Islands.Search.Planning;

namespace Islands.Cluster.Coordination;

/// <summary>Work that an island holds, in the life in which it was given it.</summary>
internal sealed record Lease(Guid Id, WorkCopy Copy, Guid Life);
