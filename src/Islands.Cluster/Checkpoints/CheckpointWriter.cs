using Serilog;

namespace Islands.Cluster.Checkpoints;

/// <summary>Writes one file again and again, and logs when that begins to fail and when it works again.</summary>
internal sealed class CheckpointWriter(string path)
{
    private bool isFailing;

    public bool Write(byte[] checkpoint, ILogger log)
    {
        try
        {
            AtomicFile.Write(path, checkpoint);
            if (isFailing)
                log.Information("The checkpoint is being written again");
            isFailing = false;
        }
        catch (InputException error)
        {
            if (!isFailing)
                log.Warning("{Cause}; the search goes on, and the last checkpoint stays as it is", error.Message);
            isFailing = true;
        }

        return !isFailing;
    }
}
