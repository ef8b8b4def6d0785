using Islands.Puzzles;
using Islands.Rendering;
using Islands.Search;

namespace Islands.Web.Editor;

/// <summary>The word lists, and the searches that are built on them for the page at hand.</summary>
internal sealed class Toolbox(EditorSetup setup)
{
    /// <summary>The same edits of the same page give the same result. Trying one again gives another.</summary>
    private const ulong Seed = 1;

    private readonly Lock gate = new();
    private Stock? stock;
    private Tools? tools;

    /// <summary>The rules and the repeat distance of the page, once they are known. They outlast its edits.</summary>
    private (Rules Rules, int? RepeatDistance)? habits;

    /// <summary>Prepares a puzzle that was read from the file, and reads the lists if its language is new.</summary>
    /// <exception cref="InputException">There are no lists for it, or it cannot be drawn.</exception>
    public Puzzle Accept(Puzzle read)
    {
        using var _ = gate.EnterScope();
        var alphabet = setup.AlphabetFor(read.Language);
        var puzzle = read.SpelledIn(alphabet);
        if (stock is null || stock.Language != read.Language)
            stock = new Stock(read.Language, setup.ReadLists(alphabet), setup.ReadWishes(alphabet));
        Check(puzzle);
        habits = null;
        tools = null;
        return PageHabits.WithOwnWordsLocked(puzzle, stock.List, stock.Wishes.Theme);
    }

    /// <summary>Goes on with what a new page was made from.</summary>
    public Puzzle Adopt(PageRequest request, Puzzle made)
    {
        using var _ = gate.EnterScope();
        stock = new Stock(made.Language, request.Words!, request.Constraints);
        habits = (request.Rules, request.RepeatDistance);
        tools = null;
        return PageHabits.WithOwnWordsLocked(made, stock.List, stock.Wishes.Theme);
    }

    /// <summary>Refuses a page that could not be drawn, and so must not be saved.</summary>
    public void Check(Puzzle puzzle) => _ = new PageTiles(puzzle, setup.Sheet);

    /// <summary>Refuses a clue that could not be drawn.</summary>
    public void Check(Puzzle puzzle, Position clueCell) =>
        _ = new PageTiles(puzzle, setup.Sheet).ToSvg(Area.Around([clueCell]), withSolution: false);

    /// <summary>The first call for a page indexes the lists. So does one after its size on paper has changed.</summary>
    public Tools For(Puzzle puzzle)
    {
        var extent = new PageTiles(puzzle, setup.Sheet).Extent;
        using var _ = gate.EnterScope();
        if (tools?.Extent == extent)
            return tools;

        var (_, list, wishes) = stock!;
        habits ??= (
            setup.Rules ?? PageHabits.RulesOf(puzzle.Mask),
            setup.RepeatDistance ?? PageHabits.RepeatDistanceOf(puzzle));
        var rules = habits.Value.Rules.AllowingCluesOf(puzzle.Mask);
        var onPage = wishes with { SolutionWord = null, PuzzleToRevise = puzzle };
        var fit = Preflight.MeasureClues(setup.Sheet, puzzle.Mask, rules, list, onPage);
        var request = new PageRequest(puzzle.Mask.Shape())
        {
            Rules = rules,
            Seed = Seed,
            Words = list,
            Constraints = wishes with { SolutionWord = null, ClueFit = fit },
            RepeatDistance = habits.Value.RepeatDistance,
        };
        tools = new Tools(extent, request);
        return tools;
    }

    /// <summary>The solution word that the command line asks for.</summary>
    public string? AskedSolutionWord => stock?.Wishes.SolutionWord;

    private sealed record Stock(string? Language, WordList List, WordConstraints Wishes);
}
