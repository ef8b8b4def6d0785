using Islands.Cluster;
using Islands.Search.Work;

namespace Islands.Testing;

/// <summary>An island with its messages, but without an actor.</summary>
internal sealed class TestIsland(int number = 0, int count = 1, Attachment attachment = null)
{
    private readonly Island island = new() { Attachment = attachment };

    public WorkRequest Identity { get; } = new(number, count, Guid.NewGuid());

    public WorkReport Work(Assignment assignment) =>
        new(Identity, assignment.Id, island.Do(assignment.Work, CancellationToken.None));
}
