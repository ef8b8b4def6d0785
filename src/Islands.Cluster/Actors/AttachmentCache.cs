using Islands.Search.Work;

namespace Islands.Cluster.Actors;

/// <summary>
/// The attachment that a node had last. It outlives actor systems, so a node that joins anew need not fetch it again.
/// </summary>
internal sealed class AttachmentCache
{
    private volatile Attachment? latest;

    public Attachment? Latest { get => latest; set => latest = value; }
}
