using Islands.Puzzles;
using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Regions;

namespace Islands.Search.Revising;

/// <summary>
/// The part of a finished page that one revision works on. The mask may change in its area, and the words may change in
/// the wider context around that, so a revision takes about as long on a page of any size.
/// </summary>
internal sealed class Site
{
    /// <summary>The mask may change this many cells around what an editor has asked for.</summary>
    public const int Margin = 7;

    /// <summary>A few answers may be worse than the rest of a page, without its new ones being so.</summary>
    private const double UsualShare = 0.9;

    private readonly AdditiveScore pageScore;
    private readonly AdditiveScore contextScore;
    private readonly int cellsBefore;
    private readonly int cellsAfter;

    /// <summary>Cuts the part out.</summary>
    /// <param name="supplies">The words and rules.</param>
    /// <param name="puzzle">The page.</param>
    /// <param name="area">Where the mask may change.</param>
    /// <param name="recutMask">The mask with other cut-outs in that area, if they are to change.</param>
    public Site(Supplies supplies, Puzzle puzzle, Area area, Grid? recutMask = null)
    {
        Supplies = supplies;
        Puzzle = puzzle;
        Area = area.Intersect(puzzle.Mask.Bounds);
        var mask = recutMask ?? puzzle.Mask;
        Region = new Elite(mask.Shape(), Rules, mask, supplies.Pull).Cut(Area);
        Before = puzzle.Mask.Crop(Context);
        var reach = Context.Grow(supplies.RepeatDistance ?? Grid.LongestSide);
        var near = puzzle.Entries
            .Where(entry => Place.Of(entry.Word).Touches(reach))
            .ToLookup(entry => Place.Of(entry.Word).Touches(Context));
        Entries = [.. near[true]];
        Surrounding = [.. near[false]];

        var pinned = new Board(new PaddedLayout(Before, Rules));
        RimDefects = pinned.Tally.Defects - pinned.CellsBeyondShares();
        pageScore = AdditiveScore.Of(puzzle.Mask, Rules);
        contextScore = AdditiveScore.Of(Before, Rules);
        cellsBefore = mask.Bounds.Size - puzzle.Mask.Count(Cell.CutOut);
        cellsAfter = mask.Bounds.Size - mask.Count(Cell.CutOut);
    }

    public Supplies Supplies { get; }

    public Rules Rules => Supplies.Rules;

    public Puzzle Puzzle { get; }

    public Area Area { get; }

    public Region Region { get; }

    public Area Context => Region.Context;

    /// <summary>The page's mask in the context.</summary>
    public Grid Before { get; }

    /// <summary>The entries that have a cell in the context.</summary>
    public List<Entry> Entries { get; }

    /// <summary>The entries outside the context that are too near for their answers to recur in it.</summary>
    public List<Entry> Surrounding { get; }

    /// <summary>The entries of the context that must go, locked or not.</summary>
    public HashSet<Entry> Dropped { get; } = [];

    /// <summary>An answer that must go in. The entries that disagree with it are among the dropped ones.</summary>
    public PlacedAnswer? Typed { get; set; }

    /// <summary>The defects that a board of the context has only because it cuts words short.</summary>
    public long RimDefects { get; }

    /// <summary>A word's cells, as seen from the context's corner.</summary>
    public Place PlaceOf(Entry entry) => Place.Of(entry.Word).SeenFrom(Context.Corner);

    /// <summary>The typed answer and the old ones that may stay, on the mask that the site starts with.</summary>
    public Draft FirstDraft()
    {
        List<PlacedAnswer> answers = Typed is null ? [] : [Typed];
        foreach (var entry in Entries.Where(entry => !Dropped.Contains(entry)))
        {
            var place = PlaceOf(entry);
            bool leavesContext = place.Area.Intersect(Before.Bounds) != place.Area;
            bool isFirm = leavesContext || Supplies.IsFirm(entry);
            answers.Add(new PlacedAnswer(place, entry.Answer, isFirm, IsNew: false));
        }

        return new Draft(Region.Start, answers);
    }

    /// <summary>
    /// The strictest level that nearly all the site's listed answers meet, so the page keeps its quality.
    /// </summary>
    public AllowedWords UsualWords()
    {
        var lexicon = Supplies.Lexicon;
        var relatives = new Relatives(lexicon, Supplies.RepeatDistance);
        List<(Slot Slot, int Word)> listed = [];
        foreach (var entry in Entries.Concat(Surrounding))
        {
            var place = PlaceOf(entry);
            var slot = new Slot(place.Start, place.IsAcross, lexicon[place.Length]);
            if (Supplies.Find(entry.Answer) is not { } word || slot.Words.TierOf(word) == Tier.Reserved)
                continue;
            relatives.Add(slot, word);
            listed.Add((slot, word));
        }

        bool IsUsual(Func<Slot, int, bool> test) =>
            listed.Count(one => test(one.Slot, one.Word)) >= UsualShare * listed.Count;
        if (!IsUsual((slot, word) => relatives.CountNear(slot, word) == 0))
            return AllowedWords.Related;
        return Enum.GetValues<AllowedWords>()
            .First(level => IsUsual((slot, word) => word < slot.Words.CountAllowed(level)));
    }

    /// <summary>What another mask for the context adds to the penalty. Null if it adds a flaw.</summary>
    public double? AddedPenalty(Grid mask)
    {
        var score = AdditiveScore.Of(mask, Rules);
        if (score.LocalFlaws > contextScore.LocalFlaws || !LetterPieces.StayConnected(Before, mask))
            return null;

        if (Excess(pageScore.Replacing(contextScore, score), cellsAfter) > Excess(pageScore, cellsBefore))
            return null;
        return Math.Round(score.Penalty - contextScore.Penalty, AdditiveScore.PenaltyDecimals);
    }

    /// <summary>The double cells and clue cells beyond their largest shares.</summary>
    private double Excess(AdditiveScore page, int cells) =>
        Math.Max(0, Rules.DoubleExcess(page.DoubleCells, page.ClueCells))
        + Math.Max(0, Rules.ClueExcess(page.ClueCells, cells));
}
