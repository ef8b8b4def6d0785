using Islands.Puzzles;
using Islands.Rendering;
using Islands.Search;

namespace Islands.Web.Editor;

/// <summary>A page, with the tools that came with it.</summary>
internal sealed record OpenPage(Puzzle Puzzle, Toolbox Toolbox);

/// <summary>
/// The word lists and rules of a page that was read or made, and the searches that are built on them. It serves all the
/// pages that edits make of that one.
/// </summary>
internal sealed class Toolbox
{
    /// <summary>The same edits of the same page give the same result. Trying one again gives another.</summary>
    private const ulong Seed = 1;

    private readonly Lock gate = new();
    private readonly EditorSetup setup;
    private readonly Stock stock;

    /// <summary>Those of the first page. They outlast its edits.</summary>
    private readonly Lazy<Habits> habits;
    private Tools? tools;

    private Toolbox(EditorSetup setup, Stock stock, Func<Habits> findHabits)
    {
        this.setup = setup;
        this.stock = stock;
        habits = new(findHabits);
    }

    /// <summary>What the command line asks of the words.</summary>
    public WordConstraints Wishes => stock.Wishes;

    /// <summary>Prepares a puzzle that was read from the file, and reads the lists if its language is new.</summary>
    /// <exception cref="InputException">There are no lists for it, or it cannot be drawn.</exception>
    public static OpenPage Open(EditorSetup setup, Puzzle read, Toolbox? former)
    {
        var alphabet = setup.AlphabetFor(read.Language);
        var puzzle = read.SpelledIn(alphabet);
        var stock = former is not null && former.stock.Language == read.Language
            ? former.stock
            : new Stock(read.Language, setup.ReadLists(alphabet), setup.ReadWishes(alphabet));
        Habits FindHabits() => new(
            setup.Rules ?? PageHabits.RulesOf(puzzle.Mask),
            setup.RepeatDistance ?? PageHabits.RepeatDistanceOf(puzzle));
        var toolbox = new Toolbox(setup, stock, FindHabits);
        toolbox.Check(puzzle);
        return new OpenPage(PageHabits.WithOwnWordsLocked(puzzle, stock.List), toolbox);
    }

    /// <summary>Goes on with what a new page was made from.</summary>
    public static Toolbox Of(EditorSetup setup, PageRequest request, string? language)
    {
        var stock = new Stock(language, request.Words!, request.Constraints);
        return new Toolbox(setup, stock, () => new Habits(request.Rules, request.RepeatDistance));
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

        var (_, list, wishes) = stock;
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

    private sealed record Habits(Rules Rules, int? RepeatDistance);

    private sealed record Stock(string? Language, WordList List, WordConstraints Wishes);
}
