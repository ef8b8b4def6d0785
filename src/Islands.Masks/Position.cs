namespace Islands.Masks;

/// <summary>A cell's place, or a step between cells. Counted from 0 in code and from 1 in messages.</summary>
public readonly record struct Position(int Row, int Column)
{
    public static readonly Position Across = new(0, 1);
    public static readonly Position Down = new(1, 0);

    internal static readonly Position[] Sides = [new(0, 1), new(1, 0), new(0, -1), new(-1, 0)];
    internal static readonly Position[] SidesAndCorners = [.. Sides, new(1, 1), new(1, -1), new(-1, 1), new(-1, -1)];

    public static Position operator +(Position a, Position b) => new(a.Row + b.Row, a.Column + b.Column);

    public static Position operator -(Position a, Position b) => new(a.Row - b.Row, a.Column - b.Column);

    public static Position operator *(Position step, int times) => new(step.Row * times, step.Column * times);

    public override string ToString() => $"row {Row + 1}, column {Column + 1}";
}
