using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Islands.Cli.Commands;

/// <summary>A command with an example in its help.</summary>
internal abstract class IslandsCommand : Command
{
    private readonly string example;

    /// <summary>The headings of the option groups, by the name of each group's first option.</summary>
    private readonly Dictionary<string, string> headings = [];

    protected IslandsCommand(string name, string description, string example)
        : base(name, description)
    {
        this.example = example;
        SetAction((parsed, _) => RunAsync(parsed));
    }

    /// <summary>Whether options may come from ISLANDS_* variables. Only for commands that run as services.</summary>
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

    /// <summary>
    /// Prints the library's help text. The library has no option groups, so their headings are inserted here.
    /// </summary>
    private void PrintWithHeadings(IEnumerable<string> helpLines)
    {
        string firstOption = Options.FirstOrDefault()?.Name ?? "";
        bool startsWithGroup = headings.ContainsKey(firstOption);
        foreach (string line in helpLines)
        {
            // The first group's heading replaces the library's own.
            if (line == "Options:" && startsWithGroup)
                continue;

            if (OptionDescribedBy(line) is { } option && headings.TryGetValue(option, out string? heading))
            {
                string gap = option == firstOption ? "" : "\n";
                Console.WriteLine($"{gap}{heading}:");
            }

            Console.WriteLine(line);
        }
    }

    private static string? OptionDescribedBy(string helpLine) =>
        helpLine.StartsWith("  --", StringComparison.Ordinal) ? helpLine.TrimStart().Split(' ')[0] : null;

    /// <summary>Replaces the library's --help, to add the headings and the example.</summary>
    private sealed class HelpWithExample(HelpAction help, string rootExample) : SynchronousCommandLineAction
    {
        private const string EnvironmentHint =
            "Every option can also be set in the environment: --log-format as ISLANDS_LOG_FORMAT, and so on.\n";

        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            var lines = CaptureLibraryHelp(parseResult);
            if (parseResult.CommandResult.Command is IslandsCommand command)
            {
                command.PrintWithHeadings(lines);
                if (command.ReadsEnvironment)
                    Console.WriteLine(EnvironmentHint);
                PrintExample(command.example);
            }
            else
            {
                foreach (string line in lines)
                    Console.WriteLine(line);
                PrintExample(rootExample);
            }

            return ExitCode.Done;
        }

        private static void PrintExample(string example) => Console.WriteLine($"Example:\n  {example}");

        private IEnumerable<string> CaptureLibraryHelp(ParseResult parseResult)
        {
            using var output = new StringWriter();
            parseResult.InvocationConfiguration.Output = output;
            help.Invoke(parseResult);
            return output.ToString().ReplaceLineEndings("\n").Split('\n').SkipLast(1);
        }
    }
}
