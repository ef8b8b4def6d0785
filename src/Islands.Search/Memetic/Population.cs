using Islands.Search.Annealing;
using Islands.Search.Regions;

namespace Islands.Search.Memetic;

/// <summary>
/// An island's masks, bred in the shape of the thesis's memetic algorithm with the annealer as the repair step.
/// Its life is one long sequence of small steps, so it can stop when a budget ends and go on with the next.
/// </summary>
internal sealed class Population
{
    private const int WeakRepairPerCell = 400, StrongRepairPerCell = 600;
    private const int SprintFoundingPerCell = 100, SprintRepairPerCell = 900;

    /// <summary>Most turns go to the parent: a family that does little but bear children loses 2%.</summary>
    private const int TurnsPerMember = 4, WindowsPerChild = 3;

    /// <summary>More cuts find the one that copies the better parent, which brings nothing new.</summary>
    private const int CutsPerPair = 8;

    /// <summary>
    /// Masks that differ in at most this share of their cells are near-duplicates. With less, one family soon takes over.
    /// </summary>
    private const double Similarity = 0.14;

    /// <summary>A mask with defects in this share of its cells is not worth repairing.</summary>
    private const double HopelessShare = 0.1;

    private readonly PaddedLayout padded;
    private readonly Effort effort;
    private readonly Rng rng;
    private readonly Board blank;
    private readonly Repairer repairer;
    private readonly IEnumerator<Board> life;
    private readonly List<Board> members = [];
    private Board? immigrant;
    private Budget budget = Budget.OfMoves(0);
    private bool hasGoal;

    public Population(PaddedLayout padded, Effort effort, Rng rng)
    {
        (this.padded, this.effort, this.rng) = (padded, effort, rng);
        blank = new Board(padded);
        Best = blank.Clone();
        repairer = new Repairer(blank, effort, rng);
        life = (effort.CrossesAlongCuts ? Sprint().Concat(Live()) : LiveAsFamily()).GetEnumerator();
    }

    public Board Best { get; }

    /// <summary>Takes in a mask from outside. It joins the population at the next generation.</summary>
    public void Adopt(Grid mask)
    {
        var board = blank.Clone();
        board.Load(mask);
        if (board.Tally < Best.Tally)
            Best.CopyFrom(board);
        if (padded.FreeCells.Count(board.HasDefectAt) < HopelessShare * padded.FreeCells.Length)
            immigrant = board;
    }

    /// <summary>Works until the budget is spent or the best mask is better than <paramref name="goal"/>.</summary>
    public void Evolve(Budget newBudget, Tally goal)
    {
        (budget, hasGoal) = (newBudget, goal != default);
        while (!budget.IsSpent && !(hasGoal && Best.Tally < goal) && life.MoveNext())
        {
            if (!(life.Current.Tally > Best.Tally))
                Best.CopyFrom(life.Current);
        }
    }

    /// <summary>
    /// The parent is only ever improved. Each child is a copy that is annealed anew in one large area and repaired there, and
    /// gives the parent its better patches.
    /// </summary>
    private IEnumerable<Board> LiveAsFamily()
    {
        var parent = TakeImmigrant() ?? Found(effort.FoundingMoves);
        for (long turn = 0; ; turn++)
        {
            yield return parent;
            if (TakeImmigrant() is { } other && other.Tally < parent.Tally)
                parent = other;
            if (turn % (TurnsPerMember * effort.PopulationSize) >= effort.PopulationSize - 1 || parent.Tally.Defects > 0)
            {
                repairer.Improve(parent, padded.FreeCells, budget);
                continue;
            }

            var child = parent.Clone();
            int[] changed = repairer.Mutate(child, budget);
            for (int window = 0; window < WindowsPerChild; window++)
            {
                repairer.Improve(child, changed, budget);
                repairer.Merge(parent, child);
                yield return parent;
            }
        }
    }

    /// <summary>A modest target is met by one hasty mask long before the population's first member is ready.</summary>
    private IEnumerable<Board> Sprint()
    {
        long cells = padded.FreeCells.Length;
        if (!hasGoal)
            yield break;
        foreach (var step in Repair(Found(SprintFoundingPerCell * cells), padded.FreeCells, SprintRepairPerCell * cells))
            yield return step;
    }

