using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Islands.Cli.Commands;

/// <summary>A command with an example in its help.</summary>
internal abstract class IslandsCommand : Command
{
    private readonly string example;

    /// <summary>By the name of the first option under each.</summary>
    private readonly Dictionary<string, string> headings = [];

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

    /// <summary>The help lists these under a heading of their own.</summary>
    protected void AddGroup(string heading, params Option[] options)
    {
        AddAll(options);
        headings[options[0].Name] = heading;
    }

    protected abstract Task<int> RunAsync(ParseResult parsed);

    private sealed class HelpWithExample(HelpAction help, string rootExample) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            // The library knows no groups, so their headings go in between the lines that it writes.
            using var plain = new StringWriter();
            parseResult.InvocationConfiguration.Output = plain;
            help.Invoke(parseResult);
            var command = parseResult.CommandResult.Command as IslandsCommand;
            foreach (string line in plain.ToString().ReplaceLineEndings("\n").Split('\n').SkipLast(1))
            {
                if (line.StartsWith("  --", StringComparison.Ordinal)
                    && command?.headings.GetValueOrDefault(line.Split(' ')[2]) is { } heading)
                {
                    Console.WriteLine($"{(line.Split(' ')[2] == command.Options[0].Name ? "" : "\n")}{heading}:");
                }

                if (line != "Options:" || command?.headings.ContainsKey(command.Options.FirstOrDefault()?.Name ?? "") != true)
                    Console.WriteLine(line);
            }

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
