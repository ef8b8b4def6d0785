using CsCheck;

namespace Islands.Masks.Tests;

public class ScorerTests
{
    [Fact]
    public void Local_penalties_sum_to_the_penalty() =>
        Gen.Select(Generators.Masks(12), Generators.AnyRules)
            .ForAll(300, sample =>
            {
                var (mask, rules) = sample;
                var score = Scorer.Score(mask, rules);
                Assert.Equal(score.Penalty, score.LocalPenalty.Sum(), tolerance: 0.001);
            });

    [Fact]
    public void Transposing_a_mask_keeps_its_score() => Generators.Masks(12).ForAll(200, mask =>
    {
        var transposed = new Grid(mask.Height, mask.Width, Cell.Letter);
        foreach (var at in mask.Positions())
            transposed[new(at.Column, at.Row)] = Transposed(mask[at]);

        var before = Scorer.Score(mask, Rules.Unlimited);
        var after = Scorer.Score(transposed, Rules.Unlimited);
        Assert.Equal(before.Penalty, after.Penalty);
        Assert.Equal(before.Violations, after.Violations);
        Assert.Equal(before.IsClean, after.IsClean);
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
        var rules = RulesText.Parse($$"""{"version": 1, "limits": {{limits}} }""");
        var score = Scorer.Score(GridText.Parse(Samples.Clean), rules);
        Assert.Equal(Enumerable.Repeat(kind, breaches), score.Flaws.Select(flaw => flaw.Kind));
        Assert.True(score.IsClean);
        Assert.False(score.IsAcceptable);
    }

    [Theory]
    [InlineData(0.5, true)]
    [InlineData(0.49, false)]
    public void The_share_of_double_cells_may_be_reached_but_not_passed(double share, bool isAcceptable)
    {
        var mask = GridText.Parse("# 2 #\n15 0 0\n0 0 #");
        var rules = Rules.DoubleClues with { LargestDoubleShare = share };
        Assert.Equal(isAcceptable, Scorer.Score(mask, rules).IsAcceptable);
    }

    [Fact]
    public void Each_clue_cell_can_have_a_price()
    {
        var mask = GridText.Parse(Samples.Clean);
        var priced = RulesText.Parse("""{"version": 1, "penalties": {"perClueCell": 10}}""");
        double unpriced = Scorer.Score(mask, Rules.SingleClues).Penalty;
        Assert.Equal(unpriced + 6 * 10, Scorer.Score(mask, priced).Penalty, tolerance: 1e-6);
    }

    private static Cell Transposed(Cell cell)
    {
        // The mirror images of arrows 1 to 6.
        const string Mirrored = "215634";
        if (!cell.IsClue)
            return cell;
        return Cell.Parse(string.Concat(cell.ToString().Select(digit => Mirrored[digit - '1']))).Value;
    }
}
