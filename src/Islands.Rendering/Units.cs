using System.Globalization;

namespace Islands.Rendering;

/// <summary>Converts between the millimetres that users give and the points in which pages are drawn.</summary>
internal static class Units
{
    public const double PointsPerInch = 72;
    public const double MillimetresPerInch = 25.4;
    public const double PointsPerMillimetre = PointsPerInch / MillimetresPerInch;

    /// <summary>The resolution of print. Finer pixels make larger files, and look no better on paper.</summary>
    public const int PrintedPixelsPerInch = 300;

    public static double ToPoints(double millimetres) => millimetres * PointsPerMillimetre;

    public static double ToMetres(double points) => points / PointsPerMillimetre / 1000;

    /// <summary>Reads a length such as 15 or 15mm. Returns null if the text is not one, or is out of range.</summary>
    public static double? ParseMillimetres(string text, double min, double max)
    {
        string number = text.EndsWith("mm", StringComparison.Ordinal) ? text[..^2] : text;
        if (!double.TryParse(number, NumberStyles.Float, CultureInfo.InvariantCulture, out double millimetres))
            return null;

        return millimetres >= min && millimetres <= max ? millimetres : null;
    }
}
