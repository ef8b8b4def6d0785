using CsCheck;
using Islands.Masks.Scoring;
using Islands.Search.Annealing;
using Islands.Search.Mixing;
using Islands.Search.Regions;

namespace Islands.Search.Tests;

public class MixTests
{
    [Fact]
    public void After_any_moves_a_region_of_a_board_feels_the_pull_that_the_page_does() =>
        Gen.Select(Generators.Layouts(24), Gen.ULong).ForAll(40, sample =>
        {
            var (layout, seed) = sample;
            var rng = new Rng(seed);
            var rules = Rules.DoubleClues;
            var pull = MixPull.Of(Mix.Of(shortest: 3, [20, 30, 25], rng.Fraction(), rng.Fraction()), scale: 1);
            var mask = Elite.OfRandomMask(layout, rules, rng.Next()).Mask;
            pull = pull.After(Census.Of(mask, mask.Bounds), share: 1, scale: 1);
            var centre = new Area(rng.Below(layout.Height), rng.Below(layout.Width), 1, 1);
            var area = centre.Grow(4).Intersect(layout.Bounds);
            var region = Region.Of(mask, layout, rules, pull, area);
            var board = new Board(new PaddedLayout(region.Layout, rules, region.Allowances));
            var plain = new Board(new PaddedLayout(region.Layout, rules));
            double Unexplained()
            {
                region.Paste(board.ToMask(), mask);
                plain.Follow(board);
                return (board.Tally - plain.Tally).Penalty / 100.0 - pull.Points(Census.Of(mask, mask.Bounds));
            }

            board.Load(region.Start);
            double offset = Unexplained();
            for (int round = 0; round < 5; round++)
            {
                new Annealer(board.Padded, rng.Next())
                    .Anneal(board, board.Padded.FreeCells, Schedule.Reheating, 1000, Budget.OfMoves(1000));
                Assert.Equal(offset, Unexplained(), tolerance: 2);
            }
        });

    [Theory]
    [InlineData("""{"version": 1, "mix": {"wordLengths": {"2": 0.1, "3": 0.25, "8": 0.1}}}""", 45, 40)]
    [InlineData("""{"version": 1, "mix": {"crossed": 0.68}}""", 18, 18)]
    [InlineData("""{"version": 1, "preset": "double", "mix": {"doubles": 0.2}}""", 18, 18)]
    [InlineData("""{"version": 1, "preset": "french"}""", 45, 32)]
    public async Task A_mix_is_held_against_the_penalties_in_every_part_of_a_page(string file, int width, int height)
    {
        var (page, rules) = await GenerateAsync(file, width, height);
        var distance = MixDistance.Of(rules.Mix, [page.Mask], new MaskStatistics([page.Score]));
        Assert.InRange(distance.Lengths, 0, 0.08);
        Assert.InRange(distance.WorstPart?.Lengths ?? 0, 0, 0.14);
        Assert.InRange(distance.Actual.Crossed - rules.Mix.Crossed ?? 0, -0.03, 0.03);
        Assert.InRange(distance.Actual.Doubles - rules.Mix.Doubles ?? 0, -0.08, 0.08);
    }

    [Theory]
    [InlineData("double", "\"longestChain\": 2", 16)]
    [InlineData("double", "\"longestChain\": 3, \"longestUncrossed\": 1", 40)]
    [InlineData("single", "\"largestClueShare\": 0.22", 16)]
    [InlineData("single", "\"largestClueShare\": 0.22", 40)]
    public async Task Limits_are_kept_that_the_preset_alone_would_breach(string preset, string limits, int side)
    {
        var (_, rules) =
            await GenerateAsync($$"""{"version": 1, "preset": "{{preset}}", "limits": { {{limits}} } }""", side, side);
        var (free, _) = await GenerateAsync($$"""{"version": 1, "preset": "{{preset}}"}""", side, side);
        Assert.Contains(Scorer.Score(free.Mask, rules).Flaws, flaw => flaw.IsBreach);
    }

    [Fact]
    public async Task Seeds_give_different_masks_of_a_page_whose_optimum_is_easy_to_find()
    {
        List<Grid> masks = [];
        for (ulong seed = 1; seed <= 6; seed++)
        {
            var request = new PageRequest(Generators.Page(13, 13)) { Seed = seed, Moves = 4_000_000 };
            var mask = (await new Generator { Islands = 1 }.GenerateAsync(request)).Mask;
            Assert.All(masks, earlier => Assert.InRange(earlier.DistanceTo(mask), 17, 169));
            masks.Add(mask);
        }
    }

    private static async Task<(GeneratedPage Page, Rules Rules)> GenerateAsync(string file, int width, int height)
    {
        var request = new PageRequest(Generators.Page(width, height)) { Rules = RulesText.Parse(file), Seed = 1 };
        var page = await new Generator { Islands = 1 }.GenerateAsync(request with { Moves = 4000L * width * height });
        Assert.Empty(page.Score.Flaws);
        return (page, request.Rules);
    }
}
