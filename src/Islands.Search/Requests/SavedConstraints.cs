using Islands.Puzzles;
using Islands.Puzzles.Lists;
using Islands.Puzzles.Pages;

namespace Islands.Search.Requests;

/// <summary><see cref="WordConstraints"/> within a <see cref="SavedRequest"/>.</summary>
internal sealed record SavedConstraints
{
    public SavedList? Theme { get; init; }

    public SavedList? ThemePool { get; init; }

    public IReadOnlyCollection<string> Banned { get; init; } = [];

    public IReadOnlyCollection<string> Avoided { get; init; } = [];

    public double? MinScore { get; init; }

    public SavedList? Frequencies { get; init; }

    public string? SolutionWord { get; init; }

    public SavedPins? Pins { get; init; }

    public SavedPuzzle? PuzzleToRevise { get; init; }

    public SavedClueFit? ClueFit { get; init; }

    public static SavedConstraints? Of(WordConstraints constraints, WordList? words)
    {
        if (!constraints.HasWishes)
            return null;

        return new SavedConstraints
        {
            Theme = SavedList.Of(constraints.Theme),
            ThemePool = SavedList.Of(constraints.ThemePool),
            Banned = constraints.Banned,
            Avoided = constraints.Avoided,
            MinScore = constraints.MinScore,
            Frequencies = SavedList.Of(constraints.Frequencies),
            SolutionWord = constraints.SolutionWord,
            Pins = constraints.PinnedLetters is { } pins ? SavedPins.Of(pins) : null,
            PuzzleToRevise = constraints.PuzzleToRevise is { } puzzle ? SavedPuzzle.Of(puzzle) : null,
            ClueFit = constraints.ClueFit is { } fit ? SavedClueFit.Of(fit, AllClues(constraints, words)) : null,
        };
    }

    public WordConstraints ToConstraints() => new()
    {
        Theme = Theme?.ToList(),
        ThemePool = ThemePool?.ToList(),
        Banned = Banned,
        Avoided = Avoided,
        MinScore = MinScore,
        Frequencies = Frequencies?.ToList(),
        SolutionWord = SolutionWord,
        PinnedLetters = Pins?.ToPinnedLetters(),
        PuzzleToRevise = PuzzleToRevise?.ToPuzzle(),
        ClueFit = ClueFit?.ToClueFit(),
    };

    private static string[] AllClues(WordConstraints constraints, WordList? words)
    {
        var lists = new[] { words, constraints.Theme, constraints.ThemePool }.OfType<WordList>();
        var listed = lists.SelectMany(list => list.Listings.Values).SelectMany(listing => listing.Clues);
        return [.. listed.Union(constraints.PuzzleToRevise?.Entries.Select(entry => entry.Clue) ?? [])];
    }

    /// <summary>A cell, counted from 0.</summary>
    internal sealed record SavedCell(int Row, int Column)
    {
        public static SavedCell Of(Position at) => new(at.Row, at.Column);

        public Position ToPosition() => new(Row, Column);
    }

    internal sealed record SavedPins(SavedPins.Letter[] Letters, SavedPins.Word[] Words)
    {
        public static SavedPins Of(PinnedLetters pins) => new(
            [.. pins.Cells.Select(cell => new Letter(SavedCell.Of(cell.Key), cell.Value))],
            [.. pins.Words.Select(word => new Word(SavedCell.Of(word.Start), word.IsAcross, word.Answer))]);

        public PinnedLetters ToPinnedLetters() => new(
            Letters.DistinctBy(letter => letter.At)
                .ToDictionary(letter => letter.At.ToPosition(), letter => letter.Text),
            [.. Words.Select(word => new PinnedWord(word.Start.ToPosition(), word.IsAcross, word.Answer))]);

        internal sealed record Letter(SavedCell At, char Text);

        internal sealed record Word(SavedCell Start, bool IsAcross, string Answer);
    }

    /// <summary>The entries are in the order of the mask's words.</summary>
    internal sealed record SavedPuzzle(string Mask, SavedPuzzle.Line[] Entries, SavedCell[] Given, SavedCell[] Marked)
    {
        public string? Title { get; init; }

