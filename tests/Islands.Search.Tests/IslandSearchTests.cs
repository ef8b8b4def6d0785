using Islands.Search.Memetic;

namespace Islands.Search.Tests;

public class IslandSearchTests
{
    [Fact]
    public void The_same_seed_gives_the_same_mask_and_another_seed_a_clearly_different_one()
    {
        Grid Run(ulong seed) => Searches.Default(Generators.Page(14, 14), Rules.SingleClues, 3_000_000, seed);
        Assert.Equal(0, Run(1).DistanceTo(Run(1)));
        Assert.InRange(Run(1).DistanceTo(Run(2)), 30, 196);
    }

    [Theory]
    [InlineData("""{}""")]
    [InlineData("""{"shortestWord": 4, "longestWord": 7}""")]
    [InlineData("""{"largestCluster": 2}""")]
    [InlineData("""{"clueCells": [1, 2, 3, 5]}""")]
    [InlineData("""{"clueCells": [1, 2, 3, 4, 5, 6, 12, 15, 16, 23, 24, 35], "largestDoubleShare": 0.2}""")]
    [InlineData("""{"clueCells": [1, 2, 3, 4, 5, 6, 16, 24]}""")]
    public void The_result_is_clean_and_within_the_limits(string limits)
    {
        var rules = RulesText.Parse($$"""{"version": 1, "limits": {{limits}} }""");
        for (ulong seed = 1; seed <= 3; seed++)
        {
            var mask = Searches.Default(Generators.Page(15, 12), rules, 4_000_000, seed);
            Assert.Empty(Scorer.Score(mask, rules).Flaws);
        }
    }

    [Fact]
    public void A_notch_beside_cut_outs_is_cured_on_a_short_budget()
    {
        // The two cells that stick out can only be cured by a move that first makes things worse.
        var layout = GridText.Parse("""
            . . . . . . . . # # #
            . . . . . . . . . # #
            . . . . . . . . . . #
            . . . . . . . . . . #
            . . . . . . . . . . .
            . . . . . . . . . . .
            . . . . . . . . . . #
            . . . . . . . . . . #
            . . . . . . . . . . #
            . . . . . . . . . # #
            """);
        for (ulong seed = 1; seed <= 8; seed++)
        {
            var mask = Searches.Default(layout, Rules.SingleClues, 1_500_000, seed);
            Assert.Empty(Scorer.Score(mask, Rules.SingleClues).Flaws);
        }
    }

    [Fact]
    public void A_clean_draft_never_gets_worse()
    {
        var page = Generators.Page(16, 16);
        var draft = Searches.Default(page, Rules.SingleClues, 5_000_000);
        foreach (long moves in new[] { 1, 1000, 3_000_000 })
        {
            var mask = Searches.Default(page, Rules.SingleClues, moves, seed: 7, draft);
            var score = Scorer.Score(mask, Rules.SingleClues);
            Assert.True(score.IsClean);
            Assert.InRange(score.Penalty, 0, Scorer.Score(draft, Rules.SingleClues).Penalty);
        }
    }

    [Fact]
    public void Pins_taken_from_a_clean_mask_are_kept_and_completed()
    {
        var layout = Searches.Default(Generators.Page(14, 14), Rules.DoubleClues, 1_000_000);

        // About one cell in eight stays pinned.
        var rng = new Rng(3);
        foreach (var at in layout.Positions())
        {
            if (rng.Below(8) > 0)
                layout[at] = Cell.Free;
        }

        var mask = Searches.Default(layout, Rules.DoubleClues, 3_000_000, seed: 5);
        Assert.True(mask.Completes(layout));
        Assert.Empty(Scorer.Score(mask, Rules.DoubleClues).Flaws);
    }

    [Fact]
    public void A_target_ends_the_work_early()
    {
        var budget = Budget.OfMoves(1_000_000_000);
        var effort = new Effort(PopulationSize: 1, InitialAnnealMoves: 50_000, MovesPerCell: 5000);
        var search = new IslandSearch(Generators.Page(10, 10), Rules.SingleClues, effort, seed: 1);

        var mask = search.Work(elite: null, budget, target: 6000);

        Assert.InRange(Scorer.Score(mask, Rules.SingleClues).Penalty, 0, 6000);
        Assert.InRange(budget.MovesMade, 1, 10_000_000);
    }

    [Fact]
    public void A_modest_target_does_not_wait_for_the_population()
    {
        var budget = Budget.OfMoves(100_000_000);
        var effort = Effort.ForPage(freeCells: 400, totalMoves: 1e8, movesPerVisit: 8_000_000);
        var search = new IslandSearch(Generators.Page(20, 20), Rules.SingleClues, effort, seed: 1);

        var mask = search.Work(elite: null, budget, target: 14_000);

        Assert.InRange(Scorer.Score(mask, Rules.SingleClues).Penalty, 0, 14_000);
        Assert.InRange(budget.MovesMade, 1, effort.InitialAnnealMoves / 2);
    }

    [Fact]
    public void The_population_grows_with_the_moves_per_cell()
    {
        var shortRun = Effort.ForPage(freeCells: 400, totalMoves: 1e6, movesPerVisit: 1_000_000);
        var longRun = Effort.ForPage(freeCells: 400, totalMoves: 1e8, movesPerVisit: 1_000_000);
        Assert.Equal(1, shortRun.PopulationSize);
        Assert.InRange(longRun.PopulationSize, 8, 24);
    }
}
