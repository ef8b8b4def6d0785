using Islands.Search.Annealing;

namespace Islands.Search.Tests;

public class ArrowStraightenerTests
{
    /// <summary>Rules that favour short words and many clue cells, so that words have a choice of arrows.</summary>
    private static readonly Rules CrowdedRules = Rules.DoubleClues with
    {
        ClueCells = [.. Generators.ClueCells],
        Clusters = [[0, 0, 0]],
        PerFurtherClusterCell = 0,
        DeadEnd = 0,
        OnceEnclosed = 10,
        WordLengths = [0, 0, 0, 0, 200],
    };

    [Fact]
    public void No_assignment_of_arrows_has_fewer_bends_and_the_score_stays()
    {
        int improvedMasks = 0;
        for (ulong seed = 1; seed <= 40; seed++)
        {
            var page = Generators.Page(6, 6);
            var mask = Searches.Default(page, CrowdedRules, 30_000, seed);
            BendWherePossible(mask, CrowdedRules);

            var straightened = ArrowStraightener.Straighten(mask, page, CrowdedRules);

            var score = Scorer.Score(straightened, CrowdedRules);
            Assert.Empty(score.Flaws);
            Assert.Equal(Scorer.Score(mask, CrowdedRules).Penalty, score.Penalty);
            Assert.Equal(FewestBends(mask, CrowdedRules, [.. mask.Words()], chosen: []), CountBends(straightened));
            if (CountBends(straightened) < CountBends(mask))
                improvedMasks++;
        }

        Assert.InRange(improvedMasks, 1, 40);
    }

    [Fact]
    public void A_pinned_bent_arrow_stays()
    {
        var mask = GridText.Parse("# 15 0 0\n2 0 0 #\n0 # # #\n0 # # #");

        var withNothingPinned = ArrowStraightener.Straighten(mask, layout: mask.Shape(), Rules.DoubleClues);
        var withEverythingPinned = ArrowStraightener.Straighten(mask, layout: mask, Rules.DoubleClues);

        Assert.Equal("12", withNothingPinned[new Position(1, 0)].ToString());
        Assert.Equal(mask.Codes, withEverythingPinned.Codes);
    }

    /// <summary>Gives each word with a straight arrow a bent one, if its old clue cell keeps another arrow.</summary>
    private static void BendWherePossible(Grid mask, Rules rules)
    {
        var straightWords = mask.Words().Where(word => word.Arrow.IsStraight).ToList();
        foreach (var word in straightWords)
        {
            var giverAfterwards = new Cell((byte)(mask[word.Clue].Code ^ word.Arrow.Bit));
            if (!giverAfterwards.IsClue)
                continue;

            foreach (var bent in PossibleArrows(mask, word).Where(arrow => !arrow.IsStraight))
            {
                var taker = word.Start - bent.Offset;
                var takerAfterwards = new Cell((byte)(mask[taker].Code | bent.Bit));
                if (!rules.ClueCells.Contains(takerAfterwards))
                    continue;
                mask[word.Clue] = giverAfterwards;
                mask[taker] = takerAfterwards;
                break;
            }
        }
    }

    /// <summary>The arrows that could point at the word from one of the mask's clue cells.</summary>
    private static IEnumerable<Arrow> PossibleArrows(Grid mask, Word word) =>
        Arrow.All.Where(arrow => arrow.IsAcross == word.Arrow.IsAcross && mask[word.Start - arrow.Offset].IsClue);

    private static int CountBends(Grid mask) => mask.Words().Count(word => !word.Arrow.IsStraight);

    /// <summary>Tries every choice of arrows for the words after those that already have one.</summary>
    private static int FewestBends(Grid mask, Rules rules, Word[] words, List<PlacedArrow> chosen)
    {
        if (chosen.Count == words.Length)
        {
            bool isAllowed = AllowsEveryClueCell(mask, rules, chosen);
            return isAllowed ? chosen.Count(placed => !placed.Arrow.IsStraight) : int.MaxValue;
        }

        var word = words[chosen.Count];
        int fewest = int.MaxValue;
        foreach (var arrow in PossibleArrows(mask, word))
        {
            var placed = new PlacedArrow(word.Start - arrow.Offset, arrow);
            fewest = Math.Min(fewest, FewestBends(mask, rules, words, [.. chosen, placed]));
        }

        return fewest;
    }

    private static bool AllowsEveryClueCell(Grid mask, Rules rules, List<PlacedArrow> chosen)
    {
        foreach (var clue in mask.Positions().Where(at => mask[at].IsClue))
        {
            int arrows = chosen.Where(placed => placed.Clue == clue).Sum(placed => placed.Arrow.Bit);
            if (!rules.ClueCells.Contains(new Cell((byte)arrows)))
                return false;
        }

        return true;
    }

    private sealed record PlacedArrow(Position Clue, Arrow Arrow);
}
