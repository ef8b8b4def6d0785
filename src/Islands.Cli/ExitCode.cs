namespace Islands.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int NoAcceptableResult = 1;
    public const int BadInput = 2;

    /// <summary>The job was suspended or superseded, and is still to finish. It is EX_TEMPFAIL of sysexits.h.</summary>
    public const int StillToFinish = 75;
}
