using Islands.Search.Work;

namespace Islands.Cluster.Actors;

/// <summary>
/// Holds a node's most recent attachment. It outlives actor systems, so a node that rejoins need not download the
/// attachment again.
/// </summary>
internal sealed class AttachmentCache
{
    private volatile Attachment? latest;

    public Attachment? Latest
    {
        get => latest;
        set => latest = value;
    }
}
