namespace Islands.Puzzles;

/// <summary>One entry of a word list, as a <see cref="ListReading"/> shows it.</summary>
public sealed class ListEntry
{
    internal ListEntry(int line, string text, double? score, IReadOnlyList<string> clues)
    {
        Line = line;
        Text = text;
        Score = score;
        Clues = clues;
    }

    /// <summary>Its line or row, counted from 1. It is 0 where that would not help, as in WordNet.</summary>
    public int Line { get; }

    /// <summary>The answer that it gave or, if it was skipped, the word as the file spells it.</summary>
    public string Text { get; }

    /// <summary>Its score or count, if it has one.</summary>
    public double? Score { get; }

    /// <summary>The clues that were kept, best first. A skipped entry has none.</summary>
    public IReadOnlyList<string> Clues { get; }

    /// <summary>Its line and its text, for a message: <c>line 2, 'x'</c>.</summary>
    public override string ToString()
    {
        string quoted = InputException.Quote(Text.Trim());
        return Line > 0 ? $"line {Line}, {quoted}" : quoted;
    }
}
