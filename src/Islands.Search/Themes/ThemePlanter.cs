using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Editing;

namespace Islands.Search.Themes;

/// <summary>
/// Works theme words into a tile of a filled region, and moves those that are there to cheaper places. A
/// <see cref="ThemeAnnealer"/> proposes a pattern and theme words for a window. The proposal is kept if the words gained
/// are worth the penalty, and the other slots can be filled again.
/// </summary>
internal sealed class ThemePlanter(RegionWorkspace workspace, Area tile, ThemeOffer offer)
{
    /// <summary>The length of a proposal's anneal, in moves per cell.</summary>
    private const int MovesPerCell = 250;

    /// <summary>The smallest side of its window, in cells.</summary>
    private const int SmallestSide = 5;

    /// <summary>The largest side. A larger window seldom cools to a pattern as good as the one that it had.</summary>
    private const int LargestSide = 10;

    /// <summary>The share of the proposals that begin by forcing a missing word in.</summary>
    private const double ForcingShare = 0.3;

    /// <summary>Their windows have this many cells beyond the word: its two ends, and one to move by.</summary>
    private const int RoomAroundWord = 3;

    /// <summary>The word prices are doubled up to this many times, since fixed letters make a place tight.</summary>
    private const int MostDoublings = 2;

    /// <summary>A reward is at least this share of the word's value.</summary>
    private const double LeastRewardShare = 0.5;

    /// <summary>It also makes up for the prices of up to this many factors of e in the number of fills.</summary>
    private const double MostFillsRewarded = 12;

    /// <summary>A proposal that is worse by more points than this, with prices and rewards, is dropped.</summary>
    private const double MostWorsening = 200;

    /// <summary>How often a proposal that adds a wanted word is annealed again where it fails.</summary>
    private const int MostRevisions = 6;

    /// <summary>The side of the window for that, in cells.</summary>
    private const int RevisedSide = 6;

    /// <summary>The solver's attempts at a proposal that turns up for the first time.</summary>
    private const int FirstAttempts = 8;

    private readonly SlotGrid grid = workspace.Slots;
    private readonly Rng rng = workspace.Rng;
    private readonly ThemeStock stock = new(workspace.Slots, workspace.Movable, offer);

    /// <summary>By a proposal's key, how often it has turned up.</summary>
    private readonly Dictionary<int, int> timesSeen = [];

    /// <summary>The fixed words as the page has them.</summary>
    private WordPlacement[] pageWords = [];

    private MaskEditor Editor => workspace.Editor;

    private FixedLetters Letters => Editor.Fixed!;

    private int WantedGained => CountWanted(Letters.Words) - CountWanted(pageWords);

    private bool IsDone => offer.EndsWhenPlaced && stock.Missing.Count == 0;

    public void Plant()
    {
        FollowPage();
        while (!IsDone && !workspace.ChargeAndCheckBudget())
        {
            if (TryOneProposal())
                FollowPage();
            else
                Letters.SetWords(pageWords);
        }
    }

    private void FollowPage()
    {
        if (!offer.IsRevision)
            workspace.LockPoolWords();
        Letters.FollowPage();
        stock.FollowPage(Editor.Padded);
        pageWords = [.. Letters.Words];
    }

    private bool TryOneProposal()
    {
        var boards = Editor.Prepare(priceFactor: Math.Pow(2, rng.Between(0, MostDoublings)));
        var annealer = new ThemeAnnealer(boards, stock, DrawRewards(boards.Weight), workspace.Budget, rng);
        bool forces = stock.Missing.Count > 0 && rng.Fraction() < ForcingShare;
        WordId? forced = forces ? rng.Pick(stock.Missing) : null;
        annealer.Begin(DrawWindow(forced), MovesPerCell, forced);

        for (int revisions = 0; IsPromising(annealer.Change); revisions++)
        {
            Position? trouble = null;
            if (annealer.Change.Defects > 0)
                trouble = FindDefect(boards.Best, annealer.Extent);
            else if (TryRealise(boards, annealer.Extent, ref trouble))
                return true;

            if (trouble is not { } at || WantedGained <= 0 || revisions == MostRevisions)
                return false;
            annealer.Revise(workspace.WindowAt(at, RevisedSide).Intersect(grid.Bounds), MovesPerCell);
        }

        return false;
    }

    private ThemeRewards DrawRewards(double weight)
    {
        double forFills = weight * MostFillsRewarded * rng.Fraction();
        double share = Editor.Scale * double.Lerp(LeastRewardShare, 1, rng.Fraction());
        long RewardFor(double value) => Tally.Of(share * value + forFills).Penalty;
        return new ThemeRewards(RewardFor(offer.WantedValue), RewardFor(ThemeOffer.PoolValue));
    }

