using System.Text;
using Serilog;

namespace Islands.Cluster.Checkpoints;

/// <summary>
/// A worker's copy of the job's checkpoint. A coordinator that has lost its disk may start afresh before anyone has fetched the
/// copy, so one that the next does not continue is set aside.
/// </summary>
internal sealed class CheckpointCopy
{
    private readonly string path;
    private readonly ILogger log;
    private readonly CheckpointWriter writer;
    private StoredState? kept;

    /// <summary>Refuses a file that is there and is no checkpoint.</summary>
    public CheckpointCopy(string path, ILogger log)
    {
        AtomicFile.CheckWritable(path);
        (this.path, this.log, writer) = (path, log, new CheckpointWriter(path));
        kept = File.Exists(path) ? StoredState.Read(path) : null;
    }

    public void Save(byte[] checkpoint)
    {
        var state = StoredState.Parse(Encoding.UTF8.GetString(checkpoint), "the coordinator's checkpoint");
        if (kept is not null && !state.Continues(kept) && !TrySetAside(kept))
            return;
        bool isFirst = kept is null;
        if (!writer.Write(checkpoint, log))
            return;
        kept = state;
        if (isFirst)
            log.Information("Keeping a copy of the job's checkpoint in {File}", path);
    }

    private bool TrySetAside(StoredState former)
    {
        string aside = Enumerable.Range(1, int.MaxValue).Select(number => $"{path}.{number}").First(name => !Path.Exists(name));
        if (!new CheckpointWriter(aside).Write(former.ToBytes(), log))
            return false;
        log.Information("The job does not continue the checkpoint that was here, which is kept as {File}", aside);
        kept = null;
        return true;
    }
}
