using System.Numerics;
using Islands.Cluster;

namespace Islands.Cli;

/// <summary>Options whose errors name the value and say what would be right.</summary>
internal static class OptionKinds
{
    /// <summary>An option for a whole number, with a message that names the range.</summary>
    public static Option<T?> Whole<T>(string name, string description, T least, T most)
        where T : struct, IBinaryInteger<T>
    {
        T? Parse(string text)
        {
            string digits = text.Replace("_", "", StringComparison.Ordinal);
            if (T.TryParse(digits, null, out var number) && number >= least && number <= most)
                return number;
            throw new InputException(
                $"{name} {InputException.Quote(text)} is not a whole number from {least} to {most}");
        }

        return Parsed(name, "N", description, Parse);
    }

    public static Option<string> Text(string name, string valueName, string description) =>
        new(name) { HelpName = valueName, Description = description };

    public static Option<string[]> Files(string name, string description) =>
        new(name) { HelpName = "FILE", Description = description, AllowMultipleArgumentsPerToken = true };

    /// <summary>An option whose text is read by a function that throws <see cref="InputException"/>.</summary>
    public static Option<T> Parsed<T>(string name, string valueName, string description, Func<string, T> parse) =>
        new(name)
        {
            HelpName = valueName,
            Description = description,
            Arity = ArgumentArity.ExactlyOne,
            CustomParser = result =>
            {
                try
                {
                    return parse(result.Tokens[0].Value);
                }
                catch (InputException error)
                {
                    result.AddError(error.Message);
                    return default;
                }
            },
        };

    /// <summary>An option that takes one of an enum's names, in lower case.</summary>
    public static Option<T> Choice<T>(string name, string description)
        where T : struct, Enum
    {
        var choices = Enum.GetValues<T>()
            .ToDictionary(choice => choice.ToString().ToLowerInvariant(), StringComparer.OrdinalIgnoreCase);
        string names = string.Join(", ", choices.Keys);

        T Parse(string text)
        {
            if (choices.TryGetValue(text, out var choice))
                return choice;
            throw new InputException($"{name} {InputException.Quote(text)} is not one of {names}");
        }

        return Parsed(name, "NAME", $"{description} Names: {names}.", Parse);
    }

    public static Option<TimeSpan?> Duration(string name, string description) =>
        Parsed<TimeSpan?>(name, "TIME", description, text => Durations.Parse(text, name));

    /// <summary>Those of the options that were given, each with its values.</summary>
    public static IEnumerable<string> AsTyped(ParseResult parsed, params Option[] options) =>
        options.SelectMany(option => TokensOf(option, parsed));

    public static Option<string> Rules(string byDefault) =>
        Text("--rules", "NAME|FILE", $"A preset ({Presets.Names}) or a rules file. Default: {byDefault}.");

    private static IEnumerable<string> TokensOf(Option option, ParseResult parsed)
    {
        var given = parsed.GetResult(option);
        if (given is null || given.Implicit)
            return [];
        var values = given.Tokens.Select(token => token.Value);
        if (option.AllowMultipleArgumentsPerToken || given.Tokens.Count < 2)
            return values.Prepend(option.Name);

        // This option takes one value at a time, so its name is repeated.
        return values.SelectMany(value => new[] { option.Name, value });
    }
}
