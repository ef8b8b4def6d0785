using Islands.Puzzles;

namespace Islands.Web.Editor;

/// <summary>The changes that the command line asks of a page as it is opened.</summary>
internal static class FirstEdits
{
    /// <summary>Returns the same puzzle if it meets them already.</summary>
    public static Puzzle Apply(OpenPage opened, EditorSetup setup)
    {
        var (puzzle, toolbox) = opened;
        puzzle = PageHabits.WithLocked(puzzle, toolbox.Wishes.Theme?.Answers ?? []);
        if (setup.Title is { } title && title != (puzzle.Title ?? ""))
            puzzle = puzzle with { Title = title };
        if (setup.Pictures.Count > 0)
        {
            var asked = PagePicture.InReadingOrder(puzzle.Mask, setup.Pictures);
            puzzle = puzzle with { Pictures = [.. asked.UnionBy(puzzle.Pictures, picture => picture.Cell)] };
        }

        if (toolbox.Wishes.SolutionWord is { } text && !SpellsAlike(text, puzzle, setup))
        {
            puzzle = new Edits(puzzle, toolbox, progress: null, default).Run(new SetSolutionWord(text)).Puzzle
                ?? throw new InputException($"--solution-word {InputException.Quote(text)} does not fit the page");
        }

        return puzzle;
    }

    private static bool SpellsAlike(string text, Puzzle puzzle, EditorSetup setup)
    {
        var alphabet = setup.AlphabetFor(puzzle.Language);
        return puzzle.Solution is { } present && alphabet.Spell(text) == alphabet.Spell(present.Text);
    }
}
