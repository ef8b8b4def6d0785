namespace Islands.Puzzles.Solver;

/// <summary>
/// A cell's letter in one byte: its number in the lexicon, and a flag for each of the two words that may have put it
/// there. While a page is being filled, one of two crossing words can still be missing. An empty cell is 0.
/// </summary>
internal static class LetterCode
{
    private const int AcrossFlag = 0x40;
    private const int DownFlag = 0x80;
    private const int LetterBits = AcrossFlag - 1;

    public static int? LetterOf(byte code) => code == 0 ? null : code & LetterBits;

    /// <summary>Whether the word in this direction has put the letter there.</summary>
    public static bool IsIn(byte code, bool isAcross) => (code & FlagOf(isAcross)) != 0;

    /// <summary>The code once a word in this direction has put its letter into the cell.</summary>
    public static byte With(byte code, int letter, bool isAcross) => (byte)(code | FlagOf(isAcross) | letter);

    /// <summary>The code once the word in this direction is gone.</summary>
    public static byte Without(byte code, bool isAcross) =>
        IsIn(code, !isAcross) ? (byte)(code & ~FlagOf(isAcross)) : default;

    private static int FlagOf(bool isAcross) => isAcross ? AcrossFlag : DownFlag;
}
