namespace Islands.Search.Annealing;

/// <summary>A set of the moves that the annealer can make at one cell, in the order in which it tries them.</summary>
[Flags]
internal enum Moves
{
    None = 0,

    /// <summary>Turns a letter into a clue cell, or a clue cell into a letter.</summary>
    Flip = 1,

    /// <summary>Swaps the cell with the cell to its right.</summary>
    SwapRight = 2,

    /// <summary>Swaps the cell with the cell below it.</summary>
    SwapDown = 4,

    All = Flip | SwapRight | SwapDown,
}
