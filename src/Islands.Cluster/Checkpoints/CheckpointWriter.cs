using Serilog;

namespace Islands.Cluster.Checkpoints;

/// <summary>
/// Writes successive checkpoints to one file. A failure does not stop the job. It is logged once, and so is the
/// recovery.
/// </summary>
internal sealed class CheckpointWriter(string path)
{
    private bool isFailing;

    /// <summary>Returns whether the checkpoint was written.</summary>
    public bool Write(byte[] checkpoint, ILogger log)
    {
        try
        {
            AtomicFile.Write(path, checkpoint);
            if (isFailing)
                log.Information("The checkpoint is being written again");
            isFailing = false;
            return true;
        }
        catch (InputException error)
        {
            if (!isFailing)
                log.Warning("{Cause}; the search goes on, and the last checkpoint stays as it is", error.Message);
            isFailing = true;
            return false;
        }
    }
}
