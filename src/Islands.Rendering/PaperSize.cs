namespace Islands.Rendering;

/// <summary>The sides of a sheet of paper, in millimetres.</summary>
internal readonly record struct PaperSize(double ShortSide, double LongSide)
{
    /// <summary>The shortest side that a user may ask for, in millimetres.</summary>
    private const double MinSide = 30;

    /// <summary>The longest side that a user may ask for, in millimetres.</summary>
    private const double MaxSide = 100_000;

    private static readonly PaperSize A0 = new(841, 1189);
    private static readonly PaperSize Letter = new(215.9, 279.4);
    private static readonly PaperSize Legal = new(215.9, 355.6);

    public static PaperSize A4 => IsoA(4);

    /// <summary>Reads a0 to a6, letter, legal, or a size in millimetres such as 210x280.</summary>
    public static PaperSize Parse(string text)
    {
        string name = text.ToLowerInvariant();
        var size = name switch
        {
            ['a', >= '0' and <= '6'] => IsoA(name[1] - '0'),
            "letter" => Letter,
            "legal" => Legal,
            _ => ParseSides(name),
        };
        return size ?? throw new InputException(
            $"--paper {InputException.Quote(text)} is not a0 to a6, letter, legal, "
            + "or a size in millimetres such as 210x280");
    }

    /// <summary>Each size of the A series is half of the one before it, rounded down to whole millimetres.</summary>
    private static PaperSize IsoA(int number)
    {
        var size = A0;
        for (int i = 0; i < number; i++)
            size = new PaperSize(ShortSide: Math.Floor(size.LongSide / 2), LongSide: size.ShortSide);
        return size;
    }

    private static PaperSize? ParseSides(string text)
    {
        string[] sides = text.Split('x');
        if (sides.Length != 2)
            return null;

        double? width = Units.ParseMillimetres(sides[0], MinSide, MaxSide);
        double? height = Units.ParseMillimetres(sides[1], MinSide, MaxSide);
        if (width is null || height is null)
            return null;

        return new PaperSize(Math.Min(width.Value, height.Value), Math.Max(width.Value, height.Value));
    }
}
