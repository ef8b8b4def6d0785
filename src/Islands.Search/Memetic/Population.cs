using Islands.Search.Annealing;

namespace Islands.Search.Memetic;

/// <summary>
/// An island's masks, which a subclass breeds with the annealer as the repair step. The breeding is written as one
/// endless sequence of small steps, so that it can pause when a budget is spent and continue with the next one.
/// </summary>
internal abstract class Population
{
    /// <summary>A migrant with defects in this share of its free cells is not worth repairing.</summary>
    private const double HopelessDefectShare = 0.1;

    /// <summary>The goal of work that only ends with its budget.</summary>
    public static readonly Tally NoGoal = new(0, 0);

    private readonly Board blank;

    /// <summary>The paused breeding, or null before the first step.</summary>
    private IEnumerator<Board>? steps;
    private Board? migrant;

    /// <summary>The tally to beat in the current piece of work.</summary>
    private Tally goal;

    protected Population(PaddedLayout padded, Effort effort, Rng rng)
    {
        Padded = padded;
        Effort = effort;
        Rng = rng;
        blank = new Board(padded);
        Best = blank.Clone();
        Repairer = new Repairer(blank, effort, rng);
    }

    /// <summary>A copy of the best mask so far.</summary>
    public Board Best { get; }

    protected PaddedLayout Padded { get; }

    protected Effort Effort { get; }

    protected Rng Rng { get; }

    protected Repairer Repairer { get; }

    /// <summary>The budget of the current piece of work. It can be another one after any step.</summary>
    protected Budget Budget { get; private set; } = Budget.OfMoves(0);

    protected bool HasGoal => goal != NoGoal;

    private bool HasBeatenGoal => HasGoal && Best.Tally < goal;

    /// <summary>Takes in a mask from outside. It joins the population at the next generation.</summary>
    public void AcceptMigrant(Grid mask)
    {
        var board = blank.Clone();
        board.Load(mask);
        if (board.Tally < Best.Tally)
            Best.CopyFrom(board);

        int defectiveCells = Padded.FreeCells.Count(board.HasDefectAt);
        if (defectiveCells < HopelessDefectShare * Padded.FreeCells.Length)
            migrant = board;
    }

    /// <summary>Works until the budget is spent or the best mask is better than <paramref name="goal"/>.</summary>
    public void Evolve(Budget budget, Tally goal)
    {
        Budget = budget;
        this.goal = goal;
        steps ??= Breed().GetEnumerator();
        while (!budget.IsSpent && !HasBeatenGoal)
        {
            if (!steps.MoveNext())
                break;

            bool isWorse = steps.Current.Tally > Best.Tally;
            if (!isWorse)
                Best.CopyFrom(steps.Current);
        }
    }

    /// <summary>The algorithm itself. After each step it yields a mask that may be the new best.</summary>
    protected abstract IEnumerable<Board> Breed();

    /// <summary>Anneals a new mask from scratch.</summary>
    protected Board AnnealNewMask(long moves)
    {
        var board = blank.Clone();
        Repairer.AnnealFromScratch(board, moves, Budget);
        return board;
    }

    protected Board? TakeMigrant()
    {
        var taken = migrant;
        migrant = null;
        return taken;
    }
}
