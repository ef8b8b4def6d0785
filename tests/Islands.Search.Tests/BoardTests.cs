using CsCheck;
using Islands.Search.Annealing;
using Islands.Search.Memetic;

namespace Islands.Search.Tests;

public class BoardTests
{
    /// <summary>Any rules, half of them with random prices on crossings as in a search with words.</summary>
    private static readonly Gen<Rules> RulesWithOrWithoutPrices = Gen.Select(
        Searches.AnyRules,
        Gen.Bool,
        Gen.Int[-3000, 3000].Array[CrossingTable.Places * CrossingTable.Places],
        (rules, isPriced, hundredths) => isPriced ? rules with { PerCrossing = CrossingPrices(hundredths) } : rules);

    private static readonly Gen<Sample> Samples = Gen.Select(
        Generators.Layouts(14),
        RulesWithOrWithoutPrices,
        Gen.Int[0, int.MaxValue],
        (layout, rules, seed) => new Sample(layout, rules, (ulong)seed));

    private static readonly Gen<Sample> LargeSamples = Gen.Select(
        Generators.Layouts(24),
        Searches.AnyRules,
        Gen.ULong,
        (layout, rules, seed) => new Sample(layout, rules, seed));

    [Fact]
    public void After_any_moves_and_undos_the_board_agrees_with_the_plain_scorer()
    {
        Samples.ForAll(300, sample =>
        {
            var board = sample.NewBoard();
            var rng = new Rng(sample.Seed);
            for (int move = 0; move < 120; move++)
            {
                var tallyBefore = board.Tally;
                var maskBefore = board.ToMask();
                FlipOneOrTwoCells(board, rng);
                board.RepairArrows();

                bool takesBack = rng.Below(3) == 0;
                if (takesBack)
                {
                    board.Undo();
                    Assert.Equal(tallyBefore, board.Tally);
                    Assert.Equal(maskBefore.Codes, board.ToMask().Codes);
                }
                else
                {
                    board.Commit();
                }

                AssertAgreesWithScorer(board);
            }
        });
    }

    [Fact]
    public void After_annealing_the_board_agrees_with_the_plain_scorer_and_its_letters_are_in_no_more_pieces()
    {
        int boardsWithoutDefects = 0;
        Samples.ForAll(300, sample =>
        {
            var board = sample.NewBoard();
            int piecesBefore = CountPieces(board);

            var annealer = new Annealer(board.Padded, sample.Seed);
            annealer.Anneal(board, board.Padded.FreeCells, Schedule.Curing, 30_000, Budget.OfMoves(30_000));

            AssertAgreesWithScorer(board);
            Assert.InRange(CountPieces(board), 0, piecesBefore);
            if (board.Tally.Defects == 0)
                boardsWithoutDefects++;
        });
        Assert.InRange(boardsWithoutDefects, 30, 300);
    }

    [Fact]
    public void Crossing_patch_by_patch_is_never_worse_than_the_parent_and_often_better_than_both()
    {
        int betterThanBoth = 0;
        LargeSamples.ForAll(60, sample =>
        {
            var parent = sample.NewBoard();
            var repairer = new Repairer(parent, Effort.ForRegion(600, 50_000), new Rng(sample.Seed));
            var budget = Budget.OfMoves(long.MaxValue);
            repairer.AnnealFromScratch(parent, 50_000, budget);
            var donor = parent.Clone();
            for (int i = 0; i < 3; i++)
                repairer.Mutate(donor, budget);

            var child = parent.Clone();
            repairer.Merge(child, donor);

            AssertAgreesWithScorer(child);
            Assert.False(child.Tally > parent.Tally);
            Assert.InRange(CountPieces(child), 0, CountPieces(parent));
            if (child.Tally < parent.Tally && child.Tally < donor.Tally)
                betterThanBoth++;
        });
        Assert.InRange(betterThanBoth, 5, 60);
    }

    [Fact]
    public void A_move_and_its_reverse_get_opposite_guesses()
    {
        Moves[] singleMoves = [Moves.Flip, Moves.SwapRight, Moves.SwapDown];
        Samples.ForAll(200, sample =>
        {
            var board = sample.NewBoard();
            var padded = board.Padded;
            var rng = new Rng(sample.Seed);
            var lookahead = new Lookahead(padded);
            lookahead.Prepare(Schedule.FromScratch.At(0.5, padded.Penalties));

            for (int i = 0; i < 100; i++)
            {
                int cell = rng.Pick(padded.FreeCells);
                var move = rng.Pick(singleMoves);
                int partner = PartnerOf(cell, move, padded);
                if (move != Moves.Flip && !CanSwap(board, cell, partner))
                    continue;

                long guessBefore = Guess(lookahead, board, cell, move);
                board.Flip(cell, partner);
                board.RepairArrows();
                board.Commit();
                Assert.Equal(-guessBefore, Guess(lookahead, board, cell, move));
            }
        });
    }

