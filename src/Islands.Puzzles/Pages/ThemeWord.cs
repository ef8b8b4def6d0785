using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>A theme word, by its number among the lexicon's words of its length.</summary>
internal readonly record struct ThemeWord(int Length, int Number)
{
    /// <summary>The longest first, since they have the fewest places.</summary>
    public static List<ThemeWord> Unplaced(Vocabulary words, SlotGrid grid) => [.. AllOf(words).Except(grid.Reserved.Select(In))];

    public static ThemeWord In(Slot slot) => new(slot.Length, slot.Word!.Value);

    /// <summary>How far apart so many words are if they are spread evenly.</summary>
    public static double Spacing(int cells, int words) => Math.Sqrt(cells / Math.Max(1.0, words));

    private static IEnumerable<ThemeWord> AllOf(Vocabulary words) =>
        from answer in words.Brief.Theme.Keys
        let number = words.Lexicon.Find(answer)
        where number is not null
        orderby answer.Length descending
        select new ThemeWord(answer.Length, number.Value);
}
