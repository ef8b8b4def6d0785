namespace Islands.Puzzles.Pages;

/// <summary>The letters that a layout puts in chosen cells, and the whole words that they spell.</summary>
internal sealed record PinnedLetters(IReadOnlyDictionary<Position, char> Cells, IReadOnlyList<PinnedLetters.Run> Words)
{
    /// <summary>Two letters between free cells are more likely parts of words that lie side by side.</summary>
    private const int ShortestOpenWord = 3;

    public static PinnedLetters None { get; } = new(new Dictionary<Position, char>(), []);

    /// <param name="layout">With a pinned letter cell for each of the letters.</param>
    /// <param name="typed">The letters as the file has them.</param>
    /// <param name="alphabet">Spells them.</param>
    /// <param name="name">Stands for the layout in messages.</param>
    public static PinnedLetters Of(Grid layout, IReadOnlyDictionary<Position, string> typed, Alphabet alphabet, string name)
    {
        var cells = typed.ToDictionary(cell => cell.Key, cell => alphabet.Spell(cell.Value) switch
        {
            [var letter] => letter,
            null =>
                throw new InputException($"{name}, {cell.Key}: the language lacks the letter {InputException.Quote(cell.Value)}"),
            var more => throw new InputException(
                $"{name}, {cell.Key}: {InputException.Quote(cell.Value)} is spelled {more}, so give each of those letters a cell"),
        });
        List<Run> words = [];
        foreach (var at in cells.Keys.OrderBy(layout.IndexOf))
        {
            foreach (var step in new[] { Position.Across, Position.Down }.Where(step => !layout[at - step].IsLetter))
            {
                Position[] run = [.. Enumerable.Range(0, layout.LettersFrom(at, step)).Select(i => at + step * i)];
                bool isClosed = layout[at - step] != Cell.Free && layout[run[^1] + step] != Cell.Free;
                if (run.Length >= (isClosed ? 2 : ShortestOpenWord) && Array.TrueForAll(run, cells.ContainsKey))
                    words.Add(new Run(at, step, string.Concat(run.Select(cell => cells[cell]))));
            }
        }

        return words.GroupBy(word => word.Answer).FirstOrDefault(same => same.Count() > 1) is { } twice
            ? throw new InputException(
                $"{name}, {twice.Last().Start}: {twice.Key} is pinned twice, but a page has each answer once")
            : new PinnedLetters(cells, words);
    }

    internal sealed record Run(Position Start, Position Step, string Answer)
    {
        /// <summary>The cells that must not be letters, or the word would be part of a longer one.</summary>
        public (Position Before, Position After) Ends => (Start - Step, Start + Step * Answer.Length);
    }
}
