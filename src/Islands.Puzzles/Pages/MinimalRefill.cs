using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>
/// Fills a gap in a finished page. It refills many random groups of neighbours, each preferring the words that were
/// there, and keeps the fill that changes fewest.
/// </summary>
internal static class MinimalRefill
{
    /// <summary>The most neighbours that are taken back at once.</summary>
    private const int LargestGroup = 40;

    /// <summary>The random groups that are tried of each size.</summary>
    private const int TriesPerSize = 30;

    /// <summary>A smaller change would most likely have turned up among groups this many times its size.</summary>
    private const int GroupSizePerChange = 4;

    /// <summary>
    /// Fills an empty slot so that as few other words change as it can find. It allows worse words only if it must, and
    /// none beyond obscure ones. False if it finds no way.
    /// </summary>
    public static bool Run(FilledPage page, Slot slot, SolveOptions options)
    {
        options = options with { Attempts = 1, KeepsFormerWords = true };
        while (slot.Word is null)
        {
            if (FindSmallestChange(page, slot, options) is { } change)
            {
                Apply(page.Slots, change);
                break;
            }

            if (options.AllowedWords >= AllowedWords.Obscure)
                return false;

            var wider = page.Lexicon.Wider(options.AllowedWords);
            options = options with { AllowedWords = wider > AllowedWords.Obscure ? AllowedWords.Obscure : wider };
        }

        return true;
    }

    private static List<NewWord>? FindSmallestChange(FilledPage page, Slot slot, SolveOptions options)
    {
        List<NewWord>? smallest = null;
        int largestGroup = LargestGroup;
        for (int tries = 0; tries / TriesPerSize <= largestGroup && !options.MustStop(); tries++)
        {
            var group = Neighbours.Draw(page, slot, tries / TriesPerSize, options);
            if (TryGroup(page, group, options) is not { } change || change.Count >= smallest?.Count)
                continue;

            smallest = change;
            largestGroup = Math.Min(LargestGroup, GroupSizePerChange * (change.Count - 1));
        }

        return smallest;
    }

    /// <summary>The words that a refill of the group would change, or null if it fails. The page stays as is.</summary>
    private static List<NewWord>? TryGroup(FilledPage page, List<Slot> group, SolveOptions options)
    {
        var before = group.ConvertAll(slot => slot.Word);
        page.Slots.Clear(group);
        List<NewWord>? change = null;
        if (page.Fill(group, options).IsFilled)
        {
            var changed = group.Where((slot, i) => slot.Word != before[i]);
            change = [.. changed.Select(slot => new NewWord(slot, slot.Word!.Value))];
        }

        page.Slots.Undo();
        page.Slots.Commit();
        return change;
    }

    private static void Apply(SlotGrid grid, List<NewWord> change)
    {
        grid.Clear(change.ConvertAll(one => one.Slot));
        foreach (var (slot, word) in change)
            grid.Fill(slot, word);
        grid.Commit();
    }

    private readonly record struct NewWord(Slot Slot, int Word);
}
