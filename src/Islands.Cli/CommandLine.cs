using System.CommandLine.Parsing;
using Islands.Cli.Commands;

namespace Islands.Cli;

/// <summary>Parses the command line, and fills in options that it leaves out from the environment.</summary>
internal static class CommandLine
{
    /// <summary>Response files are off, so an argument that starts with @ is taken literally.</summary>
    private static readonly ParserConfiguration Literal = new() { ResponseFileTokenReplacer = null };

    public static ParseResult Parse(RootCommand root, string[] args)
    {
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, Literal);
        if (parsed.CommandResult.Command is IslandsCommand { ReadsEnvironment: true } command)
        {
            var fromEnvironment = ArgumentsFromEnvironment(command, parsed).ToList();
            if (fromEnvironment.Count > 0)
                parsed = root.Parse([.. args, .. fromEnvironment], Literal);
        }

        ThrowIfInvalid(root, args, parsed);
        return parsed;
    }

    private static void ThrowIfInvalid(RootCommand root, string[] args, ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        string help = command == root ? "islands --help" : $"islands {command.Name} --help";

        // With --help or --version, another action runs in place of the command, and stray tokens do not matter.
        bool runsCommand = parsed.Action == command.Action;
        string? stray = FirstStrayToken(args, parsed);
        if (stray is not null && (parsed.Errors.Count > 0 || runsCommand))
            throw new InputException($"{InputException.Quote(stray)} is not understood here; see '{help}'");

        if (parsed.Errors.Count > 0)
        {
            string message = parsed.Errors[0].Message.ReplaceLineEndings("").Replace('\t', ' ').TrimEnd('.');
            throw new InputException($"{message}; see '{help}'");
        }
    }

    private static string? FirstStrayToken(string[] args, ParseResult parsed)
    {
        // The parser takes a mistyped option for a file name. Only with "--" can a file name start with two dashes.
        bool allowsDashes = args.Contains("--");
        var mistypedOptions = parsed.CommandResult.Children
            .OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value)
            .Where(value => value.StartsWith("--", StringComparison.Ordinal) && !allowsDashes);
        return mistypedOptions.Concat(parsed.UnmatchedTokens).FirstOrDefault();
    }

    /// <summary>More arguments, for whatever the command line leaves out and the environment sets.</summary>
    private static IEnumerable<string> ArgumentsFromEnvironment(Command command, ParseResult parsed)
    {
        foreach (var argument in command.Arguments)
        {
            bool isGiven = parsed.GetResult(argument) is { Tokens.Count: > 0 };
            if (!isGiven && ReadVariable(argument.Name) is { } value)
                yield return value;
        }

        foreach (var option in command.Options)
        {
            bool isGiven = parsed.GetResult(option) is { Implicit: false };
            if (isGiven || ReadVariable(option.Name) is not { } text)
                continue;
            foreach (string value in ValuesOf(option, text))
                yield return $"{option.Name}={value}";
        }
    }

    /// <summary>A variable lists several files as PATH does, and can set a switch with 1 or 0.</summary>
    private static string[] ValuesOf(Option option, string text) => option switch
    {
        Option<string[]> => text.Split(Path.PathSeparator),
        Option<bool> when text == "1" => ["true"],
        Option<bool> when text == "0" => ["false"],
        _ => [text],
    };

    /// <summary>--min-nodes comes from ISLANDS_MIN_NODES, and so on. An empty variable counts as not set.</summary>
    private static string? ReadVariable(string optionName)
    {
        string suffix = optionName.TrimStart('-').Replace('-', '_').ToUpperInvariant();
        string? value = Environment.GetEnvironmentVariable($"ISLANDS_{suffix}");
        return string.IsNullOrEmpty(value) ? null : value;
    }
}
