using Islands.Masks.Scoring;
using Islands.Puzzles.Lists;
using Islands.Search.Mixing;

namespace Islands.Search.Regions;

/// <summary>
/// The best mask of the whole page. Regions are cut from it and grafted back, at a cost that depends on the region alone.
/// Its letters are connected from the start and stay so.
/// </summary>
internal sealed class Elite
{
    /// <summary>Changed cells this close together stand or fall together.</summary>
    private const int PatchReach = 2;

    private readonly Grid layout;
    private readonly MixPull? pull;
    private readonly int cells;
    private Rules rules;
    private Standing standing;
    private double pulled;

    /// <summary>Starts from a mask that completes the layout.</summary>
    public Elite(Grid layout, Rules rules, Grid start, MixPull? pull = null)
    {
        (this.pull, cells) = (pull, layout.Bounds.Size - layout.Count(Cell.CutOut));
        (this.layout, this.rules, Mask) = (layout, rules.AllowingCluesOf(layout), start.Clone());
        Bridges.Build(Mask, layout);
        standing = Standing.Of(Scorer.Score(Mask, this.rules));
    }

    /// <summary>The live mask, which a graft changes in place.</summary>
    public Grid Mask { get; }

    public double Penalty => standing.Penalty;

    public int Flaws => standing.Flaws + Surplus(standing);

    /// <summary>The penalty, plus what the pull of the mix has added with each patch. Only changes in it mean anything.</summary>
    public double Cost => Penalty + pulled;

    /// <summary>A placeholder until the first results are in.</summary>
    public static Elite OfRandomMask(Grid layout, Rules rules, ulong seed, MixPull? pull = null) =>
        new(layout, rules, RandomMask.Of(layout, rules, new Rng(seed)), pull);

    /// <summary>
    /// Judges later patches by other penalties. From then on, only changes in <see cref="Penalty"/> mean anything.
    /// </summary>
    public void Reprice(Rules priced) => rules = priced with { ClueCells = rules.ClueCells };

    public Region Cut(Area area)
    {
        // The region may use its part of the cells that the page has to spare, or all it needs to reach its own share.
        var region = Region.Of(Mask, layout, rules, pull, area);
        double Allowance(double own, double now, double spare) =>
            Math.Max(now + spare * region.Context.Size / Mask.Bounds.Size, Math.Min(own, now + spare));
        var start = region.Start;
        int clues = start.Positions().Count(at => start[at].IsClue);
        int doubles = start.Positions().Count(at => start[at].IsDouble && region.Layout[at] == Cell.Free);
        return region with
        {
            Allowances = region.Allowances with
            {
                DoubleAllowance = Allowance(
                    region.Allowances.DoubleAllowance,
                    rules.DoubleExcess(doubles, clues),
                    -rules.DoubleExcess(standing.Doubles, standing.Clues)),
                ClueAllowance = Allowance(
                    region.Allowances.ClueAllowance,
                    rules.ClueExcess(clues, clues + start.Count(Cell.Letter)),
                    -rules.ClueExcess(standing.Clues, cells)),
            },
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
                .FindAll(patch => !TryPatch(patch, region.Part));

        bool isOld = !Mask.Crop(region.Context).Codes.SequenceEqual(region.Start.Codes);
        var refused = Refused(at => Differs(at) && result[at] != region.Start[at]);
        if (isOld && refused.Count > 0)
            refused = Refused(Differs);
        if (refused.Count > 1)
            TryPatch([.. refused.SelectMany(patch => patch)], region.Part);
    }

    /// <summary>
    /// Changes some cells, if that adds no flaw, parts no letters, and the flaws and <see cref="Cost"/> after it are
    /// wanted. The mix is judged in the given part of the page.
    /// </summary>
    public bool TryPatch(List<(Position At, Cell Cell)> patch, Area part, Func<int, double, bool> isWanted)
    {
        var context = Surroundings.Of(Mask, Area.Around(patch.ConvertAll(change => change.At)), rules);
        Grid before = Mask.Crop(context), after = before.Clone();
        patch.ForEach(change => after[change.At - context.Corner] = change.Cell);

        var changed = standing.Replacing(Standing.Of(Scorer.Score(before, rules)), Standing.Of(Scorer.Score(after, rules)));
        int flaws = changed.Flaws + Surplus(changed);
        if (flaws > Flaws)
            return false;
        double pulledAfter = pulled + ChangeOfPull(part, before, after);
        if (!isWanted(flaws, changed.Penalty + pulledAfter) || !StaysConnected(before, after))
            return false;

        patch.ForEach(change => Mask[change.At] = change.Cell);
        (standing, pulled) = (changed, pulledAfter);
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
        var context = Surroundings.Of(Mask, area, rules);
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

    private bool TryPatch(List<(Position At, Cell Cell)> patch, Area part) =>
        TryPatch(patch, part, (flaws, cost) => flaws < Flaws || cost <= Cost);

    private double ChangeOfPull(Area part, Grid before, Grid after)
    {
        if (pull is null)
            return 0;
        int[] now = Census.Of(Mask, part);
        int[] change = Census.Sum(Census.Of(after, after.Bounds), Census.Of(before, before.Bounds), times: -1);
        return pull.Points(Census.Sum(now, change)) - pull.Points(now);
    }

    private int Surplus(Standing page) =>
        Math.Max(0, (int)Math.Ceiling(rules.DoubleExcess(page.Doubles, page.Clues)))
        + Math.Max(0, (int)Math.Ceiling(rules.ClueExcess(page.Clues, cells)));

    /// <summary>
    /// The parts of a score that add up over a page, so that a change in a piece of it is the change in the whole.
    /// </summary>
    private readonly record struct Standing(double Penalty, int Flaws, int Clues, int Doubles)
    {
        public static Standing Of(Score score) =>
            new(score.Penalty, score.Flaws.Count(IsLocal), score.ClueCells, score.DoubleCells);

        public static bool IsLocal(Flaw flaw) =>
            flaw.Kind is not (FlawKind.CutOffLetters or FlawKind.TooManyDoubleCells or FlawKind.TooManyClueCells);

        public Standing Replacing(Standing old, Standing fresh) => new(
            Math.Round(Penalty - old.Penalty + fresh.Penalty, 2),
            Flaws - old.Flaws + fresh.Flaws,
            Clues - old.Clues + fresh.Clues,
            Doubles - old.Doubles + fresh.Doubles);
    }
}
