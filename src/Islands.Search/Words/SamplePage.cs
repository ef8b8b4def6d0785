using Islands.Search.Annealing;

namespace Islands.Search.Words;

/// <summary>
/// A small page that is annealed over and over, to learn in a fraction of a second what a large one will ask for.
/// </summary>
internal static class SamplePage
{
    private const int Cells = 900, MovesPerCell = 120, Rounds = 30;

    /// <summary>Lets the prices settle, from the demand that they have seen so far.</summary>
    public static PriceFeedback Settle(PriceFeedback feedback, Grid layout, Rules rules)
    {
        int side = (int)Math.Sqrt(Cells), width = Math.Min(layout.Width, Math.Max(side, Cells / layout.Height));
        var sample = layout.Bounds.Size <= Cells ? layout : new Grid(width, Math.Min(layout.Height, Cells / width), Cell.Free);

        // Along an edge fewer words cross, and a large page has next to none.
        static (int Start, int Length) Inner(int own, int page) => page > 2 * own ? (2, own - 6) : (0, own);
        var (rows, columns) = (Inner(sample.Height, layout.Height), Inner(sample.Width, layout.Width));
        var counted = new Area(rows.Start, columns.Start, rows.Length, columns.Length);

        var (rng, schedule) = (new Rng(1), Schedule.Founding with { From = 0.3 });
        var mask = Regions.RandomMask.Of(sample, rules, rng);
        for (int round = 0; round < Rounds; round++)
        {
            var board = new Board(new PaddedLayout(sample, feedback.Prices().Apply(rules)));
            board.Load(mask);
            var budget = Budget.OfMoves(MovesPerCell * Cells);
            new Annealer(board.Padded, rng.Next()).Anneal(board, board.Padded.FreeCells, schedule, budget.MovesLeft, budget);
            mask = board.ToMask();
            feedback = feedback.After(mask, counted, share: feedback.Demand.AllSlots == 0 ? 1 : 1 / (3 + round / 3.0));
        }

        return feedback;
    }
}
