using Islands.Puzzles.Pages;
using Islands.Search.Annealing;
using Islands.Search.Gaps;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>Keeps the best page with blank cells, and hands it out to be annealed again.</summary>
internal sealed class GapReducing
{
    /// <summary>The moves per cell of the first visit. It is short, so that a finished page is there early.</summary>
    private const double FirstMovesPerCell = 5000;

    /// <summary>Each visit gets this many times the moves of the longest that has ended.</summary>
    private const double Growth = 4;

    /// <summary>The most moves of a visit, about two seconds. A longer one would hold back its gains.</summary>
    private const double MostMoves = 30_000_000;

    /// <summary>A search that has no page after this many moves will find none.</summary>
    private const long MovesBeforeGivingUp = 30_000_000;

    private readonly SearchJob job;
    private readonly GapJob gapJob;
    private readonly JobBudget budget;
    private GapRank? rank;
    private byte[] codes;
    private double visitMoves;
    private long movesMade;

    public GapReducing(SearchJob job)
    {
        this.job = job;
        gapJob = new GapJob(job.Layout, job.Request.RepeatDistance, job.Words.Solution?.Letters);
        budget = new JobBudget(job.Request);
        Mask = new Grid(job.Layout.Width, job.Layout.Height, Cell.CutOut);
        codes = new byte[Mask.Bounds.Size];
        visitMoves = Math.Min(MostMoves, FirstMovesPerCell * job.CountCells());
    }

    public bool HasPage => rank is not null;

    public bool HasFailed => !HasPage && movesMade >= MovesBeforeGivingUp;

    public Grid Mask { get; private set; }

    public double Penalty { get; private set; }

    public PageLetters Letters => new(job.Words.Lexicon.Letters, codes);

    public PlannedWork Next(Capacity capacity)
    {
        // On a short budget, every island still gets a visit.
        double share = Math.Ceiling(budget.TotalMoves(capacity) / capacity.Islands);
        var item = new ReduceGaps(gapJob, Mask, codes)
        {
            Rules = job.Rules,
            Moves = budget.Capped(Math.Min(visitMoves, share), capacity),
        };
        return new PlannedWork(item, job.Layout.Bounds, result => TakeIn((FilledResult)result));
    }

    /// <summary>Keeps a page if it checks out and is the best so far.</summary>
    public bool Consider(Grid mask, byte[] letters)
    {
        var score = Scorer.Score(mask, job.Rules);
        if (!score.IsAcceptable || !gapJob.IsConnected(mask))
            return false;

        var page = new GappedPage(gapJob, job.Words.Lexicon, job.Rules, mask, letters);
        var newRank = GapRank.Of(page, score.Penalty, PenaltyTables.ScaleOf(job.Rules));
        if (!newRank.Beats(rank) || !GapRank.IsFinished(page, gapJob))
            return false;

        rank = newRank;
        Mask = mask;
        Penalty = score.Penalty;
        codes = page.Slots.Letters(mask.Bounds);
        return true;
    }

    private bool TakeIn(FilledResult result)
    {
        movesMade += result.Moves;
        visitMoves = Math.Clamp(Growth * result.Moves, visitMoves, MostMoves);
        return Consider(result.Mask, result.Letters);
    }
}
