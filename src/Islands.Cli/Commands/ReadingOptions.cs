using System.Text;
using Islands.Puzzles;

namespace Islands.Cli.Commands;

/// <summary>The options that say how word lists are read.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<Alphabet> language = OptionKinds.Parsed(
        "--language",
        "L",
        $"Spell answers as that language's puzzles do: {string.Join(", ", Puzzles.Alphabet.Languages)}. "
            + "Default: en with the built-in list, or else keep letters as they are.",
        Puzzles.Alphabet.Of);

    private readonly Option<ColumnRole[]> columns = OptionKinds.Parsed(
        "--columns",
        "A,B,…",
        "What the lists' columns hold, such as clue,answer,-,score. Default: work it out.",
        text => ListFormat.ParseColumns(text).ToArray());

    public Option<Encoding> Encoding { get; } = OptionKinds.Parsed(
        "--encoding",
        "NAME",
        "The encoding of files that are not Unicode, such as windows-1251. Default: detect it.",
        ListFormat.ParseEncoding);

    public Option[] All => [language, Encoding, columns];

    /// <summary>The alphabet of --language, or else of a revised puzzle's language, or else of the lists.</summary>
    public Alphabet Alphabet(ParseResult parsed, string[] listPaths, string? puzzleLanguage = null)
    {
        if (parsed.GetValue(language) is { } chosen)
            return chosen;
        return puzzleLanguage is null ? Puzzles.Alphabet.DefaultFor(listPaths) : Puzzles.Alphabet.Of(puzzleLanguage);
    }

    public ListFormat Format(ParseResult parsed)
    {
        // An array option that is not given has an empty value.
        var roles = parsed.GetValue(columns);
        return new ListFormat
        {
            Encoding = parsed.GetValue(Encoding),
            Columns = roles is { Length: > 0 } ? roles : null,
        };
    }
}
