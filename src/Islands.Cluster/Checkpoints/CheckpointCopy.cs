using System.Text;
using Serilog;

namespace Islands.Cluster.Checkpoints;

/// <summary>
/// A worker's copy of the job's checkpoint. A coordinator that has lost its disk may start afresh before anyone has
/// fetched the copy. So if a new checkpoint does not continue the saved one, the saved one is kept under another name.
/// </summary>
internal sealed class CheckpointCopy
{
    /// <summary>An older copy is worth a warning. On a link that keeps up, none gets this old.</summary>
    public static readonly TimeSpan StaleAge = TimeSpan.FromSeconds(45);

    private readonly string? path;
    private readonly ILogger log;
    private readonly CheckpointWriter? writer;

    /// <summary>The state in the file, or null if there is none or it has been set aside.</summary>
    private StoredState? saved;

    /// <summary>When the copy was the coordinator's latest or, without one, when the first was offered.</summary>
    private volatile Moment? freshAt;
    private bool hasWarned;

    /// <summary>Refuses a path that cannot be written, or an existing file that is not a checkpoint.</summary>
    /// <param name="path">Null keeps the copy in memory alone.</param>
    /// <param name="log">Hears of the first copy, and of trouble.</param>
    public CheckpointCopy(string? path, ILogger log)
    {
        this.path = path;
        this.log = log;
        if (path is null)
            return;

        AtomicFile.CheckWritable(path);
        writer = new CheckpointWriter(path);
        saved = File.Exists(path) ? StoredState.Read(path) : null;
        Latest = saved;
    }

    /// <summary>The latest checkpoint, even if the disk has refused it.</summary>
    public StoredState? Latest { get; private set; }

    /// <summary>How much work would be lost by resuming from it. Null until the job has something to keep.</summary>
    public TimeSpan? Age => freshAt?.Age;

    /// <summary>A new session may be for another job.</summary>
    public void ForgetAge() => freshAt = null;

    public void NoteOffer() => freshAt ??= new Moment(TimeSpan.Zero);

    /// <param name="checkpoint">The content of its file.</param>
    /// <param name="age">The time since the coordinator offered it.</param>
    public void Save(byte[] checkpoint, TimeSpan age = default)
    {
        var state = StoredState.Parse(Encoding.UTF8.GetString(checkpoint), "the coordinator's checkpoint");
        Latest = state;
        if (writer is null || TryWrite(writer, state, checkpoint))
            freshAt = new Moment(age);
    }

    /// <summary>Warns once. The coordinator's metrics show the age from then on.</summary>
    public void WarnIfStale()
    {
        if (hasWarned || Age is not { } age || age < StaleAge)
            return;

        hasWarned = true;
        log.Warning(
            "The copy of the checkpoint is {Age} behind, as the link is slow or the disk fails; work comes first",
            Durations.Format(age));
    }

    private bool TryWrite(CheckpointWriter file, StoredState state, byte[] checkpoint)
    {
        if (saved is not null && !state.Continues(saved))
        {
            bool isSetAside = TrySetAside(saved);
            if (!isSetAside)
                return false;
            saved = null;
        }

        bool isWritten = file.Write(checkpoint, log);
        if (!isWritten)
            return false;
        if (saved is null)
            log.Information("Keeping a copy of the job's checkpoint in {File}", path);
        saved = state;
        return true;
    }

    private bool TrySetAside(StoredState state)
    {
        string asidePath = FirstFreeNumberedPath();
        bool isWritten = new CheckpointWriter(asidePath).Write(state.ToBytes(), log);
        if (!isWritten)
            return false;

        log.Information("The job does not continue the checkpoint that was here, which is kept as {File}", asidePath);
        return true;
    }

    private string FirstFreeNumberedPath()
    {
        int number = 1;
        while (Path.Exists($"{path}.{number}"))
            number++;
        return $"{path}.{number}";
    }

    private sealed class Moment(TimeSpan ageAtCreation)
    {
        private readonly long createdAt = TimeProvider.System.GetTimestamp();

        public TimeSpan Age => ageAtCreation + TimeProvider.System.GetElapsedTime(createdAt);
    }
}
