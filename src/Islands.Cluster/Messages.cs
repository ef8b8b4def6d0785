using Islands.Search.Work;

namespace Islands.Cluster;

// Everything that crosses the wire. Hyperion cannot tell a changed record from the old one, so any change here or in
// the records that these hold needs a new islands.protocol in config/akka.conf.

internal interface IWireMessage;

/// <summary>An island with nothing to do. It asks again until it gets work.</summary>
/// <param name="Island">Its number on its node, from 0.</param>
/// <param name="IslandsOnNode">How many islands that node hosts.</param>
/// <param name="Life">Differs after every restart of the island.</param>
internal sealed record WorkRequest(int Island, int IslandsOnNode, Guid Life) : IWireMessage;

/// <summary>Work for an island, under the id of its lease, with the hash of the job's attachment, if any.</summary>
internal sealed record Assignment(Guid Id, WorkItem Work, string? Attachment) : IWireMessage;

/// <summary>Another island has done the same work first. It goes to the node, since the island is busy.</summary>
internal sealed record StopWork(int Island, Guid Assignment) : IWireMessage;

/// <summary>A node asks for the part of an attachment from this byte on.</summary>
internal sealed record PieceRequest(string Hash, int Offset) : IWireMessage;

/// <summary>Some bytes of an attachment whose whole <paramref name="Length"/> is given.</summary>
internal sealed record Piece(string Hash, int Offset, int Length, byte[] Bytes) : IWireMessage
{
    /// <summary>Small enough for Akka's default frame, and for heartbeats to get through on a slow link.</summary>
    private const int Longest = 100_000;

    /// <summary>The piece that is asked for, or null if the request is not for a part of this attachment.</summary>
    public static Piece? Of(Attachment? whole, PieceRequest request)
    {
        if (whole is null || whole.Hash != request.Hash || request.Offset < 0 || request.Offset >= whole.Bytes.Length)
            return null;

        int end = Math.Min(whole.Bytes.Length, request.Offset + Longest);
        return new Piece(request.Hash, request.Offset, whole.Bytes.Length, whole.Bytes[request.Offset..end]);
    }
}

/// <summary>An island's result for an assignment. It also asks for the next one.</summary>
internal sealed record WorkReport(WorkRequest From, Guid Assignment, WorkResult Result) : IWireMessage;

/// <summary>From a worker, with the other workers that do not answer it. The coordinator sends one back.</summary>
internal sealed record Heartbeat(string[] SilentPeers) : IWireMessage;

/// <summary>A worker that keeps a copy of the checkpoint asks for the latest.</summary>
internal sealed record CheckpointRequest : IWireMessage;

/// <summary>The hash under which the latest checkpoint can be fetched in pieces.</summary>
internal sealed record CheckpointOffer(string Hash) : IWireMessage;

/// <summary>The coordinator's farewell: the node may leave the cluster and wait for the next job.</summary>
internal sealed record JobEnded : IWireMessage;
