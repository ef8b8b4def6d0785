using CsCheck;
using Islands.Search.Annealing;
using Islands.Search.Memetic;

namespace Islands.Search.Tests;

public class BoardTests
{
    private static readonly Gen<(Grid Layout, Rules Rules, int Seed)> Cases = Gen.Select(
        Generators.Layouts(14),
        Gen.Select(Searches.AnyRules, Gen.Bool, Gen.Int[-3000, 3000].Array[CrossingTable.Places * CrossingTable.Places])
            .Select((rules, isPriced, points) => isPriced ? rules with { PerCrossing = Crossings(points) } : rules),
        Gen.Int[0, int.MaxValue]);

    /// <summary>As a word list's: the same whichever word runs across, and nothing where a letter is in one word.</summary>
    private static double[] Crossings(int[] points) =>
    [
        .. points.Select((_, index) => Math.DivRem(index, CrossingTable.Places)).Select(pair =>
            pair.Quotient * pair.Remainder == 0 ? 0 : points[pair.Quotient * pair.Remainder] / 100.0),
    ];

    [Fact]
    public void After_any_moves_and_undos_the_board_agrees_with_the_plain_scorer() => Cases.ForAll(300, sample =>
    {
        var (board, rng) = (new Board(new PaddedLayout(sample.Layout, sample.Rules)), new Rng((ulong)sample.Seed));
        for (int move = 0; move < 120; move++)
        {
            var (tally, mask) = (board.Tally, board.ToMask());
            int first = rng.Pick(board.Padded.FreeCells), second = rng.Pick(board.Padded.FreeCells);
            board.Flip(first, second == first || rng.Below(2) == 0 ? 0 : second);
            board.Settle();
            if (rng.Below(3) == 0)
            {
                board.Undo();
                Assert.Equal(tally, board.Tally);
                Assert.Equal(mask.Codes, board.ToMask().Codes);
            }
            else
            {
                board.Commit();
            }

            AssertAgrees(board);
        }
    });

    [Fact]
    public void After_annealing_the_board_agrees_with_the_plain_scorer_and_its_letters_are_no_more_parted()
    {
        int acceptable = 0;
        Cases.ForAll(300, sample =>
        {
            var board = new Board(new PaddedLayout(sample.Layout, sample.Rules));
            int pieces = board.FloodFill.CountPieces(board.Pattern);
            new Annealer(board.Padded, (ulong)sample.Seed).Anneal(
                board,
                board.Padded.FreeCells,
                Schedule.Curing,
                30_000,
                Budget.OfMoves(30_000));
            acceptable += AssertAgrees(board) ? 1 : 0;
            Assert.InRange(board.FloodFill.CountPieces(board.Pattern), 0, pieces);
        });
        Assert.InRange(acceptable, 30, 300);
    }

    [Fact]
    public void Crossing_patch_by_patch_is_never_worse_than_the_parent_and_often_better_than_both()
    {
        int better = 0;
        Gen.Select(Generators.Layouts(24), Searches.AnyRules, Gen.ULong).ForAll(60, sample =>
        {
            var parent = new Board(new PaddedLayout(sample.Item1, sample.Item2));
            var repairer = new Repairer(parent, Effort.ForRegion(600, 50_000), new Rng(sample.Item3));
            var budget = Budget.OfMoves(long.MaxValue);
            repairer.Found(parent, 50_000, budget);
            var (donor, child) = (parent.Clone(), parent.Clone());
            for (int i = 0; i < 3; i++)
                repairer.Mutate(donor, budget);
            repairer.Merge(child, donor);
            AssertAgrees(child);
            Assert.False(child.Tally > parent.Tally);
            Assert.InRange(child.FloodFill.CountPieces(child.Pattern), 0, parent.FloodFill.CountPieces(parent.Pattern));
            better += child.Tally < parent.Tally && child.Tally < donor.Tally ? 1 : 0;
        });
        Assert.InRange(better, 5, 60);
    }

    [Fact]
    public void A_move_and_its_reverse_get_opposite_guesses() => Cases.ForAll(200, sample =>
        {
            var (padded, rng) = (new PaddedLayout(sample.Layout, sample.Rules), new Rng((ulong)sample.Seed));
            var (board, lookahead) = (new Board(padded), new Lookahead(padded));
            lookahead.Prepare(Schedule.Founding.At(0.5, padded.Penalties));
            long Guess(int cell, int move)
            {
                lookahead.Guess(
                    cell,
                    board.Pattern.Letters[cell],
                    ref board.Pattern.Reaches[cell],
                    out long flip,
                    out long right,
                    out long down);
                return new[] { flip, right, down }[move];
            }

            for (int i = 0; i < 100; i++)
            {
                int cell = rng.Pick(padded.FreeCells),
                    move = rng.Below(3),
                    other = new[] { 0, cell + 1, cell + padded.Stride }[move];
                if (move > 0 && (!padded.IsFree(other) || board.Pattern.IsLetter(cell) == board.Pattern.IsLetter(other)))
                    continue;
                long there = Guess(cell, move);
                board.Flip(cell, other);
                board.Settle();
                board.Commit();
                Assert.Equal(-there, Guess(cell, move));
            }
        });

    [Fact]
    public void Annealing_makes_exactly_its_moves_and_allocates_nothing()
    {
        var board = new Board(new PaddedLayout(Generators.Page(20, 20), Rules.DoubleClues));
        var (annealer, best, budget) = (new Annealer(board.Padded, 1), board.Clone(), Budget.OfMoves(long.MaxValue));
        annealer.Anneal(board, board.Padded.FreeCells, Schedule.Reheating, 100_000, budget, best);
        long before = GC.GetAllocatedBytesForCurrentThread();
        annealer.Anneal(board, board.Padded.FreeCells, Schedule.Reheating, 500_001, budget, best);
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
        Assert.Equal(600_001, budget.MovesMade);
    }

    /// <summary>Returns whether the board had no defects, in which case the mask itself was compared too.</summary>
    private static bool AssertAgrees(Board board)
    {
        var (mask, layout, rules) = (board.ToMask(), board.Padded.Layout, board.Padded.Penalties.Rules);
        var everyRun = mask.Positions().Where(at => mask[at].IsLetter)
            .SelectMany(at => Arrow.All.Where(arrow => arrow.IsStraight && !mask[at - arrow.Direction].IsLetter)
                .Select(arrow => new Word(at - arrow.Offset, arrow, mask.LettersFrom(at, arrow.Direction))))
            .Where(word => word.Length >= 2);
        Assert.Equal(Tally.Of(Scorer.Score(mask, rules, everyRun).Penalty).Penalty, board.Tally.Penalty);
        Assert.True(mask.Completes(layout));
        if (board.Tally.Defects > 0)
            return false;

        // Connections and pinned double cells are the business of the layers above.
        var score = Scorer.Score(mask, rules.AllowingCluesOf(layout));
        Assert.Equal(Tally.Of(score.Penalty), board.Tally);
        Assert.DoesNotContain(score.Flaws, flaw =>
            flaw.Kind != FlawKind.CutOffLetters
            && !(flaw.Kind == FlawKind.TooManyDoubleCells && layout.Positions().Any(at => layout[at].IsDouble)));
        return true;
    }
}
