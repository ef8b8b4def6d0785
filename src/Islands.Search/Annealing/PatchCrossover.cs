namespace Islands.Search.Annealing;

/// <summary>
/// Partition crossover. Two related masks differ in separate patches, each of which can be taken from either almost
/// independently. So a child that takes every better patch is never worse than the parent it starts from.
/// </summary>
internal sealed class PatchCrossover
{
    /// <summary>The board on which a patch is tried out.</summary>
    private readonly Board trial;

    /// <summary>For each cell, whether the two masks differ there and it is not yet part of a patch.</summary>
    private readonly bool[] differs;

    /// <summary>The steps to the 3×3 cells around a cell. Differing cells that touch belong to one patch.</summary>
    private readonly int[] touchingSteps;

    private readonly List<int> patch = [];

    public PatchCrossover(Board blank)
    {
        trial = blank.Clone();
        differs = new bool[blank.Padded.Size];
        var aroundOrigin = new Area(0, 0, 1, 1).Grow(1);
        touchingSteps = [.. aroundOrigin.Positions().Select(blank.Padded.StepOf)];
    }

    /// <summary>Gives the board each of the donor's patches among the cells that makes it no worse.</summary>
    public void Merge(Board board, Board donor, ReadOnlySpan<int> cells)
    {
        foreach (int cell in cells)
            differs[cell] = board.Pattern.IsLetter(cell) != donor.Pattern.IsLetter(cell);

        foreach (int cell in cells)
        {
            if (!differs[cell])
                continue;
            CollectPatch(cell);
            TakePatchUnlessWorse(board);
        }
    }

    private void CollectPatch(int firstCell)
    {
        patch.Clear();
        AddToPatch(firstCell);
        for (int i = 0; i < patch.Count; i++)
        {
            foreach (int step in touchingSteps)
            {
                int neighbour = patch[i] + step;
                if (differs[neighbour])
                    AddToPatch(neighbour);
            }
        }
    }

    private void AddToPatch(int cell)
    {
        patch.Add(cell);
        differs[cell] = false;
    }

    private void TakePatchUnlessWorse(Board board)
    {
        // Clue cells are flipped first, so that the letters are only disconnected on the way if they are in the end.
        trial.CopyFrom(board);
        if (!TryFlipPatchCells(board, flipsClues: true))
            return;
        if (!TryFlipPatchCells(board, flipsClues: false))
            return;

        bool isWorse = trial.Tally > board.Tally;
        if (!isWorse)
            board.CopyFrom(trial);
    }

    /// <summary>
    /// Flips, on the trial board, either the patch's cells that are clue cells on the original or those that are
    /// letters. Returns false if that would disconnect the letters.
    /// </summary>
    private bool TryFlipPatchCells(Board original, bool flipsClues)
    {
        foreach (int cell in patch)
        {
            if (original.Pattern.IsClue(cell) != flipsClues)
                continue;
            if (!trial.TryFlip(cell))
                return false;
        }

        return true;
    }
}
