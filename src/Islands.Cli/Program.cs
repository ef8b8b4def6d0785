using Islands.Cli.Commands;
using Islands.Cli.Terminal;

namespace Islands.Cli;

internal static class Program
{
    private static async Task<int> Main(string[] args)
    {
        Console.OutputEncoding = new System.Text.UTF8Encoding(false);
        var root = new RootCommand("Generates masks for Swedish-style crosswords, on one machine or a cluster.")
        {
            new GenerateCommand(),
            new JoinCommand(),
            new KeygenCommand(),
            new ScoreCommand(),
            new RenderCommand(),
            new FillCommand(),
            new WordsCommand(),
            new StatsCommand(),
            new CalibrateCommand(),
        };
        IslandsCommand.AddExamplesToHelp(root, "islands generate --size 20x20 --time 10s --out page.mask --out page.svg");

        try
        {
            var parsed = CommandLine.Parse(root, args);
            return await parsed.InvokeAsync(
                new InvocationConfiguration { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = null });
        }
        catch (Exception error) when (error is InputException or IOException)
        {
            Screen.Error(error.Message);
            return ExitCode.BadInput;
        }
    }
}
