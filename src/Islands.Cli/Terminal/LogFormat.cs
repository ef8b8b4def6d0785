namespace Islands.Cli.Terminal;

/// <summary>The values of --log-format.</summary>
internal enum LogFormat
{
    Text,
    Json,
}
