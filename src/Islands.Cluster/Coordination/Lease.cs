using Islands.Search.Planning;

namespace Islands.Cluster.Coordination;

/// <summary>Work that an island holds.</summary>
internal sealed record Lease(Guid Id, PlannedWork Work, Guid Life, TimeSpan IssuedAt);
