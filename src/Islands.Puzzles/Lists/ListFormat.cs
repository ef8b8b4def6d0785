using System.Text;

namespace Islands.Puzzles.Lists;

/// <summary>What the user says about the lists, where they cannot be left to speak for themselves.</summary>
internal sealed record ListFormat(Encoding? Encoding = null, Role[]? Columns = null)
{
    /// <summary>A list of what to leave out may well start empty.</summary>
    public bool MayBeEmpty { get; init; }

    /// <summary>A handful of words may well be typed on one line, with commas.</summary>
    public bool MayBeOneLine { get; init; }

    public static Encoding ParseEncoding(string name) =>
        DecodedText.EncodingNamed(name) ?? throw new InputException(
            $"--encoding {InputException.Quote(name)} is not known; examples are utf-8, windows-1251, iso-8859-2, koi8-r and gbk");

    public static Role[] ParseColumns(string text)
    {
        Role[] roles = [.. text.Split(',', StringSplitOptions.TrimEntries).Select(name => name.ToLowerInvariant() switch
        {
            "answer" or "word" => Role.Answer,
            "clue" => Role.Clue,
            "score" or "count" => Role.Score,
            "-" => Role.Other,
            _ => throw new InputException($"--columns: {InputException.Quote(name)} is not answer, clue, score, count or -"),
        })];
        return roles.Count(Role.Answer) == 1 && roles.Count(Role.Score) <= 1
            ? roles
            : throw new InputException("--columns must name one answer and at most one score, such as clue,answer,-,score");
    }

    public static string Spelled(IEnumerable<Role> roles) =>
        string.Join(',', roles.Select(role => role == Role.Other ? "-" : role.ToString().ToLowerInvariant()));
}
