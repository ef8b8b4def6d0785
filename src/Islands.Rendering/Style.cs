using System.Globalization;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering;

/// <summary>A house's look, and what stands on a page beside its cells.</summary>
internal sealed record Style
{
    public const int Ink = 0x1c1c1c;

    public Typeface? Font { get; init; }

    public Typeface Face => Font ?? Typeface.BuiltIn;

    /// <summary>Null if the puzzle's language decides.</summary>
    public Hyphenation? Hyphenation { get; init; }

    public int ClueShade { get; init; } = 0xd9e6f2;

    /// <summary>White on a dark shade.</summary>
    public int ClueInk =>
        0.3 * (ClueShade >> 16) + 0.59 * ((ClueShade >> 8) & 0xFF) + 0.11 * (ClueShade & 0xFF) < 120 ? 0xffffff : Ink;

    /// <summary>Null if the puzzle's own holds.</summary>
    public string? Title { get; init; }

    /// <summary>For the cut-outs, in reading order.</summary>
    public IReadOnlyList<Picture> Pictures { get; init; } = [];

    public static int ParseColour(string text) =>
        text.Trim().TrimStart('#') is { Length: 3 or 6 } digits
            && int.TryParse(digits.Length == 6 ? digits : string.Concat(digits.Select(digit => $"{digit}{digit}")),
            NumberStyles.AllowHexSpecifier, null, out int rgb)
            ? rgb
        : System.Drawing.Color.FromName(text.Trim().Replace("grey", "gray", StringComparison.OrdinalIgnoreCase))
            is { IsKnownColor: true, IsSystemColor: false } named ? named.ToArgb() & 0xffffff
        : throw new InputException(
            $"--clue-colour {InputException.Quote(text)} is neither hexadecimal, such as ffe9a8, nor a name, such as gold");
}
