namespace Islands.Search.Annealing;

/// <summary>
/// Hands words from one clue cell to another so that fewer arrows bend. The pattern and the penalty stay as they are.
/// </summary>
internal sealed class ArrowStraightener
{
    /// <summary>The most words handed on for one gain.</summary>
    private const int LongestChain = 12;

    private readonly Grid layout;
    private readonly Rules rules;
    private readonly Grid mask;

    /// <summary>
    /// The arrows of the clue cells that the chain under trial has touched, which may be none or three meanwhile.
    /// </summary>
    private readonly Dictionary<Position, int> trial = [];
    private readonly List<(Position Start, bool IsAcross)> moved = [];

    private ArrowStraightener(Grid mask, Grid layout, Rules rules) =>
        (this.mask, this.layout, this.rules) = (mask, layout, rules);

    /// <summary>Takes a clean mask, and leaves the layout's pinned cells alone.</summary>
    public static Grid Straighten(Grid mask, Grid layout, Rules rules)
    {
        var straightener = new ArrowStraightener(mask.Clone(), layout, rules);
        for (bool improved = true; improved;)
        {
            improved = false;
            foreach (var word in straightener.mask.Words().Where(word => !word.Arrow.IsStraight).ToList())
                improved |= straightener.TryStraightening(word);
        }

        return straightener.mask;
    }

    private static int Bends(Arrow arrow) => arrow.IsStraight ? 0 : 1;

    private bool TryStraightening(Word word)
    {
        trial.Clear();
        moved.Clear();
        var straight = Arrow.All.First(arrow => arrow.IsStraight && arrow.IsAcross == word.Arrow.IsAcross);
        if (!HandOver(word.Start, word.Arrow, straight, gain: 0))
            return false;
        foreach (var (clue, arrows) in trial)
            mask[clue] = new Cell((byte)arrows);
        return true;
    }

    /// <summary>
    /// Points at the word with another arrow, and goes on from any clue cell that this leaves in a forbidden state.
    /// </summary>
    private bool HandOver(Position start, Arrow from, Arrow to, int gain)
    {
        Position giver = start - from.Offset, taker = start - to.Offset;
        if (from == to
            || from.IsAcross != to.IsAcross
            || !IsFreeClue(giver)
            || !IsFreeClue(taker)
            || (ArrowsOf(giver) & from.Bit) == 0
            || moved.Count == LongestChain
            || moved.Contains((start, from.IsAcross)))
        {
            return false;
        }

        moved.Add((start, from.IsAcross));
        Toggle(giver, from);
        Toggle(taker, to);
        if (Mend(gain + Bends(from) - Bends(to)))
            return true;
        Toggle(giver, from);
        Toggle(taker, to);
        moved.RemoveAt(moved.Count - 1);
        return false;
    }

    private bool Mend(int gain)
    {
        if (trial.Keys.Where(clue => !rules.ClueCells.Contains(new Cell((byte)trial[clue]))).Cast<Position?>().FirstOrDefault()
            is not { } clue)
        {
            return gain > 0;
        }

        foreach (var own in Arrow.All)
        {
            bool holds = (ArrowsOf(clue) & own.Bit) != 0;
            foreach (var other in Arrow.All)
            {
                if (holds ? HandOver(clue + own.Offset, own, other, gain) : HandOver(clue + own.Offset, other, own, gain))
                    return true;
            }
        }

        return false;
    }

    private bool IsFreeClue(Position at) => mask[at].IsClue && layout[at] == Cell.Free;

    private int ArrowsOf(Position clue) => trial.GetValueOrDefault(clue, mask[clue].Code);

    private void Toggle(Position clue, Arrow arrow) => trial[clue] = ArrowsOf(clue) ^ arrow.Bit;
}
