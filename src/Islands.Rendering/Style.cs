using Islands.Puzzles.Lists;

namespace Islands.Rendering;

/// <summary>The look of a page: its title, pictures, font, hyphenation and the colour of its clue cells.</summary>
public sealed class Style
{
    // A class and not a record, because a record's generated members would all become public API.

    /// <summary>In characters, counted before the title is tidied.</summary>
    internal const int MaxTitleLength = 200;

    /// <summary>A pale blue.</summary>
    private const int DefaultClueShade = 0xd9e6f2;

    /// <summary>Creates the default look: no title or pictures, the built-in font and pale blue clue cells.</summary>
    public Style()
    {
    }

    /// <summary>
    /// A heading above the page. Null keeps the puzzle's own title, and an empty text prints none. The text is
    /// tidied: line breaks, control characters and repeated spaces become one space, the ends are trimmed, and
    /// separate accents are joined to their letters.
    /// </summary>
    /// <exception cref="InputException">The text has more than 200 characters.</exception>
    public string? Title
    {
        get;
        init
        {
            if (value?.Length > MaxTitleLength)
                throw new InputException($"--title has more than {MaxTitleLength} characters");
            field = value is null ? null : Clues.Tidy(value);
        }
    }

    /// <summary>
    /// Pictures for the page's cut-outs, in reading order. Each is cropped to fill its cut-out. Drawing a page that has
    /// fewer cut-outs than pictures throws an <see cref="InputException"/>.
    /// </summary>
    public IReadOnlyList<Picture> Pictures { get; init; } = [];

    /// <summary>The font of all text on the page. Null means the built-in Roboto Condensed.</summary>
    public Typeface? Font { get; init; }

    /// <summary>
    /// Where the words of clues may be divided. Null means the system's patterns for the puzzle's language or, if
    /// there are none, a rule of thumb.
    /// </summary>
    public Hyphenation? Hyphenation { get; init; }

    /// <summary>The colour of clue cells, as 0xRRGGBB. On a dark colour, clues are printed in white.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is not from 0 to 0xFFFFFF.</exception>
    public int ClueShade
    {
        get;
        init
        {
            ArgumentOutOfRangeException.ThrowIfNegative(value, nameof(ClueShade));
            ArgumentOutOfRangeException.ThrowIfGreaterThan(value, Colours.White, nameof(ClueShade));
            field = value;
        }
    } = DefaultClueShade;

    /// <summary>The font that is actually used.</summary>
    internal Typeface Face => Font ?? Typeface.BuiltIn;

    /// <summary>Reads a colour for <see cref="ClueShade"/>.</summary>
    /// <param name="text">Six or three hexadecimal digits, such as ffe9a8 or #fea, or a name, such as gold.</param>
    /// <returns>The colour as 0xRRGGBB.</returns>
    /// <exception cref="InputException">The text is not a colour.</exception>
    public static int ParseColour(string text)
    {
        string trimmed = text.Trim();
        int? colour = Colours.FromHexadecimal(trimmed) ?? Colours.FromName(trimmed);
        if (colour is null)
        {
            throw new InputException(
                $"--clue-colour {InputException.Quote(text)} is neither hexadecimal, such as ffe9a8, "
                + "nor a name, such as gold");
        }

        return colour.Value;
    }
}
