using Islands.Masks.Scoring;
using Islands.Search.Mixing;
using Patch = System.Collections.Generic.List<(Islands.Masks.Position At, Islands.Masks.Cell Cell)>;

namespace Islands.Search.Regions;

/// <summary>
/// The best mask of the whole page. Regions are cut from it, and the islands' results are grafted back patch by patch.
/// A patch is a group of changed cells that lie close together. Only its <see cref="Surroundings"/> are scored, so a
/// graft takes the same time on a page of any size. The letters are connected from the start and stay connected.
/// </summary>
internal sealed class Elite
{
    /// <summary>Changed cells at most this many rows and columns apart are accepted or refused together.</summary>
    private const int PatchReach = 2;

    private readonly Grid layout;
    private readonly MixPull? pull;

    /// <summary>The number of cells that are not cut out.</summary>
    private readonly int cellCount;

    private Rules rules;
    private AdditiveScore score;

    /// <summary>The points that the pull of the mix has added, summed over all accepted patches.</summary>
    private double mixPoints;

    /// <summary>Starts from a mask that completes the layout.</summary>
    public Elite(Grid layout, Rules rules, Grid start, MixPull? pull = null)
    {
        this.layout = layout;
        this.rules = rules.AllowingCluesOf(layout);
        this.pull = pull;
        cellCount = layout.Bounds.Size - layout.Count(Cell.CutOut);

        Mask = start.Clone();
        Bridges.Build(Mask, layout);
        score = AdditiveScore.Of(Mask, this.rules);
    }

    /// <summary>The live mask, which a graft changes in place.</summary>
    public Grid Mask { get; }

    public double Penalty => score.Penalty;

    public int Flaws => CountFlaws(score);

    /// <summary>The penalty plus the points from the pull of the mix. Only changes in it are meaningful.</summary>
    public double Cost => Penalty + mixPoints;

    /// <summary>A placeholder until the first results are in.</summary>
    public static Elite OfRandomMask(Grid layout, Rules rules, ulong seed, MixPull? pull = null) =>
        new(layout, rules, RandomMask.Of(layout, rules, new Rng(seed)), pull);

    /// <summary>
    /// Judges later patches by other penalties. From then on, only changes in <see cref="Penalty"/> are meaningful.
    /// </summary>
    public void Reprice(Rules priced) => rules = priced with { ClueCells = rules.ClueCells };

    /// <summary>Cuts out a region whose allowances reflect the clue and double cells that the page can spare.</summary>
    public Region Cut(Area area)
    {
        var region = Region.Of(Mask, layout, rules, pull, area);
        var start = region.Start;
        int clues = Region.CountClueCells(start);
        int freeDoubles = score.DoubleCells == 0
            ? 0
            : start.Positions().Count(at => start[at].IsDouble && region.Layout[at] == Cell.Free);

        double doubleAllowance = AllowanceFor(
            region,
            ownAllowance: region.Allowances.DoubleAllowance,
            currentExcess: rules.DoubleExcess(freeDoubles, clues),
            spareOnPage: -rules.DoubleExcess(score.DoubleCells, score.ClueCells));
        double clueAllowance = AllowanceFor(
            region,
            ownAllowance: region.Allowances.ClueAllowance,
            currentExcess: rules.ClueExcess(clues, clues + start.Count(Cell.Letter)),
            spareOnPage: -rules.ClueExcess(score.ClueCells, cellCount));

        var allowances = region.Allowances with { DoubleAllowance = doubleAllowance, ClueAllowance = clueAllowance };
        return region with { Allowances = allowances };
    }

    /// <summary>
    /// Accepts each patch that an island has changed, unless it makes the page worse. Regions may overlap, and a result
    /// may be older than the mask.
    /// </summary>
    internal void Graft(Region region, Grid result)
    {
        bool DiffersFromMask(Position at) =>
            region.Layout[at] == Cell.Free && result[at] != Mask[at + region.Context.Corner];
        bool IsNewChange(Position at) => DiffersFromMask(at) && result[at] != region.Start[at];

        // Step 1: try each of the island's own changes.
        bool maskChangedSinceCut = !Mask.Crop(region.Context).Codes.SequenceEqual(region.Start.Codes);
        var refused = ApplyEach(FindPatches(region, result, IsNewChange), region.Part);

        // Step 2: a change may clash with results that came in meanwhile, so also try it with those undone.
        if (maskChangedSinceCut && refused.Count > 0)
            refused = ApplyEach(FindPatches(region, result, DiffersFromMask), region.Part);

        // Step 3: patches that fail one by one may still succeed together.
        if (refused.Count > 1)
            TryPatch([.. refused.SelectMany(patch => patch)], region.Part, IsNoWorse);
    }

