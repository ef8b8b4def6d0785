using System.Runtime.CompilerServices;

namespace Islands.Masks;

/// <summary>A rectangle of cells. <see cref="Bottom"/> and <see cref="Right"/> lie just outside it.</summary>
public readonly record struct Area(int Top, int Left, int Height, int Width)
{
    public int Bottom => Top + Height;

    public int Right => Left + Width;

    public int Size => Height * Width;

    public Position Corner => new(Top, Left);

    /// <summary>The smallest area that contains all the cells.</summary>
    public static Area Around(IReadOnlyCollection<Position> cells)
    {
        int top = int.MaxValue;
        int left = int.MaxValue;
        int bottom = int.MinValue;
        int right = int.MinValue;
        foreach (var (row, column) in cells)
        {
            top = Math.Min(top, row);
            left = Math.Min(left, column);
            bottom = Math.Max(bottom, row);
            right = Math.Max(right, column);
        }

        return new Area(top, left, bottom - top + 1, right - left + 1);
    }

    // A negative difference becomes a huge unsigned number, so one comparison checks both ends.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Contains(Position cell) =>
        (uint)(cell.Row - Top) < (uint)Height && (uint)(cell.Column - Left) < (uint)Width;

    public Area Grow(int margin) => new(Top - margin, Left - margin, Height + 2 * margin, Width + 2 * margin);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Area Intersect(Area other)
    {
        int top = Math.Max(Top, other.Top);
        int left = Math.Max(Left, other.Left);
        int bottom = Math.Min(Bottom, other.Bottom);
        int right = Math.Min(Right, other.Right);
        return new Area(top, left, Math.Max(0, bottom - top), Math.Max(0, right - left));
    }

    /// <summary>The same cells, counted from another corner.</summary>
    internal Area SeenFrom(Position corner) => this with { Top = Top - corner.Row, Left = Left - corner.Column };

    /// <summary>The cells in reading order.</summary>
    public IEnumerable<Position> Positions()
    {
        for (int row = Top; row < Bottom; row++)
        {
            for (int column = Left; column < Right; column++)
                yield return new Position(row, column);
        }
    }
}
