namespace Islands.Search.Annealing;

/// <summary>
/// Hands words from one clue cell to another so that fewer arrows bend. The pattern and the penalty stay as they are.
/// </summary>
/// <remarks>
/// Giving a word a straight arrow can leave two clue cells with sets of arrows that the rules forbid. A depth-first
/// search then hands further words on until all clue cells are allowed again. The chain of hand-overs is kept if it
/// ends with fewer bent arrows.
/// </remarks>
internal sealed class ArrowStraightener
{
    /// <summary>The most words that one chain hands on. This bounds the depth of the search.</summary>
    private const int LongestChain = 12;

    private readonly Grid mask;
    private readonly Grid layout;
    private readonly Rules rules;

    /// <summary>
    /// The arrows of the clue cells that the current chain has touched. A cell may have none or three.
    /// </summary>
    private readonly Dictionary<Position, int> trialArrows = [];

    /// <summary>The words that the current chain has handed on.</summary>
    private readonly List<ChainLink> chain = [];

    private ArrowStraightener(Grid mask, Grid layout, Rules rules)
    {
        this.mask = mask;
        this.layout = layout;
        this.rules = rules;
    }

    /// <summary>Returns a straightened copy of a clean mask. The layout's pinned cells are left alone.</summary>
    public static Grid Straighten(Grid mask, Grid layout, Rules rules)
    {
        var straightener = new ArrowStraightener(mask.Clone(), layout, rules);
        bool improved = true;
        while (improved)
            improved = straightener.TryStraightenEachWord();
        return straightener.mask;
    }

    private static int BendsOf(Arrow arrow) => arrow.IsStraight ? 0 : 1;

    /// <summary>Returns whether any bend was removed.</summary>
    private bool TryStraightenEachWord()
    {
        var bentWords = mask.Words().Where(word => !word.Arrow.IsStraight).ToList();
        bool improved = false;
        foreach (var word in bentWords)
        {
            if (TryStraighten(word))
                improved = true;
        }

        return improved;
    }

    private bool TryStraighten(Word word)
    {
        trialArrows.Clear();
        chain.Clear();
        var straight = Arrow.All.First(arrow => arrow.IsStraight && arrow.IsAcross == word.Arrow.IsAcross);
        if (!TryHandOver(word.Start, word.Arrow, straight, bendsRemoved: 0))
            return false;

        foreach (var (clue, arrows) in trialArrows)
            mask[clue] = new Cell((byte)arrows);
        return true;
    }

    /// <summary>
    /// Points at a word with another arrow, and completes the chain from there. If that fails, it is taken back.
    /// </summary>
    private bool TryHandOver(Position wordStart, Arrow from, Arrow to, int bendsRemoved)
    {
        if (!CanHandOver(wordStart, from, to))
            return false;

        chain.Add(new ChainLink(wordStart, from.IsAcross));
        ToggleArrow(wordStart, from);
        ToggleArrow(wordStart, to);
        if (TryCompleteChain(bendsRemoved + BendsOf(from) - BendsOf(to)))
            return true;

        ToggleArrow(wordStart, from);
        ToggleArrow(wordStart, to);
        chain.RemoveAt(chain.Count - 1);
        return false;
    }

    private bool CanHandOver(Position wordStart, Arrow from, Arrow to)
    {
        if (from == to || from.IsAcross != to.IsAcross)
            return false;

        var giver = wordStart - from.Offset;
        var taker = wordStart - to.Offset;
        if (!IsFreeClue(giver) || !IsFreeClue(taker) || !Holds(giver, from))
            return false;
        return chain.Count < LongestChain && !chain.Contains(new ChainLink(wordStart, from.IsAcross));
    }

    /// <summary>Hands words on until all clue cells are allowed. Succeeds if fewer arrows bend by then.</summary>
    private bool TryCompleteChain(int bendsRemoved)
    {
        if (FirstForbiddenClue() is not { } clue)
            return bendsRemoved > 0;

        // The clue cell may give away any word that it holds, or take over any other word within its reach.
        foreach (var ownArrow in Arrow.All)
        {
            var wordStart = clue + ownArrow.Offset;
            bool givesAway = Holds(clue, ownArrow);
            foreach (var otherArrow in Arrow.All)
            {
                var from = givesAway ? ownArrow : otherArrow;
                var to = givesAway ? otherArrow : ownArrow;
                if (TryHandOver(wordStart, from, to, bendsRemoved))
                    return true;
            }
        }

        return false;
    }

    /// <summary>A clue cell that the chain has left with arrows that the rules forbid, if there is one.</summary>
    private Position? FirstForbiddenClue()
    {
        foreach (var (clue, arrows) in trialArrows)
        {
            if (!rules.ClueCells.Contains(new Cell((byte)arrows)))
                return clue;
        }

        return null;
    }

    private bool IsFreeClue(Position at) => mask[at].IsClue && layout[at] == Cell.Free;

    private int ArrowsOf(Position clue) => trialArrows.GetValueOrDefault(clue, mask[clue].Code);

    private bool Holds(Position clue, Arrow arrow) => (ArrowsOf(clue) & arrow.Bit) != 0;

    /// <summary>Adds or removes an arrow in the clue cell from which it would point at this word.</summary>
    private void ToggleArrow(Position wordStart, Arrow arrow)
    {
        var clue = wordStart - arrow.Offset;
        trialArrows[clue] = ArrowsOf(clue) ^ arrow.Bit;
    }

    /// <summary>A word that a chain has handed on.</summary>
    private readonly record struct ChainLink(Position WordStart, bool IsAcross);
}
