using CsCheck;
using Islands.Search.Regions;

namespace Islands.Search.Tests;

/// <summary>The coordinator's fast checks agree with the plain ones.</summary>
public class AdditiveScorerTests
{
    private static readonly FlawKind[] WholePageFlaws =
        [FlawKind.CutOffLetters, FlawKind.TooManyDoubleCells, FlawKind.TooManyClueCells];

    [Fact]
    public void Any_mask_has_the_plain_scorers_penalty_and_flaws() =>
        Gen.Select(Generators.Masks(16), Searches.AnyRules, Gen.Int).ForAll(1500, sample =>
        {
            var (mask, rules, seed) = sample;
            var random = new Random(seed);
            var crossings = Enumerable.Range(0, CrossingTable.Places * CrossingTable.Places);
            if (seed % 2 == 0)
                rules = rules with { PerCrossing = [.. crossings.Select(_ => random.Next(-900, 900) / 100.0)] };

            var plain = Scorer.Score(mask, rules);
            var places = plain.Flaws.Where(flaw => !WholePageFlaws.Contains(flaw.Kind))
                .Select(flaw => flaw.At).ToList();
            var expected = new AdditiveScore(plain.Penalty, places.Count, plain.ClueCells, plain.DoubleCells);
            Assert.Equal(expected, AdditiveScore.Of(mask, rules));
            Assert.Equal(places, AdditiveScorer.FlawPlaces(mask, rules));
        });

    [Fact]
    public void Letters_are_in_the_pieces_that_a_flood_fill_finds() => Generators.Masks(16).ForAll(500, mask =>
    {
        var expected = Groups.BySides(mask, at => mask[at].IsLetter).ToList();
        var pieces = new LetterPieces(mask);
        var numbers = expected
                .Select(piece => piece.Select(at => pieces.PieceOf(mask.IndexOf(at))).Distinct().Single());
        Assert.Equal(expected.Count, pieces.Count);
        Assert.Distinct(numbers);
    });

    [Theory]
    [InlineData("0 0 0", "0 1 0", false)]
    [InlineData("0 1 1", "0 1 0", false)]
    [InlineData("0 1 0 0", "0 1 0 1", true)]
    [InlineData("0 1 0", "0 0 0", true)]
    public void A_change_may_neither_split_a_piece_nor_make_one(string before, string after, bool staysConnected) =>
        Assert.Equal(staysConnected, LetterPieces.StayConnected(GridText.Parse(before), GridText.Parse(after)));
}
