namespace Islands.Search.Annealing;

/// <summary>The numbers of letters in an unbroken line on each side of a cell.</summary>
internal struct Reach
{
    public short Left, Right, Up, Down;
}
