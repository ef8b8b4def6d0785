using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;
using Islands.Search.Regions;

namespace Islands.Search.Editing;

/// <summary>A region of a page with its words.</summary>
/// <param name="Region">Its mask and pinned rim.</param>
/// <param name="Movable">The area whose words may change, as seen from the context's corner.</param>
/// <param name="Letters">The context's <see cref="SlotGrid.Letters"/>.</param>
/// <param name="Used">The page's <see cref="UsedWords"/>, as far as they bear on the context.</param>
/// <param name="RepeatDistance">How far apart an answer may recur, if at all.</param>
internal sealed record FilledRegion(Region Region, Area Movable, byte[] Letters, byte[] Used, int? RepeatDistance)
{
    /// <summary>The page's <see cref="Puzzles.Solver.Relatives"/>, as far as they bear on the context.</summary>
    public byte[] Relatives { get; init; } = [];

    /// <summary>The cells of the context, in reading order, whose letters are pinned; and those letters.</summary>
    public int[] PinnedCells { get; init; } = [];

    public byte[] PinnedLetters { get; init; } = [];

    public AllowedWords AllowedWords { get; init; }

    /// <summary>The slots that may change and those that cross them. The context can cut off any others.</summary>
    public SlotGrid ToSlots(Lexicon lexicon)
    {
        var mask = Region.Start;
        var grid = new SlotGrid(mask.Width, mask.Height, lexicon, RepeatDistance);
        grid.Used.Import(Used);
        grid.Relatives.Import(Relatives);
        grid.Choice.AllowedWords = AllowedWords;
        foreach (var (cell, letter) in PinnedCells.Zip(PinnedLetters))
            grid.Pins[new Position(cell / mask.Width, cell % mask.Width)] = letter;
        grid.Reshape(Movable, at => mask[at].IsLetter);
        foreach (var slot in grid.SlotsIn(grid.Bounds))
        {
            for (int i = 0; i < slot.Length; i++)
                grid.AddRun(slot[i], !slot.IsAcross, at => mask[at].IsLetter);
        }

        foreach (var slot in grid.SlotsIn(grid.Bounds))
        {
            if (SlotGrid.WordIn(slot, Letters, mask.Bounds) is { } word)
                grid.Fill(slot, word);
        }

        grid.Commit();
        return grid;
    }

    /// <summary>The context's letters, with the words of the slots that <see cref="ToSlots"/> left out as they were.</summary>
    public byte[] LettersOf(SlotGrid grid)
    {
        byte[] cells = grid.Letters(grid.Bounds);
        foreach (var (cell, at) in grid.Bounds.Positions().Index().Where(entry => !Movable.Grow(1).Contains(entry.Item)))
        {
            bool Stays(bool isAcross) => SlotGrid.IsIn(Letters[cell], isAcross) && grid.At(at, isAcross) is null;
            cells[cell] |= SlotGrid.CellOf(SlotGrid.LetterOf(Letters[cell]) ?? 0, Stays(isAcross: true), Stays(isAcross: false));
        }

        return cells;
    }
}
