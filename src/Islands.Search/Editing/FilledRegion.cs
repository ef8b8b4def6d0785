using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;
using Islands.Search.Regions;

namespace Islands.Search.Editing;

/// <summary>A region of a page with its words, as it travels to an island.</summary>
/// <param name="Region">Its mask and pinned rim.</param>
/// <param name="Movable">The area whose words may change, as seen from the context's corner.</param>
/// <param name="Letters">A <see cref="LetterCode"/> for each cell of the context.</param>
/// <param name="Used">The page's <see cref="UsedWords"/>, as far as they bear on the context.</param>
/// <param name="RepeatDistance">How far apart an answer may recur, if at all.</param>
internal sealed record FilledRegion(Region Region, Area Movable, byte[] Letters, byte[] Used, int? RepeatDistance)
{
    /// <summary>The page's <see cref="Puzzles.Solver.Relatives"/>, where the used words do not tell of them.</summary>
    public byte[] Relatives { get; init; } = [];

    /// <summary>The pinned letters in the context.</summary>
    public RegionPin[] Pins { get; init; } = [];

    public AllowedWords AllowedWords { get; init; }

    /// <summary>
    /// The region as a page of its own. It has the slots that may change and those that cross them, since the context
    /// can cut any others short.
    /// </summary>
    public FilledPage Open(Lexicon lexicon, Random random)
    {
        var mask = Region.Start;
        var page = new FilledPage(mask, lexicon, RepeatDistance, random);
        var grid = page.Slots;
        grid.Used.Import(Used, grid.Relatives);
        grid.Relatives.Import(Relatives);
        foreach (var (at, letter) in Pins)
            grid.Pins[at] = letter;

        bool IsLetter(Position at) => mask[at].IsLetter;
        page.Reshape(Movable, IsLetter);
        foreach (var slot in grid.SlotsIn(grid.Bounds))
        {
            for (int i = 0; i < slot.Length; i++)
                RunSlots.AddRun(grid, slot[i], !slot.IsAcross, IsLetter);
        }

        foreach (var slot in grid.SlotsIn(grid.Bounds))
        {
            if (PageLetters.WordIn(slot, Letters, mask.Bounds) is { } word)
                grid.Fill(slot, word);
        }

        grid.Commit();
        return page;
    }

    /// <summary>The context's letters, with the words that <see cref="Open"/> left out as they were.</summary>
    public byte[] LettersOf(FilledPage page)
    {
        var grid = page.Slots;
        byte[] codes = grid.Letters(grid.Bounds);
        var reshaped = Movable.Grow(1);
        foreach (var (cell, at) in grid.Bounds.Positions().Index())
        {
            if (reshaped.Contains(at) || LetterCode.LetterOf(Letters[cell]) is not { } letter)
                continue;

            foreach (bool isAcross in (ReadOnlySpan<bool>)[true, false])
            {
                if (LetterCode.IsIn(Letters[cell], isAcross) && grid.At(at, isAcross) is null)
                    codes[cell] = LetterCode.With(codes[cell], letter, isAcross);
            }
        }

        return codes;
    }
}

/// <summary>A pinned letter, by its number in the lexicon, at a cell of a region's context.</summary>
internal sealed record RegionPin(Position At, int Letter);
