using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>Sets up a grid of slots for a page, with the letters and words that its brief fixes.</summary>
internal static class Workbench
{
    /// <summary>A slot for each of the mask's words, with those of a puzzle's answers that may stay where they are.</summary>
    public static SlotGrid For(Grid mask, Vocabulary words, int? repeatDistance, Puzzle? answers)
    {
        var grid = new SlotGrid(mask.Width, mask.Height, words.Lexicon, repeatDistance);
        foreach (var word in mask.Words())
            grid.Add(word.Start, word.Arrow.IsAcross, word.Length);
        Prepare(grid, words.Brief.Pins, answers);
        return grid;
    }

    public static void Prepare(SlotGrid grid, PinnedLetters pins, Puzzle? answers)
    {
        foreach (var (at, letter) in pins.Cells)
            grid.Pins[at] = grid.Lexicon.Letters.IndexOf(letter);
        var pinned = pins.Words.Select(word => (word.Start, IsAcross: word.Step == Position.Across, word.Answer));
        foreach (var (start, isAcross, answer) in pinned.Concat(
            answers?.Entries.Select(one => (one.Word.Start, one.Word.Arrow.IsAcross, one.Answer)) ?? []))
        {
            if (grid.At(start, isAcross) is { Word: null } slot && (slot.Start, slot.Length) == (start, answer.Length)
                && grid.Lexicon.Find(answer) is { } word && grid.Fits(slot, word))
            {
                grid.Fill(slot, word);
            }
        }

        grid.Commit();
    }
}
