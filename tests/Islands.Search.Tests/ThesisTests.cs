using CsCheck;
using Islands.Search.Annealing;
using Islands.Search.Memetic;
using Islands.Search.Thesis;

namespace Islands.Search.Tests;

public class ThesisTests
{
    private static readonly PaddedLayout PageWithPicture = new(
        GridText.Parse("""
            ..........
            ..........
            ..........
            ...###....
            ...###....
            ..........
            ..........
            ..........
            ..........
            """),
        Rules.SingleClues);

    [Fact]
    public void The_rater_agrees_with_the_plain_scorer_cell_by_cell() =>
        Gen.Select(Generators.Masks(14), Generators.AnyRules).ForAll(400, sample =>
        {
            var (mask, anyRules) = sample;

            // The rater charges for a breach of these limits, and the scorer does not.
            var rules = anyRules with
            {
                ShortestWord = 2,
                LongestWord = null,
                LargestCluster = null,
                LargestDoubleShare = 1,
            };
            var score = Scorer.Score(mask, rules);
            var padded = new PaddedLayout(mask.Shape(), rules);
            var individual = new Initialiser(padded).ToIndividual(mask);
            double[] localRatings = new double[padded.Size];

            double rating = new Rater(padded).Rate(individual.Cells, localRatings);

            Assert.Equal(score.Penalty, rating, tolerance: 0.011);
            Assert.All(mask.Positions(), at =>
                Assert.Equal(score.LocalPenalty[mask.IndexOf(at)], localRatings[padded.CellAt(at)], tolerance: 0.001));
        });

    [Theory]
    [InlineData(0, 0, "3 5")]
    [InlineData(0, 5, "2 3 4 5")]
    [InlineData(8, 9, "")]
    [InlineData(8, 3, "1 6")]
    [InlineData(5, 3, "2 3 4 5")]
    public void Certain_violations_and_words_along_a_border_are_disallowed(int row, int column, string allowed)
    {
        int cell = PageWithPicture.CellAt(new Position(row, column));
        var clues = new Initialiser(PageWithPicture).AllowedAt(cell);
        Assert.Equal(allowed, string.Join(' ', clues));
    }

    [Fact]
    public void A_random_mask_has_clues_only_on_borders_also_beside_cut_outs()
    {
        var layout = PageWithPicture.Layout;
        var cells = new Initialiser(PageWithPicture).RandomMask(new Rng(1)).Cells;
        var clues = layout.Positions().Where(at => cells[PageWithPicture.CellAt(at)].IsClue).ToList();
        Assert.All(clues, at => Assert.True(layout.IsBorder(at)));
        Assert.Contains(clues, at => at is { Row: 5, Column: >= 3 and <= 5 });
        Assert.Contains(clues, at => at is { Row: 3 or 4, Column: 6 });
    }

    [Fact]
    public void Field_types_come_with_the_probabilities_of_the_thesis()
    {
        var settings = ThesisSettings.Parse(Algorithm.Hillclimber, []);
        var mutator = new Mutator(PageWithPicture, new Initialiser(PageWithPicture), settings, new Rng(1));
        Cell[] clues = [.. Rules.SingleClues.ClueCells];

        List<string> types = [];
        for (int draw = 0; draw < 96_000; draw++)
            types.Add(mutator.RandomFieldType(Cell.Free, clues).ToString());

        (string Type, int Count)[] expectedCounts =
            [("0", 64_000), ("1", 8000), ("2", 8000), ("3", 4000), ("4", 4000), ("5", 4000), ("6", 4000)];
        foreach (var (type, expected) in expectedCounts)
            Assert.Equal(expected, types.Count(drawn => drawn == type), tolerance: 5 * Math.Sqrt(expected));
    }

    [Theory]
    [InlineData("centralised=on", 3, 7)]
    [InlineData("centralised=off", 15, 40)]
    public void A_centralised_mutation_changes_cells_that_lie_close_and_can_be_undone(
        string setting,
        double minMeanDistance,
        double maxMeanDistance)
    {
        var padded = new PaddedLayout(Generators.Page(40, 40), Rules.SingleClues);
        var initialiser = new Initialiser(padded);
        var rng = new Rng(1);
        var settings = ThesisSettings.Parse(Algorithm.Hillclimber, [setting, "k=2", "predefined=0"]);
        var mutator = new Mutator(padded, initialiser, settings, rng);
        var original = initialiser.RandomMask(rng);
        var mask = original.Copy();

        List<double> distances = [];
        for (int i = 0; i < 500; i++)
        {
            mutator.Mutate(mask.Cells, new double[padded.Size]);
            var changed = padded.FreeCells
                .Where(cell => mask.Cells[cell] != original.Cells[cell])
                .Select(padded.PositionOf)
                .ToList();
            if (changed is [var one, var other])
                distances.Add(Math.Abs(one.Row - other.Row) + Math.Abs(one.Column - other.Column));

            mutator.Undo();
            Assert.Equal(0, mask.DistanceTo(original));
        }

        Assert.InRange(distances.Average(), minMeanDistance, maxMeanDistance);
    }

    [Fact]
    public void The_potential_rating_takes_each_half_from_its_own_parent()
    {
        var padded = new PaddedLayout(Generators.Page(4, 4), Rules.SingleClues);
        double[] ones = [.. Enumerable.Repeat(1.0, padded.Size)];
        double[] tens = [.. Enumerable.Repeat(10.0, padded.Size)];
        var cut = CrossoverLine.Through(CrossoverLine.CentreOf(padded.Layout), new Rng(1));

        Assert.Equal(8 + 80, cut.PotentialRating(ones, tens, padded));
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
        var layout = GridText.Parse("""
            ........
            ........
            ........
            ..1000..
            ........
            ........
            ......##
            """);
        var parsedSettings = ThesisSettings.Parse(algorithm, settings);

        var wholeSearch = parsedSettings.CreateSearch(layout, Rules.SingleClues, seed: 1);
        var whole = wholeSearch.Work(elite: null, Budget.OfMoves(150_000));

        var slicedSearch = parsedSettings.CreateSearch(layout, Rules.SingleClues, seed: 1);
        slicedSearch.Work(elite: null, Budget.OfMoves(777));
        var sliced = slicedSearch.Work(elite: null, Budget.OfMoves(150_000 - 777));

        Assert.Equal(whole.Codes, sliced.Codes);
        Assert.True(whole.Completes(layout));
        Assert.True(Scorer.Score(whole, Rules.SingleClues).IsValid);
    }

    [Fact]
    public void The_memetic_population_shrinks_to_one_when_all_masks_count_as_similar()
    {
        var settings = ThesisSettings.Parse(Algorithm.Memetic, ["n=5", "bw=20", "bs=50", "delta=1"]);
        var search = (MemeticAlgorithm)settings.CreateSearch(PageWithPicture.Layout, Rules.SingleClues, seed: 1);

        search.Work(elite: null, Budget.OfMoves(1_000_000));

        Assert.True(search.HasEnded);
        Assert.Single(search.Population);
    }

    [Theory]
    [InlineData(Algorithm.Islands, "n=5", "applies only to")]
    [InlineData(Algorithm.Hillclimber, "n=5", "names are limit")]
    [InlineData(Algorithm.Genetic, "c=2", "from 0 to 1")]
    [InlineData(Algorithm.Memetic, "n=1", "from 2")]
    public void A_wrong_setting_is_named(Algorithm algorithm, string setting, string message)
    {
        var error = Assert.Throws<InputException>(() => ThesisSettings.Parse(algorithm, [setting]));
        Assert.Contains(message, error.Message);
    }
}
