namespace Islands.Puzzles.Pages;

/// <summary>Checks that a <see cref="Puzzle"/>, which a caller may have built by hand, agrees with its mask.</summary>
internal static class PuzzleCheck
{
    /// <exception cref="InputException">It names the first mismatch and its place.</exception>
    public static void Run(Puzzle puzzle)
    {
        CheckOneEntryPerWord(puzzle);
        CheckCrossings(puzzle);
        foreach (var at in puzzle.Solution?.Cells ?? [])
        {
            if (!puzzle.Mask[at].IsLetter)
                throw Mismatch(at, "a cell of the solution word is not a letter cell");
        }
    }

    private static void CheckOneEntryPerWord(Puzzle puzzle)
    {
        HashSet<Word> words = [.. puzzle.Mask.Words()];
        HashSet<Word> answered = [];
        foreach (var (word, answer, _) in puzzle.Entries)
        {
            if (!words.Contains(word))
                throw Mismatch(word.Clue, $"the mask has no such word for {InputException.Quote(answer)}");
            if (!answered.Add(word))
                throw Mismatch(word.Start, "the word has two entries");
            if (answer.Length != word.Length)
                throw Mismatch(word.Start, $"{InputException.Quote(answer)} does not fit {word.Length} cells");
        }

        foreach (var word in words)
        {
            if (!answered.Contains(word))
                throw Mismatch(word.Start, "the word has no entry");
        }
    }

    private static void CheckCrossings(Puzzle puzzle)
    {
        string[] rows = puzzle.Rows();
        foreach (var (word, answer, _) in puzzle.Entries)
        {
            for (int i = 0; i < word.Length; i++)
            {
                // Of two answers that share a cell, the rows show the later one.
                char shown = rows[word[i].Row][word[i].Column];
                if (char.ToUpperInvariant(shown) != char.ToUpperInvariant(answer[i]))
                    throw Mismatch(word[i], $"{InputException.Quote(answer)} disagrees with a crossing answer");
            }
        }
    }

    private static InputException Mismatch(Position at, string fault) =>
        new($"the puzzle does not match its mask at {at}: {fault}");
}
