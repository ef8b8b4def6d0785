namespace Islands.Rendering.Typesetting;

/// <summary>Text broken into lines, and whether those stay within the width and height of their box.</summary>
internal readonly record struct WrappedText(List<string> Lines, bool Fits);

/// <summary>
/// Breaks words into lines at a given font size. It fills each line as far as it can, and divides a word only if that
/// is too wide for a line of its own. All widths are in font sizes.
/// </summary>
internal sealed class LineBreaker(Typeface face, Hyphenation hyphenation)
{
    /// <summary>From one baseline to the next, in font sizes.</summary>
    public const double Leading = 1.02;

    /// <summary>In font sizes. It leaves texts that fit only within rounding error to <see cref="Wrap"/>.</summary>
    private const double RoundingMargin = 1e-9;

    public static int LinesThatFit(Box box, double fontSize) => (int)(box.Height / (fontSize * Leading));

    /// <summary>A quick test that neither divides words nor builds lines, and so allocates nothing.</summary>
    public bool FitsUndivided(ReadOnlySpan<char> text, Box box, double fontSize)
    {
        double lineWidth = box.Width / fontSize - RoundingMargin;
        double usedWidth = 0;
        int lineCount = 1;
        foreach (var word in text.Split(' '))
        {
            double wordWidth = face.Width(text[word]);
            if (wordWidth > lineWidth)
                return false;

            double widthWithWord = usedWidth == 0 ? wordWidth : usedWidth + face.Width(" ") + wordWidth;
            if (widthWithWord <= lineWidth)
            {
                usedWidth = widthWithWord;
            }
            else
            {
                lineCount++;
                usedWidth = wordWidth;
            }
        }

        return lineCount <= LinesThatFit(box, fontSize);
    }

    /// <summary>
    /// Breaks words, which may have soft hyphens, into lines. With <paramref name="stopsAtOverflow"/>, the lines of a
    /// text that does not fit are left incomplete.
    /// </summary>
    public WrappedText Wrap(string[] words, Box box, double fontSize, WordDivision division, bool stopsAtOverflow)
    {
        var paragraph = new Paragraph(box.Width / fontSize, LinesThatFit(box, fontSize), face.Width(" "));
        foreach (string markedWord in words)
        {
            string word = Hyphenation.WithoutSoftHyphens(markedWord);
            int placed = 0;
            while (placed < word.Length)
            {
                if (stopsAtOverflow && !paragraph.Fits)
                    return new WrappedText(paragraph.Lines, Fits: false);

                placed = PlaceOnLastLine(paragraph, word, markedWord, placed, division);
                if (placed < word.Length)
                    paragraph.StartLine();
            }
        }

        return new WrappedText(paragraph.Lines, paragraph.Fits);
    }

    /// <summary>A word may always be divided after these signs, and needs no added hyphen there.</summary>
    private static bool IsDividingSign(char character) => character is '-' or '/';

    /// <summary>A piece of a word as it is printed: with a hyphen if the word continues on the next line.</summary>
    private static string Piece(string word, int start, int end)
    {
        bool needsHyphen = end < word.Length && !IsDividingSign(word[end - 1]);
        return needsHyphen ? word[start..end] + "-" : word[start..end];
    }

    /// <summary>
    /// Adds to the last line what belongs there of a word from <paramref name="start"/> on, which may be nothing.
    /// Returns where the next line must continue. <paramref name="markedWord"/> is the word with its soft hyphens.
    /// </summary>
    private int PlaceOnLastLine(Paragraph paragraph, string word, string markedWord, int start, WordDivision division)
    {
        double restWidth = face.Width(word.AsSpan(start));
        if (restWidth <= paragraph.RoomOnLastLine)
        {
            paragraph.Append(word[start..], restWidth);
            return word.Length;
        }

        bool fitsOnNextLine = restWidth <= paragraph.LineWidth;
        if (fitsOnNextLine)
            return start;

        int end = start;
        foreach (int at in Breaks(word, markedWord, division))
        {
            if (at > start && face.Width(Piece(word, start, at)) <= paragraph.RoomOnLastLine)
                end = at;
        }

        // If no piece fits even on an empty line, the rest of the word sticks out.
        if (end == start && paragraph.IsLastLineEmpty)
        {
            paragraph.HasOverwideLine = true;
            end = word.Length;
        }

        // A shorter piece ends its line, so the width that is booked for it does not matter.
        if (end > start)
            paragraph.Append(Piece(word, start, end), restWidth);
        return end;
    }

    /// <summary>The places where a word may be divided, from left to right.</summary>
    private IEnumerable<int> Breaks(string word, string markedWord, WordDivision division)
    {
        var afterSigns = Enumerable.Range(1, word.Length - 1).Where(at => IsDividingSign(word[at - 1]));
        var withHyphen = hyphenation.Breaks(markedWord, division).Where(at => at < word.Length);
        return afterSigns.Concat(withHyphen).Order();
    }

    /// <summary>The lines so far, of which the last is being filled.</summary>
    private sealed class Paragraph(double lineWidth, int maxLines, double spaceWidth)
    {
        private double usedWidth;

        public List<string> Lines { get; } = [""];

        public double LineWidth => lineWidth;

        public bool HasOverwideLine { get; set; }

        public bool Fits => !HasOverwideLine && Lines.Count <= maxLines;

        public bool IsLastLineEmpty => usedWidth == 0;

        /// <summary>The width that is left for another word, after the space before it.</summary>
        public double RoomOnLastLine => IsLastLineEmpty ? lineWidth : lineWidth - usedWidth - spaceWidth;

        public void Append(string text, double width)
        {
            if (IsLastLineEmpty)
            {
                Lines[^1] += text;
                usedWidth = width;
            }
            else
            {
                Lines[^1] += " " + text;
                usedWidth += spaceWidth + width;
            }
        }

        public void StartLine()
        {
            Lines.Add("");
            usedWidth = 0;
        }
    }
}
