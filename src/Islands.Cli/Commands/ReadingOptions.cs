using System.Text;
using Islands.Puzzles;
using Islands.Puzzles.Lists;

namespace Islands.Cli.Commands;

/// <summary>The options that say how word lists are read.</summary>
internal sealed class ReadingOptions
{
    private readonly Option<Alphabet> language = OptionKinds.Parsed(
        "--language",
        "L",
        $"Spell answers as that language's puzzles do: {string.Join(", ", Puzzles.Languages.Language.Codes)}. Default: keep letters as they are.",
        Puzzles.Alphabet.Of);

    private readonly Option<Role[]> columns = OptionKinds.Parsed(
        "--columns",
        "A,B,…",
        "What the lists' columns hold, such as clue,answer,-,score. Default: work it out.",
        ListFormat.ParseColumns);

    public Option<Encoding> Encoding { get; } = OptionKinds.Parsed(
        "--encoding",
        "NAME",
        "The encoding of files that are not Unicode, such as windows-1251. Default: detect it.",
        ListFormat.ParseEncoding);

    public Option[] All => [language, Encoding, columns];

    public Alphabet Alphabet(ParseResult parsed, string? byDefault = null) =>
        parsed.GetValue(language) ?? (byDefault is null ? Puzzles.Alphabet.Any : Puzzles.Alphabet.Of(byDefault));

    public ListFormat Format(ParseResult parsed) =>
        new(parsed.GetValue(Encoding), parsed.GetValue(columns) is [_, ..] roles ? roles : null);
}
