namespace Islands.Puzzles.Ipuz;

/// <summary>Superscripts or subscripts, as the Unicode characters that stand for them in plain text.</summary>
internal sealed class SmallScript
{
    private readonly string ordinary;
    private readonly string small;
    private readonly char sign;

    private SmallScript(string ordinary, string small, char sign)
    {
        this.ordinary = ordinary;
        this.small = small;
        this.sign = sign;
    }

    public static SmallScript Raised { get; } = new(
        "0123456789+-−=() abcdefghijklmnoprstuvwxyzABDEGHIJKLMNOPRTUVW®™°",
        "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁼⁽⁾ ᵃᵇᶜᵈᵉᶠᵍʰⁱʲᵏˡᵐⁿᵒᵖʳˢᵗᵘᵛʷˣʸᶻᴬᴮᴰᴱᴳᴴᴵᴶᴷᴸᴹᴺᴼᴾᴿᵀᵁⱽᵂ®™°",
        sign: '^');

    public static SmallScript Lowered { get; } = new(
        "0123456789+-−=() aehijklmnoprstuvx",
        "₀₁₂₃₄₅₆₇₈₉₊₋₋₌₍₎ ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ",
        sign: '_');

    /// <summary>
    /// The text in small characters. Where Unicode lacks one, a word stays on the line, as in 1ère. Anything else
    /// would change its meaning there, and is written as in 10^(2.5).
    /// </summary>
    public string Of(string text)
    {
        if (text.All(ordinary.Contains))
            return string.Concat(text.Select(character => small[ordinary.IndexOf(character)]));
        if (text.Length == 1)
            return $"{sign}{text}";
        return text.All(char.IsLetter) ? text : $"{sign}({text})";
    }

    /// <summary>The character of which this is the small form, or null if it is none.</summary>
    public char? OrdinaryFormOf(int character)
    {
        int index = character <= char.MaxValue ? small.IndexOf((char)character) : -1;
        return index >= 0 && ordinary[index] != character ? ordinary[index] : null;
    }
}
