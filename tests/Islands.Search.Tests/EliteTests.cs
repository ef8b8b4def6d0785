using CsCheck;
using Islands.Search.Memetic;
using Islands.Search.Regions;

namespace Islands.Search.Tests;

public class EliteTests
{
    [Fact]
    public void Grafts_of_overlapping_and_old_regions_keep_an_exact_score_and_never_make_the_page_worse()
    {
        var anyRules = Gen.OneOf(Searches.AnyRules, Gen.Const(Rules.SingleClues));
        var samples = Gen.Select(Generators.Layouts(45), anyRules, Gen.Int[0, int.MaxValue]);
        samples.ForAll(40, sample =>
        {
            var (layout, rules, seed) = sample;
            var elite = Elite.OfRandomMask(layout, rules, (ulong)seed);
            var rng = new Rng((ulong)seed);

            // Two regions are out at any time, so each result is older than the mask that it is grafted into.
            var regionsOut = new Queue<Region>();
            regionsOut.Enqueue(CutAtRandom(elite, rng));
            regionsOut.Enqueue(CutAtRandom(elite, rng));
            for (int graft = 0; graft < 12; graft++)
            {
                var region = regionsOut.Dequeue();
                if (region.Layout.Count(Cell.Free) > 0)
                {
                    var result = Improve(region, rules, rng.Next());
                    GraftAndCheck(elite, region, result, layout, rules, triesWhole: graft % 2 == 0);
                }

                regionsOut.Enqueue(CutAtRandom(elite, rng));
            }
        });
    }

    [Fact]
    public void A_result_is_taken_whole_only_while_its_region_is_as_it_was_cut()
    {
        var elite = Elite.OfRandomMask(Generators.Page(30, 30), Rules.SingleClues, 1);
        var region = elite.Cut(elite.Mask.Bounds);
        var first = Improve(region, Rules.SingleClues, 1);
        var second = Improve(region, Rules.SingleClues, 2);

        Assert.True(elite.TryGraftWhole(region, first));
        Assert.False(elite.TryGraftWhole(region, second));
        Assert.Equal(first.Codes, elite.Mask.Crop(region.Context).Codes);
    }

    [Fact]
    public void A_region_does_not_grow_with_the_page()
    {
        var elite = Elite.OfRandomMask(Generators.Page(400, 400), Rules.SingleClues, 1);
        var region = elite.Cut(new Area(200, 200, 30, 30));
        Assert.Equal(900, region.Layout.Count(Cell.Free));
        Assert.InRange(region.Context.Size, 900, 80 * 80);
    }

    [Fact]
    public void A_better_result_that_cuts_letters_off_is_refused()
    {
        var elite = new Elite(Generators.Page(19, 1), Rules.SingleClues, GridText.Parse("1000000000000000000"));
        elite.Graft(elite.Cut(elite.Mask.Bounds), GridText.Parse("1000000001000000000"));
        Assert.Equal(18, elite.Mask.Count(Cell.Letter));
    }

    [Fact]
    public void A_draft_in_pieces_is_joined_up()
    {
        var draft = GridText.Parse("1001000\n1001000");
        var elite = new Elite(Generators.Page(7, 2), Rules.SingleClues, draft);
        var score = Scorer.Score(elite.Mask, Rules.SingleClues);
        Assert.DoesNotContain(score.Flaws, flaw => flaw.Kind == FlawKind.CutOffLetters);
    }

    [Fact]
    public void Every_round_of_tiles_covers_the_page_and_the_cuts_move()
    {
        var layout = Generators.Page(130, 90);
        var tiling = new Regions.Tiling(layout, new Rng(1));
        HashSet<int> cuts = [];
        for (int round = 0; round < 5; round++)
        {
            HashSet<Position> covered = [];
            int tileCount = 0;
            while (covered.Count < layout.Bounds.Size)
            {
                var tile = tiling.Next(islands: 2);
                tileCount++;
                covered.UnionWith(tile.Positions());
                cuts.Add(tile.Left);
                Assert.InRange(tileCount, 1, 12);
            }
        }

        Assert.InRange(cuts.Count, 10, 20);
    }

    private static Region CutAtRandom(Elite elite, Rng rng)
    {
        var page = elite.Mask.Bounds;
        int row = rng.Below(page.Height);
        int column = rng.Below(page.Width);
        int radius = rng.Between(1, 9);
        return elite.Cut(new Area(row, column, 1, 1).Grow(radius).Intersect(page));
    }

    private static Grid Improve(Region region, Rules rules, ulong seed)
    {
        const int Moves = 20_000;
        var search = new IslandSearch(region.Layout, rules, Effort.ForRegion(100, Moves), seed, region.Allowances);
        return search.Work(region.Start, Budget.OfMoves(Moves));
    }

    /// <summary>Grafts a result, and compares the elite's running score with the plain scorer's.</summary>
    private static void GraftAndCheck(
        Elite elite, Region region, Grid result, Grid layout, Rules rules, bool triesWhole)
    {
        var pageRules = rules.AllowingCluesOf(layout);
        var rankBefore = (elite.Flaws, elite.Penalty);
        int cutOffBefore = CountCutOffPieces(Scorer.Score(elite.Mask, pageRules));

        if (!triesWhole || !elite.TryGraftWhole(region, result))
            elite.Graft(region, result);

        var score = Scorer.Score(elite.Mask, pageRules);
        int cutOff = CountCutOffPieces(score);
        Assert.Equal(score.Penalty, elite.Penalty, tolerance: 0.001);
        Assert.Equal(score.Flaws.Count == cutOff, elite.Flaws == 0);
        Assert.True((elite.Flaws, elite.Penalty).CompareTo(rankBefore) <= 0);
        Assert.InRange(cutOff, 0, cutOffBefore);
        Assert.True(elite.Mask.Completes(layout));
    }

    private static int CountCutOffPieces(Score score) => score.Flaws.Count(flaw => flaw.Kind == FlawKind.CutOffLetters);
}
