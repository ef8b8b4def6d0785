using Islands.Search.Annealing;
using Islands.Search.Regions;

namespace Islands.Search.Memetic;

/// <summary>
/// Whole masks of a small page, bred in the shape of the thesis's memetic algorithm. Each generation crosses pairs of
/// masks along straight cuts, repairs the seams weakly, keeps the best masks that differ enough from one another, and
/// repairs the surviving children strongly.
/// </summary>
internal sealed class CutCrossingPopulation(PaddedLayout padded, Effort effort, Rng rng)
    : Population(padded, effort, rng)
{
    /// <summary>The moves, per free cell of the page, for repairing a child's seam before selection.</summary>
    private const long WeakRepairMovesPerCell = 400;

    /// <summary>The moves per free cell for repairing the whole of a child that has survived selection.</summary>
    private const long StrongRepairMovesPerCell = 600;

    /// <summary>The moves per free cell for annealing the quick mask that tries to meet a goal early.</summary>
    private const long QuickAnnealMovesPerCell = 100;

    /// <summary>The moves per free cell for repairing the quick mask, before the real population is started.</summary>
    private const long QuickRepairMovesPerCell = 900;

    /// <summary>A new member is repaired with this share of the moves that annealing it took.</summary>
    private const double NewMemberRepairShare = 0.5;

    /// <summary>
    /// The random cuts that are tried for each pair. More would find the cut that just copies the better parent, which
    /// brings nothing new.
    /// </summary>
    private const int CutsPerPair = 8;

    /// <summary>A child's seam is the free cells within this many cells of its cut.</summary>
    private const double SeamHalfWidth = 1.5;

    /// <summary>
    /// Masks that differ in at most this share of their free cells are near-duplicates. With a smaller share, the
    /// descendants of one mask soon take over.
    /// </summary>
    private const double NearDuplicateShare = 0.14;

    private readonly List<Board> members = [];

    private int FreeCellCount => Padded.FreeCells.Length;

    protected override IEnumerable<Board> Breed()
    {
        // One quick mask meets a modest goal long before the population's first member would be ready.
        if (HasGoal)
        {
            var quickMask = AnnealNewMask(QuickAnnealMovesPerCell * FreeCellCount);
            foreach (var step in Repair(quickMask, Padded.FreeCells, QuickRepairMovesPerCell * FreeCellCount))
                yield return step;
        }

        while (true)
        {
            foreach (var step in BreedGeneration())
                yield return step;
        }
    }

    private IEnumerable<Board> BreedGeneration()
    {
        // Step 1: fill the population with new masks, at the start and whenever near-duplicates have thinned it.
        while (members.Count < Effort.PopulationSize)
        {
            var member = AnnealNewMask(Effort.InitialAnnealMoves);
            members.Add(member);
            long repairMoves = (long)(NewMemberRepairShare * Effort.InitialAnnealMoves);
            foreach (var step in Repair(member, Padded.FreeCells, repairMoves))
                yield return step;
        }

        var migrant = TakeMigrant();
        if (migrant is not null && DiffersFromAllMembers(migrant))
            members.Add(migrant);

        // Step 2: make the children with the best potential rating, and repair them weakly along the seam.
        List<Board> children = [];
        foreach (var crossover in MostPromisingCrossovers())
        {
            var child = Cross(crossover.First, crossover.Second, crossover.Cut);
            children.Add(child);
            foreach (var step in Repair(child, SeamOf(crossover.Cut), WeakRepairMovesPerCell * FreeCellCount))
                yield return step;
        }

        // Step 3: keep the best of the parents and children, without near-duplicates.
        SelectSurvivors(children);

        // Step 4: repair the surviving children strongly.
        foreach (var child in members.Intersect(children))
        {
            foreach (var step in Repair(child, Padded.FreeCells, StrongRepairMovesPerCell * FreeCellCount))
                yield return step;
        }
    }

    /// <summary>Improves a board in windows around the given cells, one window per step.</summary>
    private IEnumerable<Board> Repair(Board board, int[] windowCentres, long moves)
    {
        yield return board;

        long movesLeft = moves;
        while (movesLeft > 0)
        {
            long movesBefore = Budget.MovesMade;
            Repairer.Improve(board, windowCentres, Budget);
            movesLeft -= Budget.MovesMade - movesBefore;
            yield return board;
        }
    }

    /// <summary>Finds a good cut for every pair of members, and returns one population's worth of the best.</summary>
    private List<Crossover<Board>> MostPromisingCrossovers()
    {
        var parents = members.ConvertAll(member => new Parent(member, LocalPenaltiesOf(member)));
        List<Crossover<Board>> crossovers = [];
        for (int i = 0; i < parents.Count; i++)
        {
            for (int j = 0; j < i; j++)
                crossovers.Add(BestCrossover(parents[i], parents[j]));
        }

        return [.. crossovers.OrderBy(crossover => crossover.PotentialRating).Take(Effort.PopulationSize)];
    }

    private Crossover<Board> BestCrossover(Parent first, Parent second)
    {
        var candidates = new Crossover<Board>[CutsPerPair];
        for (int i = 0; i < candidates.Length; i++)
        {
            var cut = RandomCut();
            double potentialRating = cut.PotentialRating(first.LocalPenalties, second.LocalPenalties, Padded);
            candidates[i] = new(first.Board, second.Board, cut, potentialRating);
        }

        return candidates.MinBy(candidate => candidate.PotentialRating);
    }

    /// <summary>
    /// A line through the midpoint of two random cells. It mostly passes near the centre, but can cut off a corner too.
    /// </summary>
    private CrossoverLine RandomCut()
    {
        var one = Padded.PositionOf(Rng.Pick(Padded.FreeCells));
        var other = Padded.PositionOf(Rng.Pick(Padded.FreeCells));
        var midpoint = ((one.Row + other.Row) / 2.0, (one.Column + other.Column) / 2.0);
        return CrossoverLine.Through(midpoint, Rng);
    }

    /// <summary>Each cell's share of the board's penalty, in the cell numbering of the padded layout.</summary>
    private double[] LocalPenaltiesOf(Board board)
    {
        var score = Scorer.Score(board.ToMask(), Padded.Penalties.Rules);
        var byGridIndex = score.LocalPenalty;
        double[] byCell = new double[Padded.Size];
        foreach (var at in Padded.Layout.Positions())
            byCell[Padded.CellAt(at)] = byGridIndex[Padded.Layout.IndexOf(at)];
        return byCell;
    }

    private Board Cross(Board first, Board second, CrossoverLine cut)
    {
        var child = first.Clone();
        foreach (int cell in Padded.FreeCells)
        {
            if (!cut.IsOnFirstSide(Padded.PositionOf(cell)))
                child.Set(cell, second.Pattern.IsClue(cell));
        }

        // The cut may have split the letters into more pieces, and the annealer never joins pieces.
        if (child.FloodFill.CountPieces(child.Pattern) > first.FloodFill.CountPieces(first.Pattern))
            JoinPieces(child);
        return child;
    }

    private void JoinPieces(Board board)
    {
        var mask = board.ToMask();
        bool hasChanged = Bridges.Build(mask, Padded.Layout);
        if (hasChanged)
            board.Load(mask);
    }

    /// <summary>The free cells along the cut, or all free cells if the cut passes none.</summary>
    private int[] SeamOf(CrossoverLine cut)
    {
        int[] seam = Array.FindAll(
            Padded.FreeCells,
            cell => Math.Abs(cut.SignedDistance(Padded.PositionOf(cell))) <= SeamHalfWidth);
        return seam.Length > 0 ? seam : Padded.FreeCells;
    }

    private void SelectSurvivors(List<Board> children)
    {
        var bestFirst = members.Concat(children).OrderBy(board => board.Tally).ToList();
        members.Clear();
        foreach (var candidate in bestFirst)
        {
            if (members.Count == Effort.PopulationSize)
                break;
            if (DiffersFromAllMembers(candidate))
                members.Add(candidate);
        }
    }

    private bool DiffersFromAllMembers(Board board) => !members.Exists(member => AreNearDuplicates(member, board));

    private bool AreNearDuplicates(Board one, Board other)
    {
        int differences = Padded.FreeCells.Count(cell => one.Pattern.IsLetter(cell) != other.Pattern.IsLetter(cell));
        return differences <= NearDuplicateShare * FreeCellCount;
    }

    /// <summary>A member with its local penalties, which are computed once per generation.</summary>
    private readonly record struct Parent(Board Board, double[] LocalPenalties);
}