        public string? Author { get; init; }

        public string? Copyright { get; init; }

        /// <summary>The text of the ipuz file that the puzzle came from.</summary>
        public string? Source { get; init; }

        public string? Language { get; init; }

        /// <summary>The solution word, whose cells are <see cref="Marked"/>.</summary>
        public string? Solution { get; init; }

        public string[]? Banned { get; init; }

        public Picture[]? Pictures { get; init; }

        public static SavedPuzzle Of(Puzzle puzzle)
        {
            PuzzleCheck.Run(puzzle);
            var byWord = puzzle.Entries.ToDictionary(entry => entry.Word, Line.Of);
            Line[] entries = [.. puzzle.Mask.Words().Select(word => byWord[word])];
            SavedCell[] marked = [.. puzzle.Solution?.Cells.Select(SavedCell.Of) ?? []];
            SavedCell[] given = [.. puzzle.Given.Select(SavedCell.Of)];
            return new SavedPuzzle(GridText.Format(puzzle.Mask), entries, given, marked)
            {
                Title = puzzle.Title,
                Author = puzzle.Author,
                Copyright = puzzle.Copyright,
                Source = puzzle.Source?.Root.ToNode()?.ToJsonString(),
                Language = puzzle.Language,
                Solution = puzzle.Solution?.Text,
                Banned = puzzle.Banned.Count == 0 ? null : [.. puzzle.Banned],
                Pictures = puzzle.Pictures.Count == 0 ? null : [.. puzzle.Pictures.Select(Picture.Of)],
            };
        }

        public Puzzle ToPuzzle()
        {
            var mask = GridText.Parse(Mask, "the saved request's puzzle");
            if (!mask.Words().Select(word => word.Length).SequenceEqual(Entries.Select(line => line.Answer.Length)))
                throw new InputException("the saved request's puzzle has answers that do not fit its mask");

            Position[] marked = [.. Marked.Select(cell => cell.ToPosition())];
            var entries = mask.Words().Zip(Entries, (word, line) => line.ToEntry(word));
            return new Puzzle(mask, [.. entries])
            {
                Given = [.. Given.Select(cell => cell.ToPosition())],
                Title = Title,
                Author = Author,
                Copyright = Copyright,
                Source = Source is null ? null : new IpuzFile(Source, "the saved request's puzzle"),
                Language = Language,
                Solution = Solution is null ? null : new SolutionWord(Solution) { Cells = marked },
                Banned = Banned ?? [],
                Pictures = [.. (Pictures ?? []).Select(picture => picture.ToPicture())],
            };
        }

        internal sealed record Line(string Answer, string Clue, string? Enumeration = null, bool? IsLocked = null)
        {
            public static Line Of(Entry entry) =>
                new(entry.Answer, entry.Clue, entry.Enumeration, entry.IsLocked ? true : null);

            public Entry ToEntry(Word word) =>
                new(word, Answer, Clue) { Enumeration = Enumeration, IsLocked = IsLocked ?? false };
        }

        internal sealed record Picture(SavedCell Cell, byte[] File)
        {
            public static Picture Of(PagePicture picture) => new(SavedCell.Of(picture.Cell), picture.File);

            public PagePicture ToPicture() => new(Cell.ToPosition(), File);
        }
    }

    /// <summary>The font does not travel, so each of the request's clues is measured as it is saved.</summary>
    internal sealed record SavedClueFit(string[] TooLongForCell, string[] TooLongForHalfCell, bool HasHalfCells)
    {
        public static SavedClueFit Of(ClueFit fit, string[] clues) => new(
            Array.FindAll(clues, clue => !fit.Fits(clue, isHalfCell: false)),
            Array.FindAll(clues, clue => !fit.Fits(clue, isHalfCell: true)),
            fit.HasHalfCells);

        public ClueFit ToClueFit()
        {
            HashSet<string> forCell = [.. TooLongForCell];
            HashSet<string> forHalfCell = [.. TooLongForHalfCell];
            bool Fits(string clue, bool isHalfCell) => !(isHalfCell ? forHalfCell : forCell).Contains(clue);
            return new ClueFit(Fits, HasHalfCells);
        }
    }
}
