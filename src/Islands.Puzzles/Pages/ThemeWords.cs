using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>Puts theme words into the slots that a filled page has, and never changes the mask.</summary>
internal static class ThemeWords
{
    /// <summary>The random slots of a word's length whose cost is computed.</summary>
    private const int SlotsWeighed = 200;

    /// <summary>The cheapest of those, in which the word is really tried.</summary>
    private const int SlotsTried = 40;

    /// <summary>The solver's attempts at the words around each.</summary>
    private const int Attempts = 10;

    /// <summary>The theme words that a page lacks, the longest first, since they have the fewest places.</summary>
    public static List<WordId> Unplaced(Vocabulary words, SlotGrid grid)
    {
        List<WordId> theme = [];
        foreach (string answer in words.Theme.OrderByDescending(answer => answer.Length))
        {
            if (words.Lexicon.Find(answer) is { } number)
                theme.Add(new WordId(answer.Length, number));
        }

        return [.. theme.Except(grid.Reserved.Select(WordId.In))];
    }

    /// <summary>How many cells apart the theme words are if they are spread evenly.</summary>
    public static double Spacing(int cells, int themeWords) => Math.Sqrt(cells / Math.Max(1.0, themeWords));

    /// <summary>Puts a word in the cheapest slot of its length around which the page can be filled again.</summary>
    public static void Plant(FilledPage page, WordId word, double spacing, SolveOptions options)
    {
        var costs = new ThemePlacementCost(page.Slots, spacing, options.AllowedWords);
        foreach (var slot in CheapestSlots(page, word, costs))
        {
            page.Force(slot, word.Number);
            if (page.TryFillAndCommit(page.Slots.NewlyEmpty(), options with { Attempts = Attempts }).IsFilled)
                return;
        }
    }

    private static List<Slot> CheapestSlots(FilledPage page, WordId word, ThemePlacementCost costs)
    {
        var slots = page.Slots.SlotsIn(page.Slots.Bounds).Where(slot => slot.Length == word.Length);
        var sample = slots.OrderBy(_ => page.Random.Next()).Take(SlotsWeighed);
        var weighed = sample
            .Select(slot => (Slot: slot, Cost: costs.Of(slot, word.Number) + costs.Crowding(slot.Area)));
        var possible = weighed.Where(one => one.Cost is not null);
        return [.. possible.OrderBy(one => one.Cost).Take(SlotsTried).Select(one => one.Slot)];
    }
}
