namespace Islands.Puzzles;

/// <summary>What an editor asks of a page's words, beyond their being listed.</summary>
public sealed record WordConstraints
{
    /// <summary>No list has enough shorter answers to go without them for a series.</summary>
    internal const int ShortestAvoided = 5;

    /// <summary>No wishes at all.</summary>
    public static WordConstraints None { get; } = new();

    /// <summary>Words that are to go on the page, with their clues. They need not be in the page's list.</summary>
    public WordList? Theme { get; init; }

    /// <summary>
    /// Words of which the page takes as many as it can while it stays a good page, with their clues. They need not be
    /// in the page's list. A <see cref="PuzzleToRevise"/> is not changed for their sake.
    /// </summary>
    public WordList? ThemePool { get; init; }

    /// <summary>Words that stay off the page.</summary>
    public IReadOnlyCollection<string> Banned { get; init => field = [.. value]; } = [];

    /// <summary>Answers of earlier puzzles. Those of five or more letters recur only if they must.</summary>
    public IReadOnlyCollection<string> Avoided { get; init => field = [.. value]; } = [];

    /// <summary>Drops words that score less: by the list's own scores, or else by <see cref="Frequencies"/>.</summary>
    public double? MinScore { get; init; }

    /// <summary>Words with their counts as scores. Common ones are preferred, and the others count as rare.</summary>
    public WordList? Frequencies { get; init; }

    /// <summary>A word or phrase of up to 60 letters, for the solver to collect from numbered cells.</summary>
    public string? SolutionWord { get; init; }

    public PinnedLetters? PinnedLetters { get; init; }

    /// <summary>
    /// A finished page that is to meet the other wishes with as few changes as can be. Its own bans and locks hold.
    /// </summary>
    public Puzzle? PuzzleToRevise { get; init; }

    /// <summary>Which clues will fit their cells. By default, all count as fitting.</summary>
    public ClueFit? ClueFit { get; init; }

    /// <summary>Whether anything is asked that <see cref="None"/> does not ask.</summary>
    internal bool HasWishes =>
        Theme is not null
        || ThemePool is not null
        || Banned.Count > 0
        || Avoided.Count > 0
        || MinScore is not null
        || Frequencies is not null
        || SolutionWord is not null
        || PinnedLetters is not null
        || PuzzleToRevise is not null
        || ClueFit is not null;

    /// <summary>Refuses wishes that no page from this list can meet.</summary>
    /// <exception cref="InputException">It names the wish.</exception>
    public void Check(WordList words) => words.VocabularyFor(this).Check();

    /// <summary>The solution word as the page spells it. One that the puzzle already has keeps its cells.</summary>
    internal SolutionWord? SolutionIn(Alphabet alphabet)
    {
        var asked = SolutionWord is null ? null : Puzzles.SolutionWord.Parse(SolutionWord, alphabet);
        var present = PuzzleToRevise?.Solution is null ? null : PuzzleToRevise.SpelledIn(alphabet).Solution;
        return asked is null || asked.Text == present?.Text ? present : asked;
    }
}
