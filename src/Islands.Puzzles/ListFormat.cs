using System.Text;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles;

/// <summary>How to read a word list. Whatever is not set here is worked out from the file.</summary>
public sealed class ListFormat
{
    /// <summary>The encoding of a file that is not Unicode, or null to detect it.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>What each column holds, from left to right, or null to work that out.</summary>
    /// <exception cref="InputException">There is not exactly one answer column, or more than one score.</exception>
    public IReadOnlyList<ColumnRole>? Columns
    {
        get;
        init => field = value is null ? null : CheckedColumns([.. value]);
    }

    /// <summary>What the list is for, which settles some doubts about its form.</summary>
    public ListPurpose Purpose { get; init; }

    /// <summary>Finds an encoding by any of its usual names, such as ISO8859-2, cp1251 or Shift-JIS.</summary>
    /// <exception cref="InputException">No encoding has this name.</exception>
    public static Encoding ParseEncoding(string name) =>
        DecodedText.EncodingNamed(name) ?? throw new InputException(
            $"--encoding {InputException.Quote(name)} is not known; "
            + "examples are utf-8, windows-1251, iso-8859-2, koi8-r and gbk");

    /// <summary>Parses a value for <see cref="Columns"/>, such as <c>clue,answer,-,score</c>.</summary>
    /// <exception cref="InputException">A name is unknown, or the roles are not valid together.</exception>
    public static IReadOnlyList<ColumnRole> ParseColumns(string text)
    {
        string[] names = text.Split(',', StringSplitOptions.TrimEntries);
        return CheckedColumns(Array.ConvertAll(names, ParseRole));
    }

    /// <summary>Reads a score as a list's own are read, with a decimal point or comma. Null if it is none.</summary>
    public static double? ParseScore(string text) => Fields.Number(text);

    /// <summary>The end of a message about two possible readings, which says how to choose one.</summary>
    internal string HowToChoose(IEnumerable<ColumnRole> one, IEnumerable<ColumnRole> other) =>
        Purpose == ListPurpose.Words
            ? $"say which, with --columns {FormatColumns(one)} or --columns {FormatColumns(other)}"
            : "say which, with a header such as answer;clue and a semicolon between the columns";

    /// <summary>The inverse of <see cref="ParseColumns"/>.</summary>
    internal static string FormatColumns(IEnumerable<ColumnRole> roles) => string.Join(',', roles.Select(NameOf));

    private static string NameOf(ColumnRole role) =>
        role == ColumnRole.Other ? "-" : role.ToString().ToLowerInvariant();

    private static ColumnRole ParseRole(string name) => name.ToLowerInvariant() switch
    {
        "answer" or "word" => ColumnRole.Answer,
        "clue" => ColumnRole.Clue,
        "score" or "count" => ColumnRole.Score,
        "-" => ColumnRole.Other,
        _ => throw new InputException(
            $"--columns: {InputException.Quote(name)} is not answer, clue, score, count or -"),
    };

    private static ColumnRole[] CheckedColumns(ColumnRole[] roles)
    {
        if (roles.Count(ColumnRole.Answer) != 1 || roles.Count(ColumnRole.Score) > 1)
        {
            throw new InputException(
                "--columns must name one answer and at most one score, such as clue,answer,-,score");
        }

        return roles;
    }
}
