using System.CommandLine.Parsing;
using Islands.Cli.Commands;

namespace Islands.Cli;

/// <summary>Parses the command line, and fills in options that it leaves out from the environment.</summary>
internal static class CommandLine
{
    private static readonly ParserConfiguration Literal = new() { ResponseFileTokenReplacer = null };

    public static ParseResult Parse(RootCommand root, string[] args)
    {
        var parsed = root.Parse(args.Length == 0 ? ["--help"] : args, Literal);
        if (parsed.CommandResult.Command is IslandsCommand { ReadsEnvironment: true } command
            && FromEnvironment(command, parsed).ToList() is [_, ..] more)
        {
            parsed = root.Parse([.. args, .. more], Literal);
        }

        // A mistyped option would otherwise be taken for a file name.
        var stray = parsed.CommandResult.Children
            .OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value)
            .Where(value => value.StartsWith("--", StringComparison.Ordinal) && !args.Contains("--"))
            .Concat(parsed.UnmatchedTokens)
            .FirstOrDefault();
        string help =
            parsed.CommandResult.Command == root ? "islands --help" : $"islands {parsed.CommandResult.Command.Name} --help";
        if (stray is not null && (parsed.Errors.Count > 0 || parsed.Action == parsed.CommandResult.Command.Action))
            throw new InputException($"{InputException.Quote(stray)} is not understood here; see '{help}'");
        if (parsed.Errors is [var error, ..])
            throw new InputException($"{error.Message.ReplaceLineEndings("").Replace('\t', ' ').TrimEnd('.')}; see '{help}'");
        return parsed;
    }

    /// <summary>--min-nodes comes from ISLANDS_MIN_NODES, and so on.</summary>
    private static IEnumerable<string> FromEnvironment(Command command, ParseResult parsed)
    {
        foreach (var argument in command.Arguments.Where(argument => parsed.GetResult(argument) is not { Tokens.Count: > 0 }))
        {
            if (Variable(argument.Name) is { } value)
                yield return value;
        }

        foreach (var option in command.Options.Where(option => parsed.GetResult(option) is not { Implicit: false }))
        {
            char[] separators = option is Option<string[]> ? [Path.PathSeparator] : ['\0'];
            foreach (string value in Variable(option.Name)?.Split(separators) ?? [])
                yield return $"{option.Name}={(option is Option<bool> ? AsSwitch(value) : value)}";
        }
    }

    private static string AsSwitch(string value) => value switch { "1" => "true", "0" => "false", _ => value };

    private static string? Variable(string name) =>
        Environment.GetEnvironmentVariable($"ISLANDS_{name.TrimStart('-').Replace('-', '_').ToUpperInvariant()}")
            is { Length: > 0 } value
            ? value
            : null;
}
