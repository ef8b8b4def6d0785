using Islands.Puzzles.Pages;

namespace Islands.Puzzles;

/// <summary>The letters that a layout puts in chosen cells, and the whole words that they spell.</summary>
public sealed class PinnedLetters
{
    /// <summary>Two letters between free cells are more likely parts of words that lie side by side.</summary>
    private const int ShortestOpenWord = 3;

    internal PinnedLetters(IReadOnlyDictionary<Position, char> cells, IReadOnlyList<PinnedWord> words)
    {
        Cells = cells;
        Words = words;
    }

    internal static PinnedLetters None { get; } = new(new Dictionary<Position, char>(), []);

    internal IReadOnlyDictionary<Position, char> Cells { get; }

    internal IReadOnlyList<PinnedWord> Words { get; }

    /// <summary>
    /// Spells the letters and finds their words: three or more in a row, or two between pinned cells.
    /// </summary>
    /// <param name="layout">The layout, with <see cref="Cell.Letter"/> at each of the letters.</param>
    /// <param name="letters">The letters as they were typed.</param>
    /// <param name="alphabet">The word list's alphabet.</param>
    /// <param name="layoutName">Stands for the layout in messages.</param>
    /// <exception cref="InputException">A letter does not take exactly one cell, or a word is pinned twice.</exception>
    public static PinnedLetters Of(
        Grid layout, IReadOnlyDictionary<Position, string> letters, Alphabet alphabet, string layoutName)
    {
        Dictionary<Position, char> cells = [];
        foreach (var (at, typed) in letters)
        {
            if (!layout[at].IsLetter)
                throw new InputException($"{layoutName}, {at}: a pinned letter needs a letter cell in the layout");
            cells[at] = Spell(typed, alphabet, $"{layoutName}, {at}");
        }

        var words = WordsIn(layout, cells);
        if (words.GroupBy(word => word.Answer).FirstOrDefault(same => same.Count() > 1) is { } twice)
        {
            throw new InputException(
                $"{layoutName}, {twice.Last().Start}: {twice.Key} is pinned twice, but a page has each answer once");
        }

        return new PinnedLetters(cells, words);
    }

    /// <summary>Refuses a layout or mask that lacks a letter cell for one of the letters.</summary>
    internal void CheckLieOnLetters(Grid grid, string gridName)
    {
        foreach (var (at, letter) in Cells)
        {
            if (!grid[at].IsLetter)
                throw new InputException($"{gridName}, {at}: the pinned letter {letter} needs a letter cell there");
        }
    }

    private static char Spell(string typed, Alphabet alphabet, string place) => alphabet.Spell(typed) switch
    {
        [var letter] => letter,
        null => throw new InputException($"{place}: the language lacks the letter {InputException.Quote(typed)}"),
        var several => throw new InputException(
            $"{place}: {InputException.Quote(typed)} is spelled {several}, so give each of those letters a cell"),
    };

    private static List<PinnedWord> WordsIn(Grid layout, Dictionary<Position, char> cells)
    {
        List<PinnedWord> words = [];
        foreach (var start in cells.Keys.OrderBy(layout.IndexOf))
        {
            foreach (var step in new[] { Position.Across, Position.Down })
            {
                if (layout[start - step].IsLetter)
                    continue;

                int length = layout.LettersFrom(start, step);
                Position[] run = [.. Enumerable.Range(0, length).Select(i => start + step * i)];
                bool isClosed = layout[start - step] != Cell.Free && layout[run[^1] + step] != Cell.Free;
                if (run.Length >= (isClosed ? 2 : ShortestOpenWord) && Array.TrueForAll(run, cells.ContainsKey))
                {
                    string answer = string.Concat(run.Select(at => cells[at]));
                    words.Add(new PinnedWord(start, step == Position.Across, answer));
                }
            }
        }

        return words;
    }
}
