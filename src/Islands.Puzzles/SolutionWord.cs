namespace Islands.Puzzles;

/// <summary>A word or phrase that the solver collects from numbered cells.</summary>
/// <param name="Text">One character for each cell, and a space between words.</param>
public sealed record SolutionWord(string Text)
{
    /// <summary>Each letter needs words of its own and a box below the page.</summary>
    private const int MostLetters = 60;

    /// <summary>A cell for each letter of the text, once it is on a page.</summary>
    public IReadOnlyList<Position> Cells { get; init; } = [];

    internal string Letters => Text.Replace(" ", "", StringComparison.Ordinal);

    internal static SolutionWord Parse(string text, Alphabet alphabet)
    {
        string[] typed = text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries);
        string?[] words = Array.ConvertAll(typed, word => alphabet.Spell(word));
        var solution = new SolutionWord(string.Join(' ', words));
        if (words.Length == 0 || words.Contains(null) || solution.Letters.Length > MostLetters)
        {
            throw new InputException(
                $"--solution-word {InputException.Quote(text)} must be 1 to {MostLetters} letters of the language, "
                + "with no digits or signs");
        }

        return solution;
    }
}
