using System.IO.Enumeration;
using System.Text.RegularExpressions;
using Islands.Puzzles;

namespace Islands.Search.Revising;

/// <summary>Letters, with ? or . or _ for any one letter and * for any number of them.</summary>
internal sealed partial class AnswerPattern
{
    private readonly string spelled;

    /// <exception cref="InputException">The text has something else.</exception>
    public AnswerPattern(string text, Alphabet alphabet)
    {
        string Spell(Match letters) => alphabet.Spell(letters.Value) ?? throw new InputException(
            $"the pattern {InputException.Quote(text)} may have only letters, ? for one letter and * for several");
        string withOneWildcard = text.Replace(" ", "", StringComparison.Ordinal).Replace('.', '?').Replace('_', '?');
        spelled = Letters().Replace(withOneWildcard, Spell);
    }

    public bool IsEmpty => spelled.Length == 0;

    /// <summary>The length of all that match, or null if they may have any.</summary>
    public int? Length => IsEmpty || spelled.Contains('*') ? null : spelled.Length;

    public bool Matches(string answer) => FileSystemName.MatchesSimpleExpression(spelled, answer, ignoreCase: false);

    [GeneratedRegex(@"[^?*]+")]
    private static partial Regex Letters();
}
