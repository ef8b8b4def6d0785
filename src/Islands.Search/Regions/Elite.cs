using Islands.Search.Regions;

namespace Islands.Search;

/// <summary>
/// The best mask of the whole page. Regions are cut from it and grafted back, at a cost that depends on the region alone.
/// Its letters are connected from the start and stay so.
/// </summary>
internal sealed class Elite
{
    /// <summary>Changed cells this close together stand or fall together.</summary>
    private const int PatchReach = 2;

    private readonly Grid layout;
    private Rules rules;
    private Standing standing;

    /// <summary>Starts from a mask that completes the layout.</summary>
    public Elite(Grid layout, Rules rules, Grid start)
    {
        (this.layout, this.rules, Mask) = (layout, rules.AllowingCluesOf(layout), start.Clone());
        Bridges.Build(Mask, layout);
        standing = Standing.Of(Scorer.Score(Mask, this.rules));
    }

    /// <summary>The live mask, which a graft changes in place.</summary>
    public Grid Mask { get; }

    public double Penalty => standing.Penalty;

    public int Flaws => standing.Flaws + SurplusDoubles(standing);

    /// <summary>A placeholder until the first results are in.</summary>
    public static Elite OfRandomMask(Grid layout, Rules rules, ulong seed) =>
        new(layout, rules, RandomMask.Of(layout, rules, new Rng(seed)));

    /// <summary>
    /// Judges later patches by other penalties. From then on, only changes in <see cref="Penalty"/> mean anything.
    /// </summary>
    public void Reprice(Rules priced) => rules = priced with { ClueCells = rules.ClueCells };

    public Region Cut(Area area)
    {
        // The region may use its part of the doubles that the page has to spare, or all it needs to reach its own share.
        var region = Region.Of(Mask, layout, rules, area);
        var start = region.Start;
        double spare = -rules.DoubleExcess(standing.Doubles, standing.Clues);
        double now = start
            .Positions()
            .Sum(at =>
                (start[at].IsDouble && region.Layout[at] == Cell.Free ? 1 : 0)
                    - (start[at].IsClue ? rules.LargestDoubleShare : 0));
        return region with
        {
            DoubleAllowance = Math.Max(
                now + spare * region.Context.Size / Mask.Bounds.Size,
                Math.Min(region.DoubleAllowance, now + spare)),
        };
    }

    /// <summary>
    /// Takes over each patch that an island has changed, unless the page gets worse. Where other results have changed the mask
    /// meanwhile, the patches in which it differs from this one get their chance too. So regions may overlap, and results be old.
    /// </summary>
    internal void Graft(Region region, Grid result)
    {
        var corner = region.Context.Corner;
        bool Differs(Position at) => region.Layout[at] == Cell.Free && result[at] != Mask[at + corner];
        List<List<(Position At, Cell Cell)>> Refused(Func<Position, bool> belongs) =>
            Groups.Within(PatchReach, result, belongs).Select(patch => patch.ConvertAll(at => (at + corner, result[at]))).ToList()
                .FindAll(patch => !TryPatch(patch));

        bool isOld = !Mask.Crop(region.Context).Codes.SequenceEqual(region.Start.Codes);
        var refused = Refused(at => Differs(at) && result[at] != region.Start[at]);
        if (isOld && refused.Count > 0)
            refused = Refused(Differs);
        if (refused.Count > 1)
            TryPatch([.. refused.SelectMany(patch => patch)]);
    }

    /// <summary>
    /// Changes some cells, if that adds no flaw, parts no letters, and the flaws and penalty after it are wanted.
    /// </summary>
    public bool TryPatch(List<(Position At, Cell Cell)> patch, Func<int, double, bool> isWanted)
    {
        var context = Surroundings.Of(Mask, Area.Around(patch.ConvertAll(change => change.At)));
        Grid before = Mask.Crop(context), after = before.Clone();
        patch.ForEach(change => after[change.At - context.Corner] = change.Cell);

        var changed = standing.Replacing(Standing.Of(Scorer.Score(before, rules)), Standing.Of(Scorer.Score(after, rules)));
        int flaws = changed.Flaws + SurplusDoubles(changed);
        if (flaws > Flaws || !isWanted(flaws, changed.Penalty) || !StaysConnected(before, after))
            return false;

        patch.ForEach(change => Mask[change.At] = change.Cell);
        standing = changed;
        return true;
    }

    /// <summary>
    /// Replaces the mask, for the thesis's algorithms, which go by the penalty alone and need not keep letters connected.
    /// </summary>
    public void Replace(Region region, Grid result)
    {
        region.Paste(result, Mask);
        standing = Standing.Of(Scorer.Score(Mask, rules));
    }

    /// <summary>The places of the flaws in an area and directly around it.</summary>
    internal List<Position> FlawsNear(Area area)
    {
        if (standing.Flaws == 0)
            return [];
        var context = Surroundings.Of(Mask, area);
        return [.. Scorer.Score(Mask.Crop(context), rules).Flaws.Where(Standing.IsLocal)
            .Select(flaw => flaw.At + context.Corner).Where(area.Grow(1).Contains)];
    }

    /// <summary>Whether every piece of letters after a change holds all that is left of one or more pieces before it.</summary>
    private static bool StaysConnected(Grid before, Grid after)
    {
        var pieces = Groups.BySides(after, at => after[at].IsLetter).ToList();
        if (pieces.Count == 1)
            return true;

        int[] pieceOf = new int[after.Bounds.Size];
        foreach (var (number, piece) in pieces.Index())
            piece.ForEach(at => pieceOf[after.IndexOf(at)] = number);
        return pieces.TrueForAll(piece => piece.Exists(at => before[at].IsLetter))
            && Groups.BySides(before, at => before[at].IsLetter)
                .All(piece => piece.Where(at => after[at].IsLetter).DistinctBy(at => pieceOf[after.IndexOf(at)]).Count() <= 1);
    }

    private bool TryPatch(List<(Position At, Cell Cell)> patch) =>
        TryPatch(patch, (flaws, penalty) => flaws < Flaws || penalty <= Penalty);

    private int SurplusDoubles(Standing page) => Math.Max(0, (int)Math.Ceiling(rules.DoubleExcess(page.Doubles, page.Clues)));

    /// <summary>
    /// The parts of a score that add up over a page, so that a change in a piece of it is the change in the whole.
    /// </summary>
    private readonly record struct Standing(double Penalty, int Flaws, int Clues, int Doubles)
    {
        public static Standing Of(Score score) =>
            new(score.Penalty, score.Flaws.Count(IsLocal), score.ClueCells, score.DoubleCells);

        public static bool IsLocal(Flaw flaw) => flaw.Kind is not (FlawKind.CutOffLetters or FlawKind.TooManyDoubleCells);

        public Standing Replacing(Standing old, Standing fresh) => new(
            Math.Round(Penalty - old.Penalty + fresh.Penalty, 2),
            Flaws - old.Flaws + fresh.Flaws,
            Clues - old.Clues + fresh.Clues,
            Doubles - old.Doubles + fresh.Doubles);
    }
}
