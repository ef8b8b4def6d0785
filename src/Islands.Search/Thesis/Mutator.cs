using Islands.Search.Annealing;

namespace Islands.Search.Thesis;

/// <summary>The thesis's mutation (3.4, algorithm 1). It changes a mask in place and can take the last mutation back.</summary>
internal sealed class Mutator(PaddedLayout padded, Initialiser initialiser, ThesisSettings settings, Rng rng)
{
    /// <summary>A word longer than this is long enough to split.</summary>
    private const int LongWord = 6;

    /// <summary>After so many draws that miss the free cells, the central cell is used again.</summary>
    private const int MostDraws = 100;

    private static readonly Cell AcrossClue = Cell.Parse("1")!.Value, DownClue = Cell.Parse("2")!.Value;

    private readonly List<(int Cell, Cell Former)> changes = [];
    private Cell[] cells = [];

    public void Mutate(Cell[] mask, double[] localRatings)
    {
        cells = mask;
        changes.Clear();
        int centre = GuidedCell(localRatings);
        if (rng.Fraction() < settings.PredefinedShare && (cells[centre].IsLetter ? Split(centre) : Shift(centre)))
            return;

        Change(centre, RandomFieldType(centre));
        for (int size = rng.Pick(settings.MutationSizes); size > 1; size--)
        {
            int cell = settings.IsCentralised ? CellNear(centre) : rng.Pick(padded.FreeCells);
            Change(cell, RandomFieldType(cell));
        }
    }

    public void Undo()
    {
        for (int i = changes.Count - 1; i >= 0; i--)
            cells[changes[i].Cell] = changes[i].Former;
    }

    /// <summary>
    /// A letter two times in three; among clue cells, straight arrows twice as often as bent ones. Never the present type.
    /// </summary>
    internal Cell RandomFieldType(Cell present, Cell[] clues)
    {
        while (clues.Length > 0)
        {
            bool letter = settings.IsWeighted ? rng.Below(3) < 2 : rng.Below(clues.Length + 1) == 0;
            var type = letter ? Cell.Letter : RandomClue(clues);
            if (type != present)
                return type;
        }

        return Cell.Letter;
    }

    private Cell RandomFieldType(int cell) => RandomFieldType(cells[cell], initialiser.AllowedAt(cell));

    private Cell RandomClue(Cell[] clues)
    {
        while (true)
        {
            var clue = rng.Pick(clues);
            bool isStraight = (clue.Code & ~(AcrossClue.Code | DownClue.Code)) == 0;
            if (isStraight || !settings.IsWeighted || rng.Below(2) == 0)
                return clue;
        }
    }

    private int GuidedCell(double[] localRatings)
    {
        int worst = rng.Pick(padded.FreeCells);
        for (int i = 1; i < settings.Guidance; i++)
        {
            int rival = rng.Pick(padded.FreeCells);
            worst = localRatings[rival] > localRatings[worst] ? rival : worst;
        }

        return worst;
    }

    private int CellNear(int centre)
    {
        var middle = padded.PositionOf(centre);
        for (int draw = 0; draw < MostDraws; draw++)
        {
            var at =
                middle
                + new Position((int)Math.Round(rng.Normal() * settings.Spread), (int)Math.Round(rng.Normal() * settings.Spread));
            if (padded.Layout[at] == Cell.Free)
                return padded.CellAt(at);
        }

        return centre;
    }

    /// <summary>Moves a clue cell of type 1 or 2 one cell sideways, up or down.</summary>
    private bool Shift(int cell)
    {
        var clue = cells[cell];
        int target = cell + (rng.Below(2) == 0 ? 1 : padded.Stride) * (rng.Below(2) * 2 - 1);
        if ((clue != AcrossClue && clue != DownClue) || !cells[target].IsLetter || !initialiser.AllowedAt(target).Contains(clue))
            return false;
        Change(cell, Cell.Letter);
        Change(target, clue);
        return true;
    }

    /// <summary>Cuts the longer run through this cell in two here, with a clue for its second half.</summary>
    private bool Split(int cell)
    {
        int across = RunLength(cell, 1), down = RunLength(cell, padded.Stride);
        var clue = across >= down ? AcrossClue : DownClue;
        if (Math.Max(across, down) <= LongWord || !initialiser.AllowedAt(cell).Contains(clue))
            return false;
        Change(cell, clue);
        return true;
    }

    private int RunLength(int cell, int step)
    {
        int first = cell, last = cell;
        while (cells[first - step].IsLetter)
            first -= step;
        while (cells[last + step].IsLetter)
            last += step;
        return (last - first) / step + 1;
    }

    private void Change(int cell, Cell type)
    {
        changes.Add((cell, cells[cell]));
        cells[cell] = type;
    }
}
