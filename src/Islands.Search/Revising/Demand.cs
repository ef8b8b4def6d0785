namespace Islands.Search.Revising;

/// <summary>
/// What a cell asks of a new word: nothing, a letter that it must have, or the letter of an old answer.
/// </summary>
/// <param name="Code">0 for nothing. Otherwise twice the letter's number plus 2, plus 1 if it is firm.</param>
internal readonly record struct Demand(byte Code)
{
    public bool IsNone => Code == 0;

    /// <summary>A word may ignore a demand that is not firm. It then breaks the answer that crosses it there.</summary>
    public bool IsFirm => (Code & 1) == 1;

    public int Letter => Code / 2 - 1;

    public static Demand Firm(int letter) => new((byte)(2 * letter + 3));

    public static Demand Yielding(int letter) => new((byte)(2 * letter + 2));
}
