namespace Islands.Cli.Terminal;

internal enum LogFormat
{
    Text,
    Json,
}
