using Islands.Masks.Scoring;
using Islands.Search.Annealing;
using Islands.Search.Mixing;
using Islands.Search.Regions;

namespace Islands.Search.Pricing;

/// <summary>
/// A small page that is annealed over and over, to learn in a fraction of a second what a large one will ask for.
/// </summary>
internal sealed class SamplePage
{
    private const int Cells = 900, MovesPerCell = 120, Rounds = 30, RoughRounds = 5;

    private readonly Rng rng = new(1);
    private readonly Grid layout;
    private Grid mask;

    private SamplePage(Grid page, Rules rules)
    {
        int side = (int)Math.Sqrt(Cells), width = Math.Min(page.Width, Math.Max(side, Cells / page.Height));
        layout = page.Bounds.Size <= Cells ? page : new Grid(width, Math.Min(page.Height, Cells / width), Cell.Free);
        mask = RandomMask.Of(layout, rules, rng);
    }

    /// <summary>Lets a word list's prices settle, from the demand that they have seen so far.</summary>
    public static PriceFeedback Settle(PriceFeedback feedback, Grid page, Rules rules, MixPull? pull, bool isRough)
    {
        // Along an edge fewer words cross, and a large page has next to none.
        static (int Start, int Length) Inner(int own, int whole) => whole > 2 * own ? (2, own - 6) : (0, own);
        var sample = new SamplePage(page, rules);
        var (rows, columns) = (Inner(sample.layout.Height, page.Height), Inner(sample.layout.Width, page.Width));
        var counted = new Area(rows.Start, columns.Start, rows.Length, columns.Length);
        for (int round = 0; round < (isRough ? RoughRounds : Rounds); round++)
        {
            sample.Anneal(feedback.Prices().Apply(rules), pull);
            feedback = feedback.After(sample.mask, counted, share: feedback.Demand.AllSlots == 0 ? 1 : 1 / (3 + round / 3.0));
        }

        return feedback;
    }

    /// <summary>The pull of the rules' mix, if they have one, with prices under which the sample has that mix.</summary>
    public static MixPull? PullFor(Grid page, Rules rules)
    {
        if (rules.Mix is not { } mix)
            return null;
        double scale = PenaltyTables.ScaleOf(rules);
        var (sample, pull) = (new SamplePage(page, rules), MixPull.Of(mix, scale));
        for (int round = 0; round < Rounds; round++)
        {
            sample.Anneal(rules, pull);
            pull = pull.After(Census.Of(sample.mask, sample.mask.Bounds), share: 1 / (1 + round / 5.0), scale);
        }

        return pull;
    }

    private void Anneal(Rules rules, MixPull? pull)
    {
        var board = new Board(new PaddedLayout(layout, rules, new RegionAllowances { Pull = pull }));
        board.Load(mask);
        var budget = Budget.OfMoves(MovesPerCell * Cells);
        new Annealer(board.Padded, rng.Next())
            .Anneal(board, board.Padded.FreeCells, Schedule.Founding with { From = 0.3 }, budget.MovesLeft, budget);
        mask = board.ToMask();
    }
}
