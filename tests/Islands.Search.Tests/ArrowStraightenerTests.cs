using Islands.Search.Annealing;

namespace Islands.Search.Tests;

public class ArrowStraightenerTests
{
    [Fact]
    public void No_assignment_of_arrows_has_fewer_bends_and_the_score_stays()
    {
        int improved = 0;
        for (ulong seed = 1; seed <= 40; seed++)
        {
            var rules = Rules.DoubleClues with
            {
                ClueCells = [.. Generators.ClueCells],
                Clusters =
                [
                    [0, 0, 0],
                ],
                PerFurtherClusterCell = 0,
                DeadEnd = 0,
                OnceEnclosed = 10,
                WordLengths = [0, 0, 0, 0, 200],
            };
            var page = Generators.Page(6, 6);
            var mask = Searches.Default(page, rules, 30_000, seed);
            BendWherePossible(mask, rules);
            var straight = ArrowStraightener.Straighten(mask, page, rules);
            Assert.Empty(Scorer.Score(straight, rules).Flaws);
            Assert.Equal(Scorer.Score(mask, rules).Penalty, Scorer.Score(straight, rules).Penalty);
            Assert.Equal(FewestBends(mask, rules, [.. mask.Words()], []), Bends(straight));
            improved += Bends(straight) < Bends(mask) ? 1 : 0;
        }

        Assert.InRange(improved, 1, 40);
    }

    [Fact]
    public void A_pinned_bent_arrow_stays()
    {
        var mask = GridText.Parse("# 15 0 0\n2 0 0 #\n0 # # #\n0 # # #");
        Assert.Equal("12", ArrowStraightener.Straighten(mask, mask.Shape(), Rules.DoubleClues)[new(1, 0)].ToString());
        Assert.Equal(mask.Codes, ArrowStraightener.Straighten(mask, mask, Rules.DoubleClues).Codes);
    }

    private static void BendWherePossible(Grid mask, Rules rules)
    {
        foreach (var word in mask.Words().Where(word => word.Arrow.IsStraight).ToList())
        {
            Cell Giver() => new((byte)(mask[word.Clue].Code ^ word.Arrow.Bit));
            Cell Taker(Arrow bent) => new((byte)(mask[word.Start - bent.Offset].Code | bent.Bit));
            var arrow = Arrow.All.FirstOrDefault(bent => !bent.IsStraight && bent.IsAcross == word.Arrow.IsAcross
                && mask[word.Start - bent.Offset].IsClue && rules.ClueCells.Contains(Taker(bent)));
            if (arrow is not null && Giver().IsClue)
                (mask[word.Clue], mask[word.Start - arrow.Offset]) = (Giver(), Taker(arrow));
        }
    }

    private static int Bends(Grid mask) => mask.Words().Count(word => !word.Arrow.IsStraight);

    private static int FewestBends(Grid mask, Rules rules, Word[] words, List<(Position Clue, Arrow Arrow)> chosen)
    {
        if (chosen.Count == words.Length)
        {
            bool isAllowed = mask.Positions()
                .Where(at => mask[at].IsClue)
                .All(at =>
                    rules.ClueCells.Contains(new Cell((byte)chosen.Where(pick => pick.Clue == at).Sum(pick => pick.Arrow.Bit))));
            return isAllowed ? chosen.Count(pick => !pick.Arrow.IsStraight) : int.MaxValue;
        }

        var word = words[chosen.Count];
        return Arrow.All.Where(arrow => arrow.IsAcross == word.Arrow.IsAcross && mask[word.Start - arrow.Offset].IsClue)
            .Min(arrow => FewestBends(mask, rules, words, [.. chosen, (word.Start - arrow.Offset, arrow)]));
    }
}
