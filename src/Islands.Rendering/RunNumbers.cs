namespace Islands.Rendering;

/// <summary>Two or more letters in a line, named by the first of them.</summary>
internal readonly record struct Run(Position Start, Position Direction)
{
    public static Run Of(Word word) => new(word.Start, word.Arrow.Direction);
}

/// <summary>The usual crossword numbers, by which other programs find a word.</summary>
internal sealed class RunNumbers
{
    private readonly Grid mask;
    private readonly Dictionary<Position, int> numbers;

    public RunNumbers(Grid mask)
    {
        this.mask = mask;
        Starts = [.. mask.Positions().Where(at => StartsRun(at, Position.Across) || StartsRun(at, Position.Down))];
        numbers = CountedFromOne(Starts);
    }

    /// <summary>The cells at which a run starts, in reading order.</summary>
    public List<Position> Starts { get; }

    /// <summary>The number of the runs that start in a cell, if any does.</summary>
    public int? this[Position at] => numbers.TryGetValue(at, out int number) ? number : null;

    public static Dictionary<Position, int> CountedFromOne(IEnumerable<Position> cells) =>
        cells.Index().ToDictionary(cell => cell.Item, cell => cell.Index + 1);

    /// <summary>The runs of one direction, by their numbers.</summary>
    public IEnumerable<Run> Runs(Position direction) =>
        Starts.Where(at => StartsRun(at, direction)).Select(at => new Run(at, direction));

    private bool StartsRun(Position at, Position direction) =>
        !mask[at - direction].IsLetter && mask[at].IsLetter && mask[at + direction].IsLetter;
}
