using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Editing;

namespace Islands.Search.Themes;

/// <summary>
/// Works theme words into a tile of a filled region, and moves those that are there to cheaper places. A
/// <see cref="ThemeAnnealer"/> proposes a pattern and theme words for a window. The proposal is kept if the words that
/// it gains are worth its penalty, and the other slots can be filled again.
/// </summary>
internal sealed class ThemePlanter(RegionWorkspace workspace, Area tile, ThemeOffer offer)
{
    /// <summary>The share of the proposals that are one hop, with no anneal. They are quick and often free.</summary>
    private const double SingleHopShare = 0.6;

    /// <summary>The share of the others that begin by forcing a missing word in.</summary>
    private const double ForcingShare = 0.5;

    /// <summary>The shortest anneal of a proposal, in moves per cell.</summary>
    private const int MovesPerCell = 100;

    /// <summary>That is doubled up to this many times. Short anneals gain most, but some places need more.</summary>
    private const int MostMoveDoublings = 1;

    /// <summary>The smallest side of a proposal's window, in cells.</summary>
    private const int SmallestSide = 4;

    /// <summary>The largest side. A larger window seldom cools to a pattern as good as the one that it had.</summary>
    private const int LargestSide = 9;

    /// <summary>A forced word's window has this many cells beyond the word: its two ends, and one to move by.</summary>
    private const int RoomAroundWord = 3;

    /// <summary>The word prices are doubled up to this many times, since fixed letters make a place tight.</summary>
    private const int MostPriceDoublings = 1;

    /// <summary>For a word worth more points than this, they may double once more, so that it fills.</summary>
    private const double UrgentValue = 1200;

    /// <summary>A reward is drawn from this share of the word's value up to all of it.</summary>
    private const double LeastRewardShare = 0.5;

    /// <summary>It also makes up for the prices of up to this many factors of e in the number of fills.</summary>
    private const double MostFillsRewarded = 12;

    /// <summary>A proposal that is worse by more points than this, with prices and rewards, is dropped.</summary>
    private const double MostWorsening = 200;

    /// <summary>How often a proposal that adds a wanted word is annealed again where it fails.</summary>
    private const int MostRevisions = 6;

    /// <summary>The side of the window for that, in cells.</summary>
    private const int RevisedSide = 6;

    /// <summary>The length of that anneal, in moves per cell.</summary>
    private const int RevisingMovesPerCell = 250;

    private readonly Rng rng = workspace.Rng;
    private readonly ThemeStock stock = new(workspace.Slots, workspace.Movable, offer);
    private readonly ThemeRefill refill = new(workspace, offer);

    private MaskEditor Editor => workspace.Editor;

    private bool IsDone => offer.EndsWhenPlaced && stock.Missing.Count == 0;

    public void Plant()
    {
        FollowPage();
        while (!IsDone && !workspace.ChargeAndCheckBudget())
        {
            if (TryOneProposal())
                FollowPage();
            else
                refill.DropProposal();
        }
    }

    private void FollowPage()
    {
        refill.FollowPage();
        stock.FollowPage(Editor.Padded);
    }

    private bool TryOneProposal()
    {
        int mostDoublings = offer.WantedValue > UrgentValue ? MostPriceDoublings + 1 : MostPriceDoublings;
        var boards = Editor.Prepare(priceFactor: 1 << rng.Between(0, mostDoublings));
        var annealer = new ThemeAnnealer(boards, stock, DrawRewards(boards.Weight), workspace.Budget, rng);
        Propose(annealer);
        for (int revisions = 0; IsPromising(annealer); revisions++)
        {
            Position? trouble;
            if (annealer.Change.Defects > 0)
            {
                trouble = FindDefect(boards.Best, annealer.Extent);
            }
            else
            {
                var result = refill.TryTake(boards, annealer);
                if (result.IsFilled)
                    return true;
                trouble = result.WorstSlot is { } slot ? workspace.RandomCellIn(slot.Area) : null;
            }

            if (trouble is not { } at || annealer.WantedGained <= 0 || revisions == MostRevisions)
                return false;

            // A pattern that did not fill would come back as it is, since the prices see nothing wrong with it.
            var window = workspace.WindowAt(at, RevisedSide).Intersect(workspace.Slots.Bounds);
            annealer.Revise(window, RevisingMovesPerCell, flipped: annealer.Change.Defects > 0 ? null : at);
        }

        return false;
    }

    private void Propose(ThemeAnnealer annealer)
    {
        if (rng.Fraction() < SingleHopShare)
        {
            annealer.BeginWithHop(DrawWindow(leastLength: 0));
            return;
        }

        bool forces = stock.Missing.Count > 0 && rng.Fraction() < ForcingShare;
        WordId? forced = forces ? rng.Pick(stock.Missing) : null;
        var window = DrawWindow(leastLength: forced?.Length + RoomAroundWord ?? 0);
        annealer.Begin(window, MovesPerCell << rng.Between(0, MostMoveDoublings), forced);
    }

    private ThemeRewards DrawRewards(double weight)
    {
        double forFills = weight * MostFillsRewarded * rng.Fraction();
        double share = Editor.Scale * double.Lerp(LeastRewardShare, 1, rng.Fraction());
        long RewardFor(double value) => Tally.Of(share * value + forFills).Penalty;
        return new ThemeRewards(RewardFor(offer.WantedValue), RewardFor(ThemeOffer.PoolValue));
    }

    /// <summary>A square, which is stretched one way if it must be longer.</summary>
    private Area DrawWindow(int leastLength)
    {
        var centre = workspace.RandomCellIn(tile);
        int side = rng.Between(SmallestSide, LargestSide);
        int length = Math.Max(side, leastLength);
        var square = workspace.WindowAt(centre, side);
        var longer = workspace.WindowAt(centre, length);
        var window = rng.Below(2) == 0
            ? square with { Left = longer.Left, Width = length }
            : square with { Top = longer.Top, Height = length };
        return window.Intersect(workspace.Movable);
    }

    private bool IsPromising(ThemeAnnealer annealer)
    {
        if (annealer.WantedGained != 0)
            return annealer.WantedGained > 0;
        return !offer.IsRevision && annealer.Change.Penalty <= Tally.Of(MostWorsening * Editor.Scale).Penalty;
    }

    private Position? FindDefect(Board board, Area area)
    {
        var cells = area.Intersect(workspace.Slots.Bounds).Positions();
        List<Position> defects = [.. cells.Where(at => board.HasDefectAt(Editor.Padded.CellAt(at)))];
        return defects.Count == 0 ? null : rng.Pick(defects);
    }
}
