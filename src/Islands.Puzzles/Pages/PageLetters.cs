using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>A copy of the letters of a page that may be partly filled, for saving or sending.</summary>
/// <param name="Alphabet">The letters by their numbers.</param>
/// <param name="Codes">A <see cref="LetterCode"/> for each cell, in reading order.</param>
internal sealed record PageLetters(string Alphabet, byte[] Codes)
{
    /// <summary>Stands for a cell with no letter.</summary>
    public const char None = '.';

    public char this[int cell] => LetterCode.LetterOf(Codes[cell]) is { } letter ? Alphabet[letter] : None;

    /// <summary>Reads what <see cref="Text"/> gave. Null if it has more different letters than a page can.</summary>
    public static PageLetters? FromText(string across, string down)
    {
        string alphabet = string.Concat(across.Union(down).Where(letter => letter != None));
        if (alphabet.Length > Lexicon.MostLetters)
            return null;

        byte[] codes = new byte[across.Length];
        for (int cell = 0; cell < codes.Length; cell++)
        {
            int letter = alphabet.IndexOf(across[cell] != None ? across[cell] : down[cell]);
            if (across[cell] != None)
                codes[cell] = LetterCode.With(codes[cell], letter, isAcross: true);
            if (down[cell] != None)
                codes[cell] = LetterCode.With(codes[cell], letter, isAcross: false);
        }

        return new PageLetters(alphabet, codes);
    }

    /// <summary>For each cell, the letter of its word in this direction, or <see cref="None"/>.</summary>
    public string Text(bool isAcross)
    {
        char[] text = new char[Codes.Length];
        for (int cell = 0; cell < text.Length; cell++)
            text[cell] = LetterCode.IsIn(Codes[cell], isAcross) ? this[cell] : None;
        return new string(text);
    }

    /// <summary>Whether every word of the mask has its letters.</summary>
    public bool Fills(Grid mask) => mask.Words().All(word =>
        word.Length > 0 && LetterCode.IsIn(Codes[mask.IndexOf(word.Start)], word.Arrow.IsAcross));

    /// <summary>The codes with a lexicon's numbers for the letters. A letter that it lacks is left out.</summary>
    public byte[] CodesIn(Lexicon lexicon)
    {
        byte[] renumbered = new byte[Codes.Length];
        for (int cell = 0; cell < Codes.Length; cell++)
        {
            int letter = lexicon.Letters.IndexOf(this[cell]);
            if (letter >= 0 && LetterCode.IsIn(Codes[cell], isAcross: true))
                renumbered[cell] = LetterCode.With(renumbered[cell], letter, isAcross: true);
            if (letter >= 0 && LetterCode.IsIn(Codes[cell], isAcross: false))
                renumbered[cell] = LetterCode.With(renumbered[cell], letter, isAcross: false);
        }

        return renumbered;
    }

    /// <summary>The listed word that stands in a slot's place among the codes of an area, if one does.</summary>
    public static int? WordIn(Slot slot, byte[] codes, Area area)
    {
        Span<byte> spelling = stackalloc byte[slot.Length];
        for (int i = 0; i < spelling.Length; i++)
        {
            if (!area.Contains(slot[i]))
                return null;

            var (row, column) = slot[i] - area.Corner;
            byte code = codes[row * area.Width + column];
            if (!LetterCode.IsIn(code, slot.IsAcross))
                return null;
            spelling[i] = (byte)LetterCode.LetterOf(code)!.Value;
        }

        return slot.Words.Find(spelling);
    }
}
