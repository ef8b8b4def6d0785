using System.Globalization;
using System.Text.Json;
using Islands.Masks.Files;

namespace Islands.Puzzles.Ipuz;

/// <summary>The parts of a cell's ipuz style that Islands prints.</summary>
/// <param name="IsCircled">Whether the cell has a circle.</param>
/// <param name="Shade">Its colour as 0xRRGGBB, if it has one.</param>
/// <param name="BarredSides">The sides with a thick line, as letters out of T, R, B and L.</param>
internal sealed record CellLook(bool IsCircled, int? Shade, string BarredSides)
{
    /// <summary>For a cell that is highlighted, or that has a colour by number, which leaves the choice open.</summary>
    private const int Grey = 0xd0d0d0;

    /// <summary>Reads a style object. What it does not understand has no effect.</summary>
    public static CellLook Of(JsonField style) =>
        new(TextOf(style["shapebg"]) == "circle", ShadeOf(style), TextOf(style["barred"]).ToUpperInvariant());

    private static string TextOf(JsonField? field) => field?.Kind == JsonValueKind.String ? field.Text() : "";

    private static int? ShadeOf(JsonField style)
    {
        string digits = TextOf(style["color"]).TrimStart('#');
        if (digits.Length == "RRGGBB".Length && int.TryParse(digits, NumberStyles.AllowHexSpecifier, null, out int rgb))
            return rgb;

        bool isShaded = style["color"] is not null || style["highlight"]?.Kind == JsonValueKind.True;
        return isShaded ? Grey : null;
    }
}
