using Islands.Puzzles;
using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;
using Islands.Search.Pricing;

namespace Islands.Search.Editing;

/// <summary>
/// A region with its words, as an island works on it. All such work comes down to one step: change the mask in a window, and keep
/// the change if the slots that it makes can be filled.
/// </summary>
internal sealed class RegionWorkspace
{
    /// <summary>So many of the solver's steps take as long as one move of the annealer, and new slots as so many moves.</summary>
    private const int StepsPerMove = 25, ReshapingMoves = 500;

    private readonly FilledRegion region;
    private readonly Lazy<MaskEditor> editor;
    private long chargedMoves;

    public RegionWorkspace(FilledRegion region, Lexicon lexicon, Rules rules, WordPrices prices, ulong seed, Budget budget)
    {
        (this.region, Budget, Rng, Grid) = (region, budget, new Rng(seed), region.ToSlots(lexicon));
        editor = new(() => new MaskEditor(region.Region, rules, WithWhatIsLeft(prices), Grid, region.AllowedWords, Rng));
        var random = new Random(Rng.Below(int.MaxValue));
        Filler = new WindowFiller(Grid, random, IsSpent) { Movable = region.Movable };
        Reviser = new Reviser(Grid, Filler, random, IsSpent);
    }

    public Budget Budget { get; }

    public Rng Rng { get; }

    public SlotGrid Grid { get; }

    public WindowFiller Filler { get; }

    public Reviser Reviser { get; }

    public MaskEditor Editor => editor.Value;

    public Grid Mask() => editor.IsValueCreated ? Editor.Mask() : region.Region.Start;

    public byte[] Letters() => region.LettersOf(Grid);

    public bool IsSpent()
    {
        long moves = Filler.Steps / StepsPerMove;
        Budget.Spend(moves - chargedMoves);
        chargedMoves = moves;
        return Budget.IsSpent;
    }

    public Position AnyIn(Area area) => area.Corner + new Position(Rng.Below(area.Height), Rng.Below(area.Width));

    public Area WindowAt(Position centre, int side) =>
        new(centre.Row - (side - Rng.Below(2)) / 2, centre.Column - (side - Rng.Below(2)) / 2, side, side);

    /// <summary>Gives the grid the slots that a change would make.</summary>
    public void Reshape(MaskChange change)
    {
        Budget.Spend(ReshapingMoves);
        Grid.Reshape(Area.Around(change.Flips), Editor.LettersAfter(change));
    }

    /// <summary>Makes a change that the grid is reshaped for, if these slots can be filled.</summary>
    public bool TryChange(MaskChange? change, List<Slot> slots, int attempts, Func<bool>? isWanted = null)
    {
        if (!Reviser.Settle(slots, attempts, isWanted))
            return false;
        if (change is not null)
            Editor.Make(change);
        return true;
    }

    /// <summary>Late on a page, the words that are left can be fewer or worse than the prices foresaw.</summary>
    private WordPrices WithWhatIsLeft(WordPrices prices)
    {
        var centre = region.Movable.Corner + new Position(region.Movable.Height / 2, region.Movable.Width / 2);
        double Left(WordsOfLength words) => Math.Log(words.Count * Grid.Used.ShareLeft(new Slot(centre, true, words)) + 1e-3);
        var choices = prices.Choices.Select((planned, length) => Math.Min(planned, Left(Grid.Lexicon[length])));
        return prices with { Choices = [.. choices] };
    }
}
