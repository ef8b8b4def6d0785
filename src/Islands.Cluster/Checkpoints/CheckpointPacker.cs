using System.IO.Compression;
using Islands.Search.Work;

namespace Islands.Cluster.Checkpoints;

/// <summary>
/// Packs a job's checkpoint for the workers that keep a copy. It does so off the caller's thread, and gives the same
/// package to all who ask at about the same time.
/// </summary>
internal sealed class CheckpointPacker(CheckpointText text, Func<Progress> progress)
{
    /// <summary>A package is handed out for at least this long.</summary>
    private static readonly TimeSpan ShortestLifetime = TimeSpan.FromSeconds(1);

    /// <summary>A large one is handed out for this many times as long as it took to make.</summary>
    private const int LifetimeFactor = 5;

    private readonly Lock gate = new();
    private Task<Package>? latest;

    public static byte[] Unpack(byte[] package)
    {
        using var unpacker = new BrotliStream(new MemoryStream(package), CompressionMode.Decompress);
        using var checkpoint = new MemoryStream();
        unpacker.CopyTo(checkpoint);
        return checkpoint.ToArray();
    }

    /// <summary>Null until the job has something to keep.</summary>
    public async Task<Attachment?> LatestAsync() => (await CurrentPackageAsync()).Checkpoint;

    private static byte[] Compress(byte[] checkpoint)
    {
        using var package = new MemoryStream();
        using (var packer = new BrotliStream(package, CompressionLevel.Optimal))
            packer.Write(checkpoint);
        return package.ToArray();
    }

    private Task<Package> CurrentPackageAsync()
    {
        using var _ = gate.EnterScope();
        if (latest is null or { IsFaulted: true } || (latest.IsCompleted && latest.Result.IsOutdated))
            latest = Task.Run(Pack);
        return latest;
    }

    private Package Pack()
    {
        long startedAt = TimeProvider.System.GetTimestamp();
        var now = progress();
        var checkpoint = now.Moves == 0 ? null : new Attachment(Compress(text.Encode(now)));
        var byEffort = LifetimeFactor * TimeProvider.System.GetElapsedTime(startedAt);
        return new Package(checkpoint, startedAt, byEffort > ShortestLifetime ? byEffort : ShortestLifetime);
    }

    private sealed record Package(Attachment? Checkpoint, long StartedAt, TimeSpan Lifetime)
    {
        public bool IsOutdated => TimeProvider.System.GetElapsedTime(StartedAt) > Lifetime;
    }
}
