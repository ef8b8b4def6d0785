using CsCheck;

namespace Islands.Masks.Tests;

public class ScorerTests
{
    [Fact]
    public void Local_penalties_sum_to_the_penalty() =>
        Gen.Select(Generators.Masks(12), Generators.AnyRules)
            .ForAll(300, sample =>
            {
                var score = Scorer.Score(sample.Item1, sample.Item2);
                Assert.Equal(score.Penalty, score.LocalPenalty.Sum(), tolerance: 0.001);
            });

    [Fact]
    public void Transposing_a_mask_keeps_its_score() =>
        Generators
            .Masks(12)
            .ForAll(200, mask =>
            {
                var turned = new Grid(mask.Height, mask.Width, Cell.Letter);
                foreach (var at in mask.Positions())
                {
                    turned[new(at.Column, at.Row)] = mask[at].IsClue
                        ? Cell.Parse(string.Concat(mask[at].ToString().Select(digit => "215634"[digit - '1']))).Value
                        : mask[at];
                }

                Score one = Scorer.Score(mask, Rules.Unlimited),
                    other = Scorer.Score(turned, Rules.Unlimited);
                Assert.Equal((one.Penalty, one.Violations, one.IsClean), (other.Penalty, other.Violations, other.IsClean));
            });

    [Theory]
    [InlineData("1 0 0 # 0", FlawKind.UncoveredLetter, 0, 4)]
    [InlineData("1 0 0 1 0", FlawKind.WordUnderTwoLetters, 0, 3)]
    [InlineData("5 #\n0 0\n6 #", FlawKind.OverlappedLetter, 1, 0)]
    [InlineData("# 5 #\n0 0 0", FlawKind.OpenStart, 0, 1)]
    [InlineData("1 0 0\n1 0 0", FlawKind.UncluedLetter, 0, 1)]
    [InlineData("1 0 0 0 1 0 0", FlawKind.CutOffLetters, 0, 5)]
    public void A_flaw_is_reported_at_its_cell(string mask, FlawKind kind, int row, int column) =>
        Assert.Contains(new Flaw(kind, new(row, column)), Scorer.Score(GridText.Parse(mask), Rules.Unlimited).Flaws);

    [Theory]
    [InlineData("""{"clueCells": ["1", "2"]}""", FlawKind.ForbiddenClueCell, 1)]
    [InlineData("""{"shortestWord": 4}""", FlawKind.WordTooShort, 5)]
    [InlineData("""{"longestWord": 3}""", FlawKind.WordTooLong, 1)]
    [InlineData("""{"largestCluster": 1}""", FlawKind.ClusterTooLarge, 1)]
    public void Each_breach_of_a_limit_is_reported_and_leaves_the_mask_clean(string limits, FlawKind kind, int breaches)
    {
        var score = Scorer.Score(GridText.Parse(Samples.Clean), RulesText.Parse($$"""{"version": 1, "limits": {{limits}} }"""));
        Assert.Equal(Enumerable.Repeat(kind, breaches), score.Flaws.Select(flaw => flaw.Kind));
        Assert.True(score.IsClean);
        Assert.False(score.IsAcceptable);
    }

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(0.49, false)]
    public void The_share_of_double_cells_may_be_reached_but_not_passed(double share, bool isAcceptable) =>
        Assert.Equal(
            isAcceptable,
            Scorer
                .Score(GridText.Parse("# 2 #\n15 0 0\n0 0 #"), Rules.DoubleClues with { LargestDoubleShare = share })
                .IsAcceptable);

    [Fact]
    public void Each_clue_cell_can_have_a_price()
    {
        var mask = GridText.Parse(Samples.Clean);
        var priced = RulesText.Parse("""{"version": 1, "penalties": {"perClueCell": 10}}""");
        Assert.Equal(Scorer.Score(mask, Rules.SingleClues).Penalty + 6 * 10, Scorer.Score(mask, priced).Penalty, tolerance: 1e-6);
    }
}
