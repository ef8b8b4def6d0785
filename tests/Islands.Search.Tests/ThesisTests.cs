using CsCheck;
using Islands.Puzzles.Lists;
using Islands.Search.Annealing;
using Islands.Search.Memetic;
using Islands.Search.Thesis;

namespace Islands.Search.Tests;

public class ThesisTests
{
    private static readonly PaddedLayout Picture = new(
        GridText.Parse(
            "..........\n..........\n..........\n...###....\n...###....\n..........\n..........\n..........\n.........."),
        Rules.SingleClues);

    [Fact]
    public void The_rater_agrees_with_the_plain_scorer_cell_by_cell() =>
        Gen.Select(Generators.Masks(14), Generators.AnyRules)
            .ForAll(400, sample =>
            {
                var (mask, rules) = (
                    sample.Item1,
                    sample.Item2 with
                    {
                        ShortestWord = 2,
                        LongestWord = null,
                        LargestCluster = null,
                        LargestDoubleShare = 1,
                    });
                var (padded, score) = (new PaddedLayout(mask.Shape(), rules), Scorer.Score(mask, rules));
                double[] local = new double[padded.Size];
                Assert.Equal(
                    score.Penalty,
                    new Rater(padded).Rate(new Initialiser(padded).From(mask).Cells, local),
                    tolerance: 0.011);
                Assert.All(mask.Positions(), at =>
                    Assert.Equal(score.LocalPenalty[mask.IndexOf(at)], local[padded.CellAt(at)], tolerance: 0.001));
            });

    [Theory]
    [InlineData(0, 0, "3 5")]
    [InlineData(0, 5, "2 3 4 5")]
    [InlineData(8, 9, "")]
    [InlineData(8, 3, "1 6")]
    [InlineData(5, 3, "2 3 4 5")]
    public void Certain_violations_and_words_along_a_border_are_disallowed(int row, int column, string allowed) =>
        Assert.Equal(allowed, string.Join(' ', new Initialiser(Picture).AllowedAt(Picture.CellAt(new(row, column)))));

    [Fact]
    public void A_random_mask_has_clues_only_on_borders_also_beside_cut_outs()
    {
        var cells = new Initialiser(Picture).RandomMask(new Rng(1)).Cells;
        var clues = Picture.Layout.Positions().Where(at => cells[Picture.CellAt(at)].IsClue).ToList();
        Assert.All(clues, at => Assert.True(Picture.Layout.IsBorder(at)));
        Assert.Contains(clues, at => at is { Row: 5, Column: >= 3 and <= 5 });
        Assert.Contains(clues, at => at is { Row: 3 or 4, Column: 6 });
    }

    [Fact]
    public void Field_types_come_with_the_probabilities_of_the_thesis()
    {
        var mutator = new Mutator(Picture, new Initialiser(Picture), ThesisSettings.Parse(Algorithm.Hillclimber, []), new Rng(1));
        var counts = Enumerable
            .Range(0, 96_000)
            .CountBy(_ => mutator.RandomFieldType(Cell.Free, [.. Rules.SingleClues.ClueCells]).ToString())
            .ToDictionary();
        (string, int)[] shares =
            [("0", 64_000), ("1", 8000), ("2", 8000), ("3", 4000), ("4", 4000), ("5", 4000), ("6", 4000)];
        foreach (var (type, expected) in shares)
        {
            Assert.Equal(expected, counts[type], tolerance: 5 * Math.Sqrt(expected));
        }
    }

    [Theory]
    [InlineData("centralised=on", 3, 7)]
    [InlineData("centralised=off", 15, 40)]
    public void A_centralised_mutation_changes_cells_that_lie_close_and_can_be_undone(string setting, double least, double most)
    {
        var padded = new PaddedLayout(Generators.Page(40, 40), Rules.SingleClues);
        var (initialiser, rng) = (new Initialiser(padded), new Rng(1));
        var mutator = new Mutator(
            padded,
            initialiser,
            ThesisSettings.Parse(Algorithm.Hillclimber, [setting, "k=2", "predefined=0"]),
            rng);
        var (original, distances) = (initialiser.RandomMask(rng), new List<double>());
        var mask = original.Copy();
        for (int i = 0; i < 500; i++)
        {
            mutator.Mutate(mask.Cells, new double[padded.Size]);
            if (padded.FreeCells.Where(cell => mask.Cells[cell] != original.Cells[cell]).Select(padded.PositionOf).ToList()
                is [var one, var other])
            {
                distances.Add(Math.Abs(one.Row - other.Row) + Math.Abs(one.Column - other.Column));
            }

            mutator.Undo();
            Assert.Equal(0, mask.DistanceTo(original));
        }

        Assert.InRange(distances.Average(), least, most);
    }

    [Fact]
    public void The_potential_rating_takes_each_half_from_its_own_parent()
    {
        var padded = new PaddedLayout(Generators.Page(4, 4), Rules.SingleClues);
        double[] ones = [.. Enumerable.Repeat(1.0, padded.Size)], tens = [.. Enumerable.Repeat(10.0, padded.Size)];
        Assert.Equal(
            8 + 80, CrossoverLine.Through(CrossoverLine.CentreOf(padded.Layout), new Rng(1)).Potential(ones, tens, padded));
        Assert.Equal((0, 2.5), CrossoverLine.CentreOf(GridText.Parse("##..")));
    }

    [Theory]
    [InlineData(Algorithm.Hillclimber)]
    [InlineData(Algorithm.Genetic, "n=30")]
    [InlineData(Algorithm.Memetic, "n=4", "bw=200", "bs=1000")]
    public void Each_algorithm_finds_a_valid_mask_keeps_pins_and_does_not_depend_on_how_its_work_is_sliced(
        Algorithm algorithm,
        params string[] settings)
    {
        var layout = GridText.Parse("........\n........\n........\n..1000..\n........\n........\n......##");
        ISearch Create() => ThesisSettings.Parse(algorithm, settings).CreateSearch(layout, Rules.SingleClues, 1);
        var (whole, sliced) = (Create().Work(null, Budget.OfMoves(150_000)), Create());
        sliced.Work(null, Budget.OfMoves(777));
        Assert.Equal(whole.Codes, sliced.Work(null, Budget.OfMoves(150_000 - 777)).Codes);
        Assert.True(whole.Completes(layout));
        Assert.True(Scorer.Score(whole, Rules.SingleClues).IsValid);
    }

    [Fact]
    public void The_memetic_population_shrinks_to_one_when_all_masks_count_as_similar()
    {
        var search = (MemeticAlgorithm)
            ThesisSettings
                .Parse(Algorithm.Memetic, ["n=5", "bw=20", "bs=50", "delta=1"])
                .CreateSearch(Picture.Layout, Rules.SingleClues, 1);
        search.Work(null, Budget.OfMoves(1_000_000));
        Assert.True(search.HasEnded);
        Assert.Single(search.Population);
    }

    [Theory]
    [InlineData(Algorithm.Islands, "n=5", "applies only to")]
    [InlineData(Algorithm.Hillclimber, "n=5", "names are limit")]
    [InlineData(Algorithm.Genetic, "c=2", "from 0 to 1")]
    [InlineData(Algorithm.Memetic, "n=1", "from 2")]
    public void A_wrong_setting_is_named(Algorithm algorithm, string setting, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => ThesisSettings.Parse(algorithm, [setting])).Message);
}
