using System.Text;
using Serilog;

namespace Islands.Cluster.Checkpoints;

/// <summary>
/// A worker's copy of the job's checkpoint. A coordinator that has lost its disk may start afresh before anyone has
/// fetched the copy. So if a new checkpoint does not continue the saved one, the saved one is kept under another name.
/// </summary>
internal sealed class CheckpointCopy
{
    private readonly string path;
    private readonly ILogger log;
    private readonly CheckpointWriter writer;

    /// <summary>The state in the file, or null if there is none or it has been set aside.</summary>
    private StoredState? saved;

    /// <summary>Refuses a path that cannot be written, or an existing file that is not a checkpoint.</summary>
    public CheckpointCopy(string path, ILogger log)
    {
        AtomicFile.CheckWritable(path);
        this.path = path;
        this.log = log;
        writer = new CheckpointWriter(path);
        saved = File.Exists(path) ? StoredState.Read(path) : null;
    }

    public void Save(byte[] checkpoint)
    {
        var state = StoredState.Parse(Encoding.UTF8.GetString(checkpoint), "the coordinator's checkpoint");
        if (saved is not null && !state.Continues(saved))
        {
            bool isSetAside = TrySetAside(saved);
            if (!isSetAside)
                return;
            saved = null;
        }

        bool isWritten = writer.Write(checkpoint, log);
        if (!isWritten)
            return;
        if (saved is null)
            log.Information("Keeping a copy of the job's checkpoint in {File}", path);
        saved = state;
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
}
