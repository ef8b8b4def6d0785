namespace Islands.Cli;

internal static class ExitCode
{
    public const int Done = 0;
    public const int NoAcceptableResult = 1;
    public const int BadInput = 2;
}
