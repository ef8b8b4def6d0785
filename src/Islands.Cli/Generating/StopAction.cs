namespace Islands.Cli.Generating;

/// <summary>What a signal does to a job.</summary>
internal enum StopAction
{
    /// <summary>The job ends with the best result so far.</summary>
    Deliver,

    /// <summary>Only the checkpoint is written, and the exit code asks a scheduler to run the job again.</summary>
    Suspend,
}