    /// <summary>
    /// Accepts all of an island's changes at once, unless that makes the page worse or the region's free cells have
    /// changed meanwhile. Where the changes lie all over a region, this takes far less scoring than a graft.
    /// </summary>
    internal bool TryGraftWhole(Region region, Grid result)
    {
        var current = Mask.Crop(region.Context);
        Patch changes = [];
        foreach (var at in result.Positions())
        {
            if (region.Layout[at] != Cell.Free)
                continue;
            if (current[at] != region.Start[at])
                return false;
            if (current[at] != result[at])
                changes.Add((at + region.Context.Corner, result[at]));
        }

        return changes.Count == 0 || TryPatch(changes, region.Part, IsNoWorse);
    }

    /// <summary>Changes some cells, if that adds no flaw, cuts off no letters and is wanted by the caller.</summary>
    /// <param name="patch">The positions on the page, each with its new cell.</param>
    /// <param name="part">The part of the page in which the mix is judged.</param>
    /// <param name="isWanted">Is given the <see cref="Flaws"/> and the <see cref="Cost"/> after the change.</param>
    public bool TryPatch(Patch patch, Area part, Func<int, double, bool> isWanted)
    {
        var changedArea = Area.Around(patch.ConvertAll(change => change.At));
        var context = Surroundings.Of(Mask, changedArea, rules);
        var before = Mask.Crop(context);
        var after = before.Clone();
        foreach (var (at, cell) in patch)
            after[at - context.Corner] = cell;

        var newScore = score.Replacing(AdditiveScore.Of(before, rules), AdditiveScore.Of(after, rules));
        int newFlaws = CountFlaws(newScore);
        if (newFlaws > Flaws)
            return false;

        double newMixPoints = mixPoints + ChangeInMixPoints(part, before, after);
        if (!isWanted(newFlaws, newScore.Penalty + newMixPoints))
            return false;
        if (!LetterPieces.StayConnected(before, after))
            return false;

        foreach (var (at, cell) in patch)
            Mask[at] = cell;
        score = newScore;
        mixPoints = newMixPoints;
        return true;
    }

    /// <summary>
    /// Pastes a result in unchecked. This is for the thesis's algorithms, which go by the penalty alone and need not
    /// keep the letters connected.
    /// </summary>
    public void Replace(Region region, Grid result)
    {
        region.Paste(result, Mask);
        score = AdditiveScore.Of(Mask, rules);
    }

    /// <summary>The positions of the flaws in an area and directly around it.</summary>
    internal List<Position> FlawsNear(Area area)
    {
        if (score.LocalFlaws == 0)
            return [];

        var context = Surroundings.Of(Mask, area, rules);
        var part = Mask.Crop(context);
        var nearby = area.Grow(1);
        return AdditiveScorer.FlawPlaces(part, rules)
            .Select(at => at + context.Corner)
            .Where(nearby.Contains)
            .ToList();
    }

    /// <summary>
    /// By how many cells a region may exceed a limit on a share. It may use its proportional part of what the page can
    /// spare or, if that is more, as much of it as it needs to reach the share by itself.
    /// </summary>
    private double AllowanceFor(Region region, double ownAllowance, double currentExcess, double spareOnPage)
    {
        double proportional = currentExcess + spareOnPage * region.Context.Size / Mask.Bounds.Size;
        double upToOwnShare = Math.Min(ownAllowance, currentExcess + spareOnPage);
        return Math.Max(proportional, upToOwnShare);
    }

    /// <summary>Groups the selected cells of a result into patches, with their positions on the page.</summary>
    private static List<Patch> FindPatches(Region region, Grid result, Func<Position, bool> isSelected)
    {
        List<Patch> patches = [];
        foreach (var group in Groups.Within(PatchReach, result, isSelected))
            patches.Add(group.ConvertAll(at => (at + region.Context.Corner, result[at])));
        return patches;
    }

    /// <summary>Applies each patch that leaves the page no worse, and returns the others.</summary>
    private List<Patch> ApplyEach(List<Patch> patches, Area part)
    {
        List<Patch> refused = [];
        foreach (var patch in patches)
        {
            if (!TryPatch(patch, part, IsNoWorse))
                refused.Add(patch);
        }

        return refused;
    }

    private bool IsNoWorse(int newFlaws, double newCost) => newFlaws < Flaws || newCost <= Cost;

    private double ChangeInMixPoints(Area part, Grid before, Grid after)
    {
        if (pull is null)
            return 0;

        int[] current = Census.Of(Mask, part);
        int[] change = Census.Sum(Census.Of(after, after.Bounds), Census.Of(before, before.Bounds), times: -1);
        return pull.Points(Census.Sum(current, change)) - pull.Points(current);
    }

    /// <summary>Each double cell or clue cell beyond the page's limit counts as one more flaw.</summary>
    private int CountFlaws(AdditiveScore page)
    {
        int surplusDoubles = Math.Max(0, (int)Math.Ceiling(rules.DoubleExcess(page.DoubleCells, page.ClueCells)));
        int surplusClues = Math.Max(0, (int)Math.Ceiling(rules.ClueExcess(page.ClueCells, cellCount)));
        return page.LocalFlaws + surplusDoubles + surplusClues;
    }
}
