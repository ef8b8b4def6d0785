using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Islands.Cli.Commands;

/// <summary>A command with an example in its help.</summary>
internal abstract class IslandsCommand : Command
{
    private readonly string example;

    protected IslandsCommand(string name, string description, string example)
        : base(name, description)
    {
        this.example = example;
        SetAction((parsed, _) => RunAsync(parsed));
    }

    /// <summary>Whether options may come from ISLANDS_* variables. Only for the commands that run as services.</summary>
    public virtual bool ReadsEnvironment => false;

    public static void AddExamplesToHelp(RootCommand root, string rootExample)
    {
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExample((HelpAction)help.Action!, rootExample);
    }

    protected void AddAll(params IEnumerable<Option> options)
    {
        foreach (var option in options)
            Add(option);
    }

    protected abstract Task<int> RunAsync(ParseResult parsed);

    private sealed class HelpWithExample(HelpAction help, string rootExample) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            help.Invoke(parseResult);
            var command = parseResult.CommandResult.Command as IslandsCommand;
            if (command is { ReadsEnvironment: true })
            {
                Console.WriteLine(
                    "Every option can also be set in the environment: --log-format as ISLANDS_LOG_FORMAT, and so on.\n");
            }

            Console.WriteLine($"Example:\n  {command?.example ?? rootExample}");
            return ExitCode.Done;
        }
    }
}
