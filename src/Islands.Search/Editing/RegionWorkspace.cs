using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;
using Islands.Search.Pricing;

namespace Islands.Search.Editing;

/// <summary>
/// A region with its words, as an island works on it. All such work comes down to one step: the
/// <see cref="MaskEditor"/> proposes a change of mask in a window, and it is kept if the slots that it makes can be
/// filled. Both the annealer's and the solver's work are charged to one budget, in moves.
/// </summary>
internal sealed class RegionWorkspace
{
    /// <summary>This many of the solver's steps take as long as one move of the annealer.</summary>
    private const int StepsPerMove = 25;

    /// <summary>Making the slots for a change of mask takes as long as this many moves.</summary>
    private const int ReshapingMoves = 500;

    /// <summary>Keeps the logarithm finite for a length that has no words left.</summary>
    private const double FewestWords = 1e-3;

    private readonly FilledRegion region;

    /// <summary>Most tiles fill without a change of mask, and need no editor.</summary>
    private readonly Lazy<MaskEditor> editor;
    private long chargedMoves;

    public RegionWorkspace(
        FilledRegion region, Lexicon lexicon, Rules rules, WordPrices prices, ulong seed, Budget budget)
    {
        this.region = region;
        Budget = budget;
        Rng = new Rng(seed);
        Page = region.Open(lexicon, new Random(Rng.Below(int.MaxValue)));
        Options = new SolveOptions(region.AllowedWords, ChargeAndCheckBudget) { Movable = region.Movable };
        editor = new(() => new MaskEditor(region.Region, rules, ForWordsLeft(prices), Slots, region.AllowedWords, Rng));
    }

    public Budget Budget { get; }

    public Rng Rng { get; }

    public FilledPage Page { get; }

    public SlotGrid Slots => Page.Slots;

    /// <summary>What every search here starts from: it keeps to the movable area and ends with the budget.</summary>
    public SolveOptions Options { get; }

    /// <inheritdoc cref="FilledRegion.Movable"/>
    public Area Movable => region.Movable;

    public MaskEditor Editor => editor.Value;

    /// <summary>The mask with all changes. The editor derives its arrows, so it is asked only at the end.</summary>
    public Grid Mask() => editor.IsValueCreated ? Editor.Mask() : Page.Mask;

    public byte[] Letters() => region.LettersOf(Page);

    /// <summary>Charges the solver's latest steps, and returns whether the budget is spent.</summary>
    public bool ChargeAndCheckBudget()
    {
        long moves = Page.SolverSteps / StepsPerMove;
        Budget.Spend(moves - chargedMoves);
        chargedMoves = moves;
        return Budget.IsSpent;
    }

    /// <summary>Keeps the solver, and any editor that is made later, from taking back the pool's words.</summary>
    public void LockPoolWords()
    {
        foreach (var slot in Slots.SlotsIn(Slots.Bounds))
            slot.IsLocked = slot.IsFromPool;
    }

    public Position RandomCellIn(Area area) =>
        area.Corner + new Position(Rng.Below(area.Height), Rng.Below(area.Width));

    /// <summary>A square around a cell. With an even side it leans one way or the other at random.</summary>
    public Area WindowAt(Position centre, int side)
    {
        int top = centre.Row - (side - Rng.Below(2)) / 2;
        int left = centre.Column - (side - Rng.Below(2)) / 2;
        return new Area(top, left, side, side);
    }

    /// <summary>Gives the page the slots that a change would make, without committing them.</summary>
    public void Reshape(MaskChange change)
    {
        Budget.Spend(ReshapingMoves);
        Page.Reshape(Area.Around(change.Flips), Editor.LettersAfter(change));
    }

    /// <summary>Makes a change that the page is reshaped for if these slots can be filled, or else undoes it.</summary>
    public bool TryChange(MaskChange change, List<Slot> slots, SolveOptions options, Func<bool>? isWanted = null)
    {
        if (!Page.TryFillAndCommit(slots, options, isWanted).IsFilled)
            return false;
        Editor.Apply(change);
        return true;
    }

    /// <summary>Late on a page, the words that are left can be fewer or worse than the prices foresaw.</summary>
    private WordPrices ForWordsLeft(WordPrices prices)
    {
        var centre = Movable.Corner + new Position(Movable.Height / 2, Movable.Width / 2);
        double[] choices = new double[prices.Choices.Length];
        for (int length = 0; length < choices.Length; length++)
        {
            var words = Page.Lexicon[length];
            double wordsLeft = words.Count * Slots.Used.ShareLeft(new Slot(centre, isAcross: true, words));
            choices[length] = Math.Min(prices.Choices[length], Math.Log(wordsLeft + FewestWords));
        }

        return prices with { Choices = choices };
    }
}
