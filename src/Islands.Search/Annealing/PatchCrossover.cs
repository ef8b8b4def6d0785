namespace Islands.Search.Annealing;

/// <summary>
/// Partition crossover. Two related masks differ in separate patches, each of which can be taken from either almost
/// independently. So a child that takes every better patch is never worse than the parent it starts from.
/// </summary>
internal sealed class PatchCrossover(Board blank)
{
    private readonly Board spare = blank.Clone();
    private readonly bool[] differs = new bool[blank.Padded.Size];
    private readonly List<int> patch = [];

    /// <summary>Differing cells that touch stand or fall together.</summary>
    private readonly int[] near =
        [.. new Area(0, 0, 1, 1).Grow(1).Positions().Select(at => at.Row * blank.Padded.Stride + at.Column)];

    /// <summary>Gives the board each of the donor's patches among the cells that makes it no worse.</summary>
    public void Merge(Board board, Board donor, ReadOnlySpan<int> cells)
    {
        foreach (int cell in cells)
            differs[cell] = board.Pattern.IsLetter(cell) != donor.Pattern.IsLetter(cell);
        foreach (int cell in cells)
        {
            if (!differs[cell])
                continue;
            Gather(cell);
            spare.CopyFrom(board);
            if (TryFlip(board, clues: true) && TryFlip(board, clues: false) && !(spare.Tally > board.Tally))
                board.CopyFrom(spare);
        }
    }

    private void Gather(int first)
    {
        patch.Clear();
        patch.Add(first);
        differs[first] = false;
        for (int i = 0; i < patch.Count; i++)
        {
            foreach (int step in near)
            {
                if (patch[i] + step is var cell && (uint)cell < differs.Length && differs[cell])
                {
                    differs[cell] = false;
                    patch.Add(cell);
                }
            }
        }
    }

    /// <summary>Clue cells go first, so that the letters are never parted on the way unless they are in the end.</summary>
    private bool TryFlip(Board board, bool clues)
    {
        foreach (int cell in patch)
        {
            if (board.Pattern.IsClue(cell) == clues && !spare.TryFlip(cell))
                return false;
        }

        return true;
    }
}