    private IEnumerable<Board> Live()
    {
        while (true)
        {
            // 1. Fill the population with fresh masks: at the start, and whenever near-duplicates have thinned it.
            while (members.Count < effort.PopulationSize)
            {
                members.Add(Found(effort.FoundingMoves));
                foreach (var step in Repair(members[^1], padded.FreeCells, effort.FoundingMoves / 2))
                    yield return step;
            }

            // 2. Cross every pair, and repair weakly along the seam those with the best potential rating.
            if (TakeImmigrant() is { } newcomer && IsNew(newcomer))
                members.Add(newcomer);
            List<Board> children = [];
            foreach (var (first, second, cut) in BestCrossings())
            {
                children.Add(Cross(first, second, cut));
                foreach (var step in Repair(children[^1], Seam(cut), (long)WeakRepairPerCell * padded.FreeCells.Length))
                    yield return step;
            }

            // 3. Keep the best of parents and children, without near-duplicates.
            var candidates = members.Concat(children).OrderBy(board => board.Tally).ToList();
            members.Clear();
            foreach (var candidate in candidates.Where(IsNew).Take(effort.PopulationSize))
                members.Add(candidate);

            // 4. Repair strongly the children that made it.
            foreach (var child in members.Intersect(children))
            {
                foreach (var step in Repair(child, padded.FreeCells, (long)StrongRepairPerCell * padded.FreeCells.Length))
                    yield return step;
            }
        }
    }

    private Board Found(long moves)
    {
        var board = blank.Clone();
        repairer.Found(board, moves, budget);
        return board;
    }

    private Board? TakeImmigrant()
    {
        var taken = immigrant;
        immigrant = null;
        return taken;
    }

    private IEnumerable<Board> Repair(Board board, int[] centres, long moves)
    {
        yield return board;
        while (moves > 0)
        {
            long before = budget.MovesMade;
            repairer.Improve(board, centres, budget);
            moves -= budget.MovesMade - before;
            yield return board;
        }
    }

    private List<(Board First, Board Second, CrossoverLine Cut)> BestCrossings()
    {
        var ratings = members.ConvertAll(LocalPenalties);
        List<(Board First, Board Second, CrossoverLine Cut, double Potential)> crossings = [];
        for (int i = 0; i < members.Count; i++)
        {
            for (int j = 0; j < i; j++)
            {
                crossings.Add(Enumerable.Range(0, CutsPerPair).Select(_ => RandomCut())
                    .Select(cut => (members[i], members[j], cut, Potential: cut.Potential(ratings[i], ratings[j], padded)))
                    .MinBy(crossing => crossing.Potential));
            }
        }

        return
        [
            .. crossings
                .OrderBy(crossing => crossing.Potential)
                .Take(effort.PopulationSize)
                .Select(best => (best.First, best.Second, best.Cut)),
        ];
    }

    /// <summary>Through the midpoint of two random cells: mostly near the centre, but a corner can be swapped too.</summary>
    private CrossoverLine RandomCut()
    {
        var sum = padded.PositionOf(rng.Pick(padded.FreeCells)) + padded.PositionOf(rng.Pick(padded.FreeCells));
        return CrossoverLine.Through((sum.Row / 2.0, sum.Column / 2.0), rng);
    }

    private double[] LocalPenalties(Board board)
    {
        var local = Scorer.Score(board.ToMask(), padded.Penalties.Rules).LocalPenalty;
        double[] byCell = new double[padded.Size];
        foreach (var at in padded.Layout.Positions())
            byCell[padded.CellAt(at)] = local[padded.Layout.IndexOf(at)];
        return byCell;
    }

    private Board Cross(Board first, Board second, CrossoverLine cut)
    {
        var child = first.Clone();
        foreach (int cell in padded.FreeCells.Where(cell => !cut.TakesFirst(padded.PositionOf(cell))))
            child.Set(cell, second.Pattern.IsClue(cell));
        if (child.FloodFill.CountPieces(child.Pattern) > first.FloodFill.CountPieces(first.Pattern)
            && child.ToMask() is var mask
            && Bridges.Build(mask, padded.Layout))
        {
            child.Load(mask);
        }

        return child;
    }

    private int[] Seam(CrossoverLine cut) =>
        Array.FindAll(padded.FreeCells, cell => Math.Abs(cut.Offset(padded.PositionOf(cell))) <= 1.5) is [_, ..] seam
            ? seam
            : padded.FreeCells;

    private bool IsNew(Board board) =>
        members.TrueForAll(member =>
            padded.FreeCells.Count(cell => member.Pattern.IsLetter(cell) != board.Pattern.IsLetter(cell))
            > Similarity * padded.FreeCells.Length);
}
