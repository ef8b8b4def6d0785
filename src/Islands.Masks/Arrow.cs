namespace Islands.Masks;

/// <summary>
/// One of the thesis's six arrows: where its word starts, seen from the clue cell, and which way it runs.
/// </summary>
public sealed class Arrow
{
    private Arrow(int digit, Position offset, Position direction)
    {
        Digit = digit;
        Offset = offset;
        Direction = direction;
    }

    public static IReadOnlyList<Arrow> All { get; } =
    [
        new(1, new(0, 1), Position.Across),
        new(2, new(1, 0), Position.Down),
        new(3, new(0, 1), Position.Down),
        new(4, new(0, -1), Position.Down),
        new(5, new(1, 0), Position.Across),
        new(6, new(-1, 0), Position.Across),
    ];

    /// <summary>The arrow's name in a mask file, from 1 to 6.</summary>
    public int Digit { get; }

    /// <summary>The step from the clue cell to the word's first letter.</summary>
    public Position Offset { get; }

    /// <summary>The step from one letter to the next.</summary>
    public Position Direction { get; }

    public bool IsAcross => Direction == Position.Across;

    public bool IsStraight => Offset == Direction;

    /// <summary>This arrow's bit in <see cref="Cell.Code"/>.</summary>
    public byte Bit => (byte)(1 << (Digit - 1));
}
