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

/// <summary>A node asks for at most this many bytes of an attachment, from an offset on.</summary>
internal sealed record PieceRequest(string Hash, int Offset, int MostBytes) : IWireMessage;

/// <summary>The attachment that a node has asked for is gone, so its download must end.</summary>
internal sealed record NoSuchAttachment(string Hash) : IWireMessage;

/// <summary>Some bytes of an attachment whose whole <paramref name="Length"/> is given.</summary>
internal sealed record Piece(string Hash, int Offset, int Length, byte[] Bytes) : IWireMessage
{
    /// <summary>In bytes. It is small enough for Akka's default frame.</summary>
    public const int Longest = 100_000;

    /// <summary>The piece that is asked for, or null if the request is not for a part of this attachment.</summary>
    public static Piece? Of(Attachment? whole, PieceRequest request)
    {
        if (whole is null || whole.Hash != request.Hash || request.Offset < 0 || request.Offset >= whole.Bytes.Length)
            return null;

        int end = Math.Min(whole.Bytes.Length, request.Offset + Math.Clamp(request.MostBytes, 1, Longest));
        return new Piece(request.Hash, request.Offset, whole.Bytes.Length, whole.Bytes[request.Offset..end]);
    }
}

/// <summary>An island's result for an assignment. It also asks for the next one.</summary>
internal sealed record WorkReport(WorkRequest From, Guid Assignment, WorkResult Result) : IWireMessage;

/// <summary>A worker says who it is, every second.</summary>
/// <param name="Worker">The same for as long as its process lives.</param>
/// <param name="Name">What it would like to be called.</param>
/// <param name="Islands">How many it hosts.</param>
/// <param name="StandbyAt">For a standby, the address at which it would take over.</param>
/// <param name="CopyAge">The age in seconds of its copy of the checkpoint, if it keeps one.</param>
/// <param name="Handover">The last time that it has seen a job pass from one coordinator to another.</param>
internal sealed record Heartbeat(
    Guid Worker, string Name, int Islands, string? StandbyAt, double? CopyAge, Handover? Handover) : IWireMessage;

/// <summary>The coordinator's answer to a <see cref="Heartbeat"/>.</summary>
/// <param name="Name">What the worker is called there.</param>
/// <param name="Term">Null while the coordinator is not sure that it leads the job.</param>
/// <param name="Standbys">The addresses of those who would take over, the first in line first.</param>
internal sealed record HeartbeatAnswer(string Name, Term? Term, string[] Standbys) : IWireMessage;

/// <summary>Tells one job from another, by a hash of what a checkpoint must match.</summary>
internal sealed record JobId(string Hash, ulong Seed);

/// <summary>One coordinator's time at the head of a job. It is a continuation unless it has begun the job.</summary>
internal sealed record Term(Guid Id, JobId Job, string Address, bool IsContinuation);

internal sealed record Handover(Term Former, Term Successor);

/// <summary>From a coordinator to the one that it has replaced.</summary>
internal sealed record TakeoverNotice(Term Successor) : IWireMessage;

/// <summary>A coordinator does not give way if it runs another job.</summary>
internal sealed record TakeoverAnswer(bool GivesWay) : IWireMessage;

/// <summary>A worker leaves on purpose. A standby names the address at which it will now not take over.</summary>
internal sealed record Goodbye(string? StandbyAt) : IWireMessage;

/// <summary>A worker that keeps a copy of the checkpoint asks for the latest.</summary>
internal sealed record CheckpointRequest : IWireMessage;

/// <summary>The hash under which the latest checkpoint can be fetched in pieces.</summary>
internal sealed record CheckpointOffer(string Hash) : IWireMessage;

/// <summary>The coordinator's farewell. If the job is not finished, another coordinator may go on with it.</summary>
internal sealed record JobEnded(bool IsFinished) : IWireMessage;
