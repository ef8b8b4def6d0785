using Islands.Search.Annealing;

namespace Islands.Search.Thesis;

/// <summary>
/// The thesis's mutation (section 3.4, algorithm 1). It picks a central cell, preferably a badly rated one. Then it
/// either makes a predefined change there (a shift or a split), or gives that cell and a few others a random field
/// type, which is the thesis's term for what a cell holds. It changes a mask in place and can undo the last mutation.
/// </summary>
internal sealed class Mutator(PaddedLayout padded, Initialiser initialiser, ThesisSettings settings, Rng rng)
{
    /// <summary>Only a run of more letters than this is split. The thesis gives no figure.</summary>
    private const int LongestUnsplitRun = 6;

    /// <summary>After this many draws that miss the free cells, the central cell is used again.</summary>
    private const int MaxDrawsForNearbyCell = 100;

    /// <summary>The clue cell with one straight arrow to the right.</summary>
    private static readonly Cell AcrossClue = Cell.Parse("1")!.Value;

    /// <summary>The clue cell with one straight arrow downwards.</summary>
    private static readonly Cell DownClue = Cell.Parse("2")!.Value;

    private readonly List<Change> undoLog = [];

    /// <summary>The mask that was mutated last.</summary>
    private Cell[] cells = [];

    public void Mutate(Cell[] mask, double[] localRatings)
    {
        cells = mask;
        undoLog.Clear();

        int centre = PickCentre(localRatings);
        if (rng.Fraction() < settings.PredefinedShare)
        {
            bool succeeded = cells[centre].IsLetter ? TrySplit(centre) : TryShift(centre);
            if (succeeded)
                return;
        }

        Randomise(centre);
        int cellCount = rng.Pick(settings.MutationSizes);
        for (int i = 1; i < cellCount; i++)
        {
            int cell = settings.IsCentralised ? PickCellNear(centre) : rng.Pick(padded.FreeCells);
            Randomise(cell);
        }
    }

    public void Undo()
    {
        for (int i = undoLog.Count - 1; i >= 0; i--)
            cells[undoLog[i].Cell] = undoLog[i].PreviousType;
    }

    /// <summary>
    /// A letter or one of <paramref name="clues"/>. It differs from <paramref name="current"/>, unless there are no
    /// clues to choose from.
    /// </summary>
    internal Cell RandomFieldType(Cell current, Cell[] clues)
    {
        if (clues.Length == 0)
            return Cell.Letter;

        while (true)
        {
            var type = settings.IsWeighted ? WeightedFieldType(clues) : UniformFieldType(clues);
            if (type != current)
                return type;
        }
    }

    private static bool HasOnlyStraightArrows(Cell clue) => (clue.Code & ~(AcrossClue.Code | DownClue.Code)) == 0;

    /// <summary>
    /// The thesis's probabilities: a letter two times in three, and straight arrows twice as often as bent ones.
    /// </summary>
    private Cell WeightedFieldType(Cell[] clues)
    {
        if (rng.Below(3) < 2)
            return Cell.Letter;

        while (true)
        {
            var clue = rng.Pick(clues);
            if (HasOnlyStraightArrows(clue))
                return clue;
            if (FlipCoin())
                return clue;
        }
    }

    /// <summary>A letter is as likely as each kind of clue cell.</summary>
    private Cell UniformFieldType(Cell[] clues)
    {
        if (rng.Below(clues.Length + 1) == 0)
            return Cell.Letter;
        return rng.Pick(clues);
    }

    private bool FlipCoin() => rng.Below(2) == 0;

    /// <summary>The worst rated of a few free cells that are picked at random.</summary>
    private int PickCentre(double[] localRatings)
    {
        int worst = rng.Pick(padded.FreeCells);
        for (int i = 1; i < settings.CentreTournamentSize; i++)
        {
            int rival = rng.Pick(padded.FreeCells);
            if (localRatings[rival] > localRatings[worst])
                worst = rival;
        }

        return worst;
    }

    /// <summary>A free cell whose offset from the centre is normally distributed.</summary>
    private int PickCellNear(int centre)
    {
        var centrePosition = padded.PositionOf(centre);
        for (int draw = 0; draw < MaxDrawsForNearbyCell; draw++)
        {
            int rowOffset = (int)Math.Round(rng.Normal() * settings.Spread);
            int columnOffset = (int)Math.Round(rng.Normal() * settings.Spread);
            var at = centrePosition + new Position(rowOffset, columnOffset);
            if (padded.Layout[at] == Cell.Free)
                return padded.CellAt(at);
        }

        return centre;
    }

    /// <summary>Moves a clue cell with one straight arrow by one cell, in a random direction.</summary>
    private bool TryShift(int cell)
    {
        int step = FlipCoin() ? 1 : padded.Stride;
        int target = FlipCoin() ? cell - step : cell + step;

        var clue = cells[cell];
        if (clue != AcrossClue && clue != DownClue)
            return false;
        if (!cells[target].IsLetter || !initialiser.AllowedAt(target).Contains(clue))
            return false;

        Set(cell, Cell.Letter);
        Set(target, clue);
        return true;
    }

    /// <summary>Cuts the longer run through this cell in two here, with a clue for its second half.</summary>
    private bool TrySplit(int cell)
    {
        int lengthAcross = RunLength(cell, step: 1);
        int lengthDown = RunLength(cell, step: padded.Stride);
        if (Math.Max(lengthAcross, lengthDown) <= LongestUnsplitRun)
            return false;

        var clue = lengthAcross >= lengthDown ? AcrossClue : DownClue;
        if (!initialiser.AllowedAt(cell).Contains(clue))
            return false;

        Set(cell, clue);
        return true;
    }

    private int RunLength(int cell, int step)
    {
        int first = cell;
        while (cells[first - step].IsLetter)
            first -= step;

        int last = cell;
        while (cells[last + step].IsLetter)
            last += step;

        return (last - first) / step + 1;
    }

    private void Randomise(int cell)
    {
        var type = RandomFieldType(cells[cell], initialiser.AllowedAt(cell));
        Set(cell, type);
    }

    private void Set(int cell, Cell type)
    {
        undoLog.Add(new Change(cell, cells[cell]));
        cells[cell] = type;
    }

    private readonly record struct Change(int Cell, Cell PreviousType);
}
