using System.Globalization;

namespace Islands.Rendering;

/// <summary>Reads colours and takes them apart. A colour is an integer of the form 0xRRGGBB.</summary>
internal static class Colours
{
    /// <summary>Lines, arrows and text are pure black, which a press prints with one ink and no screen.</summary>
    public const int Ink = 0x000000;

    /// <summary>Also the largest value that a colour can have.</summary>
    public const int White = 0xffffff;

    /// <summary>A colour counts as dark below this brightness, on a scale of 0 to 255.</summary>
    private const double DarkBelow = 120;

    public static int Red(int colour) => colour >> 16;

    public static int Green(int colour) => (colour >> 8) & 0xFF;

    public static int Blue(int colour) => colour & 0xFF;

    /// <summary>The colour of what is printed on a shade: white on a dark one.</summary>
    public static int InkOn(int colour)
    {
        // The usual luma weights: the eye is most sensitive to green, and least to blue.
        double brightness = 0.3 * Red(colour) + 0.59 * Green(colour) + 0.11 * Blue(colour);
        return brightness < DarkBelow ? White : Ink;
    }

    /// <summary>Reads RRGGBB or RGB, with or without a leading #. Returns null for anything else.</summary>
    public static int? FromHexadecimal(string text)
    {
        string digits = text.TrimStart('#');
        if (digits.Length == 3)
            digits = string.Concat(digits.Select(digit => $"{digit}{digit}"));
        if (digits.Length != 6)
            return null;

        return int.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out int colour) ? colour : null;
    }

    /// <summary>Reads a web colour's name, such as gold. Returns null if there is no such colour.</summary>
    public static int? FromName(string name)
    {
        string americanName = name.Replace("grey", "gray", StringComparison.OrdinalIgnoreCase);
        var colour = System.Drawing.Color.FromName(americanName);
        if (!colour.IsKnownColor || colour.IsSystemColor)
            return null;

        // Drop the alpha channel.
        return colour.ToArgb() & White;
    }
}
