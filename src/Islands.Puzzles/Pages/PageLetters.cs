using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>
/// The letters of a page that may be partly filled, as text. Where two words cross, one of them may still be missing.
/// </summary>
/// <param name="Across">For each cell in reading order, the letter of its word across, or <see cref="None"/>.</param>
/// <param name="Down">The same for the words down.</param>
internal sealed record PageLetters(string Across, string Down)
{
    public const char None = '.';

    public char this[int cell] => Across[cell] != None ? Across[cell] : Down[cell];

    public bool Fills(Grid mask) =>
        mask.Words().All(word => word.Length > 0 && (word.Arrow.IsAcross ? Across : Down)[mask.IndexOf(word.Start)] != None);

    public static PageLetters Of(SlotGrid grid)
    {
        byte[] cells = grid.Letters(grid.Bounds);
        string Text(bool isAcross) =>
            new(Array.ConvertAll(
                cells, cell => SlotGrid.IsIn(cell, isAcross) ? grid.Lexicon.Letters[SlotGrid.LetterOf(cell)!.Value] : None));
        return new PageLetters(Text(isAcross: true), Text(isAcross: false));
    }

    /// <summary>As <see cref="SlotGrid.Letters"/> gives them. A letter that the lexicon lacks is left out.</summary>
    public byte[] ToCells(Lexicon lexicon) =>
    [
        .. Enumerable.Range(0, Across.Length).Select(cell => lexicon.Letters.IndexOf(this[cell]) is >= 0 and var letter
            ? SlotGrid.CellOf(letter, Across[cell] != None, Down[cell] != None)
            : default),
    ];
}
