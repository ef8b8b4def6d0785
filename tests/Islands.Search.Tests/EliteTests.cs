using CsCheck;
using Islands.Search.Memetic;
using Islands.Search.Regions;

namespace Islands.Search.Tests;

public class EliteTests
{
    [Fact]
    public void Grafts_of_overlapping_and_old_regions_keep_an_exact_score_and_never_make_the_page_worse() =>
        Gen.Select(Generators.Layouts(45), Gen.OneOf(Searches.AnyRules, Gen.Const(Rules.SingleClues)), Gen.Int[0, int.MaxValue])
            .ForAll(40, sample =>
            {
                var (layout, rules, seed) = sample;
                var (elite, rng) = (Elite.OfRandomMask(layout, rules, (ulong)seed), new Rng((ulong)seed));
                Score Whole() => Scorer.Score(elite.Mask, rules.AllowingCluesOf(layout));
                int CutOff() => Whole().Flaws.Count(flaw => flaw.Kind == FlawKind.CutOffLetters);
                Region Cut() =>
                    elite.Cut(
                        new Area(rng.Below(layout.Height), rng.Below(layout.Width), 1, 1)
                            .Grow(rng.Between(1, 9))
                            .Intersect(layout.Bounds));

                var held = new Queue<Region>([Cut(), Cut()]);
                for (int graft = 0; graft < 12; graft++, held.Enqueue(Cut()))
                {
                    if (held.Dequeue() is var region && region.Layout.Count(Cell.Free) == 0)
                        continue;
                    var (before, cutOff) = ((elite.Flaws, elite.Penalty), CutOff());
                    elite.Graft(
                        region,
                        new IslandSearch(
                            region.Layout,
                            rules,
                            Effort.ForRegion(100, 20_000),
                            rng.Next(),
                            region.Allowances).Work(region.Start, Budget.OfMoves(20_000)));

                    Assert.Equal(Whole().Penalty, elite.Penalty, tolerance: 0.001);
                    Assert.Equal(Whole().Flaws.Count == CutOff(), elite.Flaws == 0);
                    Assert.True((elite.Flaws, elite.Penalty).CompareTo(before) <= 0);
                    Assert.InRange(CutOff(), 0, cutOff);
                    Assert.True(elite.Mask.Completes(layout));
                }
            });

    [Fact]
    public void A_region_does_not_grow_with_the_page()
    {
        var region = Elite.OfRandomMask(Generators.Page(400, 400), Rules.SingleClues, 1).Cut(new Area(200, 200, 30, 30));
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
    public void A_draft_in_pieces_is_joined_up() =>
        Assert.DoesNotContain(
            Scorer
                .Score(
                    new Elite(Generators.Page(7, 2), Rules.SingleClues, GridText.Parse("1001000\n1001000")).Mask,
                    Rules.SingleClues)
                .Flaws,
            flaw => flaw.Kind == FlawKind.CutOffLetters);

    [Fact]
    public void Every_round_of_tiles_covers_the_page_and_the_cuts_move()
    {
        var layout = Generators.Page(130, 90);
        var tiling = new Regions.Tiling(layout, new Rng(1));
        HashSet<int> cuts = [];
        for (int round = 0; round < 5; round++)
        {
            HashSet<Position> covered = [];
            for (int tiles = 0; covered.Count < layout.Bounds.Size; tiles++)
            {
                var tile = tiling.Next(islands: 2);
                covered.UnionWith(tile.Positions());
                cuts.Add(tile.Left);
                Assert.InRange(tiles, 0, 11);
            }
        }

        Assert.InRange(cuts.Count, 10, 20);
    }
}
