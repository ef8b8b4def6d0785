using Islands.Cli.Commands;
using Islands.Cli.Terminal;

namespace Islands.Cli;

/// <summary>The entry point: runs one command, and reports bad input as one line with an exit code.</summary>
internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        Console.OutputEncoding = new System.Text.UTF8Encoding(false);
        var root = new RootCommand("Generates masks for Swedish-style crosswords, on one machine or a cluster.")
        {
            new GenerateCommand(),
            new EditCommand(),
            new JoinCommand(),
            new KeygenCommand(),
            new ScoreCommand(),
            new RenderCommand(),
            new FillCommand(),
            new WordsCommand(),
            new StatsCommand(),
            new CalibrateCommand(),
        };
        IslandsCommand.AddExamplesToHelp(
            root, "islands generate --size 20x20 --time 10s --out page.mask --out page.svg");

        try
        {
            var parsed = CommandLine.Parse(root, args);

            // Errors are handled below, and the commands handle Ctrl-C themselves.
            var configuration = new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
            };
            return await parsed.InvokeAsync(configuration);
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            Screen.Error(error.Message);
            return ExitCode.BadInput;
        }
    }
}
