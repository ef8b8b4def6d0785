namespace Islands.Puzzles.Solver;

/// <summary>For working arrays that are kept between searches, so that a search seldom allocates.</summary>
internal static class ReusedArrays
{
    /// <summary>Grows an array that is too short to twice the needed length. It keeps its content.</summary>
    public static void EnsureLength<T>(ref T[] items, int needed)
    {
        if (needed > items.Length)
            Array.Resize(ref items, 2 * needed);
    }
}
