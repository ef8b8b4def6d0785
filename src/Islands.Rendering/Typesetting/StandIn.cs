using System.Text;
using Islands.Puzzles.Ipuz;

namespace Islands.Rendering.Typesetting;

/// <summary>An ordinary character that is set small, for a superscript or subscript that a font lacks.</summary>
/// <param name="Character">The ordinary character.</param>
/// <param name="Rise">How far its baseline lies above the line's, in the line's font sizes.</param>
internal readonly record struct StandIn(Rune Character, double Rise)
{
    /// <summary>Its font size as a share of the line's.</summary>
    public const double Scale = 0.65;

    /// <summary>The rise that puts a small digit's top level with that of the capitals.</summary>
    private const double SuperscriptRise = 0.3;

    /// <summary>The rise that keeps a subscript within the depth of a g.</summary>
    private const double SubscriptRise = -0.14;

    /// <summary>Null for a character that is neither a superscript nor a subscript.</summary>
    public static StandIn? For(Rune character)
    {
        if (SmallScript.Raised.OrdinaryFormOf(character.Value) is { } raised)
            return new StandIn(new Rune(raised), SuperscriptRise);
        if (SmallScript.Lowered.OrdinaryFormOf(character.Value) is { } lowered)
            return new StandIn(new Rune(lowered), SubscriptRise);
        return null;
    }
}