    /// <summary>For a word that is forced in, the window is one way long enough.</summary>
    private Area DrawWindow(WordId? forced)
    {
        var centre = workspace.RandomCellIn(tile);
        int side = rng.Between(SmallestSide, LargestSide);
        int longSide = Math.Max(side, forced?.Length + RoomAroundWord ?? 0);
        var square = workspace.WindowAt(centre, side);
        var longer = workspace.WindowAt(centre, longSide);
        var window = rng.Below(2) == 0
            ? square with { Left = longer.Left, Width = longSide }
            : square with { Top = longer.Top, Height = longSide };
        return window.Intersect(workspace.Movable);
    }

    private bool IsPromising(Tally change)
    {
        if (WantedGained != 0)
            return WantedGained > 0;
        return !offer.IsRevision && change.Penalty <= Tally.Of(MostWorsening * Editor.Scale).Penalty;
    }

    private Position? FindDefect(Board board, Area area)
    {
        var near = area.Intersect(grid.Bounds);
        List<Position> defects = [.. near.Positions().Where(at => board.HasDefectAt(Editor.Padded.CellAt(at)))];
        return defects.Count == 0 ? null : rng.Pick(defects);
    }

    /// <summary>Gives the page the proposal, if that is worth it. A slot that did not fill is the trouble.</summary>
    private bool TryRealise(PricedBoards boards, Area area, ref Position? trouble)
    {
        var change = Editor.RateOutcome(boards, area, workspace.Budget);
        if (change is null && Editor.FlipsTo(boards.Best, area).Length > 0)
            return false;

        int wantedGained = WantedGained;
        int poolGained = Letters.Words.Count - pageWords.Length - wantedGained;
        double gain = Editor.Scale * offer.WantedValue * wantedGained - (change?.AddedPenalty ?? 0);
        if (gain + Editor.Scale * ThemeOffer.PoolValue * poolGained <= 0)
            return false;

        // The same proposal turns up again and again. It is tried ever more rarely, but ever harder.
        int times = CountSighting(change);
        if (!int.IsPow2(times))
            return false;

        double costBefore = CostOfWords();
        var options = workspace.Options with { Attempts = FirstAttempts + int.Log2(times) };
        var result = Refill(change, options, isWanted: () => CostOfWords() - costBefore < gain);
        trouble = result.WorstSlot is { } slot ? workspace.RandomCellIn(slot.Area) : null;
        return result.IsFilled;
    }

    private int CountSighting(MaskChange? change)
    {
        int key = change?.Key ?? 0;
        foreach (var (word, start, step) in Letters.Words.Except(pageWords))
            key += (word.Number + 1) * start * (word.Length + step);
        int times = timesSeen.GetValueOrDefault(key) + 1;
        timesSeen[key] = times;
        return times;
    }

    /// <summary>Puts the proposal's words on the page, and fills the slots that they and the change leave.</summary>
    private WindowResult Refill(MaskChange? change, SolveOptions options, Func<bool> isWanted)
    {
        foreach (var gone in pageWords.Except(Letters.Words))
        {
            var slot = SlotOf(gone);
            slot.IsLocked = false;
            grid.Clear(slot);
        }

        if (change is not null)
            workspace.Reshape(change);
        var result = TryAddWords()
            ? workspace.Page.TryFillAndCommit(grid.NewlyEmpty(), options, isWanted)
            : TakeBack();
        if (result.IsFilled && change is not null)
            Editor.Apply(change);
        if (!offer.IsRevision)
            workspace.LockPoolWords();
        return result;
    }

    /// <summary>False if a word of the pool would stand too near to itself or to a relative.</summary>
    private bool TryAddWords()
    {
        foreach (var added in Letters.Words.Except(pageWords))
        {
            var slot = SlotOf(added);
            int word = added.Word.Number;
            workspace.Page.Force(slot, word);
            slot.IsLocked = slot.IsFromPool;
            grid.Clear(slot);
            if (!grid.Fits(slot, word, workspace.Options.AllowedWords))
                return false;
            grid.Fill(slot, word);
        }

        return true;
    }

    private WindowResult TakeBack()
    {
        grid.Undo();
        grid.Commit();
        return new WindowResult(WindowOutcome.GaveUp);
    }

    /// <summary>What speaks against the page's words, less what the pool's are worth, in points.</summary>
    private double CostOfWords() =>
        Editor.Scale * (RegionImprover.PointsPerDemerit * grid.Demerit - ThemeOffer.PoolValue * grid.PoolWords);

    private int CountWanted(IReadOnlyList<WordPlacement> words) => words.Count(word => !stock.IsFromPool(word.Word));

    private Slot SlotOf(WordPlacement word) => grid.At(Editor.Padded.PositionOf(word.Start), word.IsAcross)!;
}
