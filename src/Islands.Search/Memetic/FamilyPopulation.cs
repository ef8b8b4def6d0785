using Islands.Search.Annealing;

namespace Islands.Search.Memetic;

/// <summary>
/// One parent mask, which is only ever improved, and its short-lived children. A child is a copy that is annealed anew
/// in one large area and repaired there, and that gives the parent its better patches. A population of one has no
/// children, and just improves the parent window by window.
/// </summary>
internal sealed class FamilyPopulation(PaddedLayout padded, Effort effort, Rng rng) : Population(padded, effort, rng)
{
    /// <summary>
    /// A cycle has this many turns for each member of the family. Each child gets one and the parent all the others,
    /// because a family that does little but breed children ends up 2% worse.
    /// </summary>
    private const int TurnsPerMember = 4;

    /// <summary>The windows in which a child is repaired before it is dropped.</summary>
    private const int WindowsPerChild = 3;

    protected override IEnumerable<Board> Breed()
    {
        var parent = TakeMigrant() ?? AnnealNewMask(Effort.InitialAnnealMoves);
        for (long turn = 0; ; turn++)
        {
            yield return parent;

            var migrant = TakeMigrant();
            if (migrant is not null && migrant.Tally < parent.Tally)
                parent = migrant;

            bool hasDefects = parent.Tally.Defects > 0;
            if (IsChildsTurn(turn) && !hasDefects)
            {
                foreach (var step in BreedChild(parent))
                    yield return step;
            }
            else
            {
                Repairer.Improve(parent, Padded.FreeCells, Budget);
            }
        }
    }

    private bool IsChildsTurn(long turn)
    {
        int childCount = Effort.PopulationSize - 1;
        int turnsPerCycle = TurnsPerMember * Effort.PopulationSize;
        return turn % turnsPerCycle < childCount;
    }

    private IEnumerable<Board> BreedChild(Board parent)
    {
        var child = parent.Clone();
        int[] mutatedCells = Repairer.Mutate(child, Budget);
        for (int window = 0; window < WindowsPerChild; window++)
        {
            Repairer.Improve(child, mutatedCells, Budget);
            Repairer.Merge(parent, child);
            yield return parent;
        }
    }
}
