namespace Islands.Masks;

/// <summary>The letters that one arrow points at.</summary>
public readonly record struct Word(Position Clue, Arrow Arrow, int Length)
{
    public Position Start => Clue + Arrow.Offset;

    public Position this[int letter] => Start + Arrow.Direction * letter;
}
