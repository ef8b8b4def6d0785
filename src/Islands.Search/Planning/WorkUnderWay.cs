namespace Islands.Search.Planning;

/// <summary>
/// The work that islands hold, each piece with its copies. It says which piece deserves another copy, for one of two
/// reasons: the job waits for it and only slow islands hold it, or it is a race in which luck decides the time.
/// </summary>
internal sealed class WorkUnderWay(PaceKeeper paces)
{
    /// <summary>A race starts with at most this many copies. Most are over before more would have arrived.</summary>
    private const int FirstCopies = 4;

    /// <summary>A race that lasts is a hard one, and may have another copy for each this many seconds.</summary>
    private const double SecondsPerFurtherCopy = 0.002;

    /// <summary>More tries hardly shorten a race, and each costs the coordinator three messages.</summary>
    private const int MostCopies = 32;

    /// <summary>With this many copies out in all, more would only keep the coordinator from the winners.</summary>
    private const int MostCopiesOfAllRaces = 64;

    /// <summary>While there is groundwork, one in this many islands may do other work.</summary>
    private const int IslandsPerSpare = 8;

    /// <summary>The oldest piece comes first.</summary>
    private readonly List<Piece> pieces = [];

    /// <summary>The pieces, not counting their further copies.</summary>
    public int Count => pieces.Count;

    public void Add(WorkCopy copy)
    {
        var piece = Find(copy);
        if (piece is null)
            pieces.Add(new Piece(copy));
        else
            piece.Copies.Add(copy);
    }

    /// <summary>Ends a piece because this copy's result is in, and stops the others.</summary>
    public void Finish(WorkCopy winner)
    {
        var piece = Find(winner)!;
        pieces.Remove(piece);
        foreach (var copy in piece.Copies)
        {
            if (copy != winner)
                copy.Stop();
        }
    }

    /// <summary>Forgets a copy that will bring no result. True if it was the last of its piece.</summary>
    public bool Drop(WorkCopy copy)
    {
        var piece = Find(copy)!;
        piece.Copies.Remove(copy);
        if (piece.Copies.Count > 0)
            return false;

        pieces.Remove(piece);
        return true;
    }

    /// <summary>Marks the islands whose work should have been back by now.</summary>
    public void NoteOverdue(TimeSpan now)
    {
        foreach (var piece in pieces)
        {
            var allowed = paces.TimeAllowedFor(piece.Work.Item.Moves);
            foreach (var copy in piece.Copies)
            {
                if (now - copy.IssuedAt > allowed)
                    paces.NoteOverdue(copy.Island);
            }
        }
    }

    /// <summary>The oldest work that the job waits for and that only slow islands hold.</summary>
    /// <param name="isAllAwaited">Whether the job waits for every piece, as when its last moves are handed out.</param>
    public PlannedWork? FindStuck(bool isAllAwaited) =>
        pieces.Find(piece => (isAllAwaited || piece.Work.IsGroundwork) && piece.CountReliable() == 0)?.Work;

    /// <summary>The oldest of the races with fewest copies, unless all have enough.</summary>
    public PlannedWork? FindRace(TimeSpan now)
    {
        PlannedWork? neediest = null;
        int fewest = MostCopies;
        int allCopies = 0;
        foreach (var piece in pieces)
        {
            if (!piece.Work.IsRace)
                continue;

            int copies = piece.CountReliable();
            allCopies += copies;
            double allowed = FirstCopies + (now - piece.IssuedAt).TotalSeconds / SecondsPerFurtherCopy;
            if (copies < fewest && copies + 1 <= allowed)
            {
                neediest = piece.Work;
                fewest = copies;
            }
        }

        return allCopies < MostCopiesOfAllRaces ? neediest : null;
    }

    /// <summary>
    /// Whether another island may take work that nothing waits for. Each result of groundwork frees more of it, which
    /// must find idle islands at once.
    /// </summary>
    public bool CanSpareOneOf(int islands)
    {
        int others = pieces.Count(piece => !piece.Work.IsGroundwork);
        bool hasGroundwork = others < pieces.Count;
        return !hasGroundwork || others < Math.Max(1, islands / IslandsPerSpare);
    }

    private Piece? Find(WorkCopy copy) => pieces.Find(piece => ReferenceEquals(piece.Work, copy.Work));

    private sealed class Piece(WorkCopy first)
    {
        public PlannedWork Work { get; } = first.Work;

        public TimeSpan IssuedAt { get; } = first.IssuedAt;

        public List<WorkCopy> Copies { get; } = [first];

        public int CountReliable() => Copies.Count(copy => !copy.Island.IsSlow);
    }
}