    [Fact]
    public void Annealing_makes_exactly_its_moves_and_allocates_nothing()
    {
        var board = new Board(new PaddedLayout(Generators.Page(20, 20), Rules.DoubleClues));
        var annealer = new Annealer(board.Padded, seed: 1);
        var best = board.Clone();
        var budget = Budget.OfMoves(long.MaxValue);
        annealer.Anneal(board, board.Padded.FreeCells, Schedule.Reheating, 100_000, budget, best);

        long bytesBefore = GC.GetAllocatedBytesForCurrentThread();
        annealer.Anneal(board, board.Padded.FreeCells, Schedule.Reheating, 500_001, budget, best);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - bytesBefore);
        Assert.Equal(600_001, budget.MovesMade);
    }

    /// <summary>
    /// Prices like a word list's: the same whichever word runs across, and none for an uncrossed letter.
    /// </summary>
    private static double[] CrossingPrices(int[] hundredths)
    {
        var prices = new double[hundredths.Length];
        for (int place = 1; place < CrossingTable.Places; place++)
        {
            for (int otherPlace = 1; otherPlace < CrossingTable.Places; otherPlace++)
                prices[CrossingTable.Index(place, otherPlace)] = hundredths[place * otherPlace] / 100.0;
        }

        return prices;
    }

    private static void FlipOneOrTwoCells(Board board, Rng rng)
    {
        int first = rng.Pick(board.Padded.FreeCells);
        int second = rng.Pick(board.Padded.FreeCells);
        if (second == first)
        {
            board.Flip(first);
            return;
        }

        bool flipsOnlyOne = rng.Below(2) == 0;
        board.Flip(first, flipsOnlyOne ? PaddedLayout.NoCell : second);
    }

    private static int CountPieces(Board board) => board.FloodFill.CountPieces(board.Pattern);

    private static int PartnerOf(int cell, Moves move, PaddedLayout padded) => move switch
    {
        Moves.SwapRight => cell + 1,
        Moves.SwapDown => cell + padded.Stride,
        _ => PaddedLayout.NoCell,
    };

    private static bool CanSwap(Board board, int cell, int partner) =>
        board.Padded.IsFree(partner) && board.Pattern.IsLetter(cell) != board.Pattern.IsLetter(partner);

    private static long Guess(Lookahead lookahead, Board board, int cell, Moves move)
    {
        var guesses = lookahead.Guess(cell, board.Pattern.Letters[cell], ref board.Pattern.Reaches[cell]);
        return move switch
        {
            Moves.SwapRight => guesses.SwapRight,
            Moves.SwapDown => guesses.SwapDown,
            _ => guesses.Flip,
        };
    }

    /// <summary>
    /// Compares the pattern's penalty and, if the board has no defects, the score of the mask itself.
    /// </summary>
    private static void AssertAgreesWithScorer(Board board)
    {
        var mask = board.ToMask();
        var layout = board.Padded.Layout;
        var rules = board.Padded.Penalties.Rules;
        var patternScore = Scorer.Score(mask, rules, EveryRunAsWord(mask));
        Assert.Equal(Tally.Of(patternScore.Penalty).Penalty, board.Tally.Penalty);
        Assert.True(mask.Completes(layout));
        if (board.Tally.Defects > 0)
            return;

        var score = Scorer.Score(mask, rules.AllowingCluesOf(layout));
        Assert.Equal(Tally.Of(score.Penalty), board.Tally);

        // Connections and pinned double cells are checked by the layers above the board.
        List<FlawKind> allowedFlaws = [FlawKind.CutOffLetters];
        if (layout.Positions().Any(at => layout[at].IsDouble))
            allowedFlaws.Add(FlawKind.TooManyDoubleCells);
        Assert.DoesNotContain(score.Flaws, flaw => !allowedFlaws.Contains(flaw.Kind));
    }

    /// <summary>Every run of two or more letters, as if a straight arrow pointed at it.</summary>
    private static IEnumerable<Word> EveryRunAsWord(Grid mask)
    {
        foreach (var at in mask.Positions())
        {
            foreach (var arrow in Arrow.All.Where(arrow => arrow.IsStraight))
            {
                bool startsRun = mask[at].IsLetter && !mask[at - arrow.Direction].IsLetter;
                if (!startsRun)
                    continue;
                int length = mask.LettersFrom(at, arrow.Direction);
                if (length >= 2)
                    yield return new Word(at - arrow.Offset, arrow, length);
            }
        }
    }

    private sealed record Sample(Grid Layout, Rules Rules, ulong Seed)
    {
        public Board NewBoard() => new(new PaddedLayout(Layout, Rules));
    }
}
