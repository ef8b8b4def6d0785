using Islands.Puzzles.Index;

namespace Islands.Puzzles.Pages;

/// <summary>Turns a filled mask into a <see cref="Puzzle"/>.</summary>
internal static class PuzzleBuilder
{
    /// <summary>Gives the answers their clues. The puzzle's solution word is left to the caller.</summary>
    /// <param name="mask">The mask.</param>
    /// <param name="letters">Its letters, with a word in every slot.</param>
    /// <param name="words">Where new clues come from.</param>
    /// <param name="original">The puzzle that this one was made from. Its details and its clues stay.</param>
    public static Puzzle Build(Grid mask, PageLetters letters, Vocabulary words, Puzzle? original)
    {
        string AnswerOf(Word word) =>
            string.Concat(Enumerable.Range(0, word.Length).Select(i => letters[mask.IndexOf(word[i])]));

        var originalEntries = (original?.Entries ?? []).ToLookup(entry => entry.Answer);
        Entry Unclued(Word word)
        {
            string answer = AnswerOf(word);
            var former = originalEntries[answer].MaxBy(entry => entry.Word == word);
            string? enumeration = former is null ? words.EnumerationOf(answer) : former.Enumeration;
            bool isLocked = former is { IsLocked: true } && former.Word.Start == word.Start;
            return new Entry(word, answer, "") { Enumeration = enumeration, IsLocked = isLocked };
        }

        Entry[] unclued = [.. mask.Words().Select(Unclued)];
        return new Puzzle(mask, ClueChooser.Choose(mask, unclued, words, original?.Entries ?? []))
        {
            Given = [.. (original?.Given ?? []).Where(at => mask[at].IsLetter)],
            Title = original?.Title,
            Author = original?.Author,
            Copyright = original?.Copyright,
            Banned = original?.Banned ?? [],
            Pictures = original?.Pictures ?? [],
            Source = original?.Source,
            Language = words.Language ?? original?.Language,
        };
    }

    /// <summary>The puzzle of a search's result. Null if its letters leave the solution word without cells.</summary>
    public static Puzzle? BuildWithSolution(Grid mask, PageLetters letters, Vocabulary words)
    {
        var puzzle = Build(mask, letters, words, words.PuzzleToRevise);
        if (words.Solution is not { } solution)
            return puzzle;

        // At a repeat distance of 1, no answer is left out for standing twice.
        var page = FilledPage.OfWords(mask, words.Lexicon, repeatDistance: 1, new Random(0));
        page.Place(puzzle.Entries);
        var cells = SolutionCells.StandIn(page.Slots, solution, solution.Cells)
            ? solution.Cells
            : SolutionCells.Choose(page.Slots, solution).Cells;
        return cells is null ? null : puzzle with { Solution = solution with { Cells = cells } };
    }
}
