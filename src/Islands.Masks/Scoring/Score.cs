namespace Islands.Masks;

/// <summary>How a letter is covered by words.</summary>
public enum Coverage
{
    Crossed,
    OnceEnclosed,
    OnceOpen,
    Overlapped,
    Uncovered,
}

/// <summary>The parts of the penalty.</summary>
public enum PenaltyPart
{
    Coverage,
    WordLength,
    LongCrossings,
    Clusters,
    OpenStarts,
    DeadEnds,
}

/// <summary>The plain scorer's verdict on a mask. A lower penalty is better.</summary>
public sealed class Score
{
    internal Score()
    {
    }

    public double Penalty => Math.Round(Parts.Values.Sum(), 2);

    public required IReadOnlyDictionary<PenaltyPart, double> Parts { get; init; }

    /// <summary>Each cell's share of the penalty, in reading order.</summary>
    public required IReadOnlyList<double> LocalPenalty { get; init; }

    public required IReadOnlyList<Flaw> Flaws { get; init; }

    /// <summary>The number of letters for each kind of coverage that occurs.</summary>
    public required IReadOnlyDictionary<Coverage, int> Letters { get; init; }

    /// <summary>The number of words for each length that occurs.</summary>
    public required IReadOnlyDictionary<int, int> WordLengths { get; init; }

    public int Cells => ClueCells + Letters.Values.Sum();

    public required int ClueCells { get; init; }

    public required int DoubleCells { get; init; }

    public required int DeadEnds { get; init; }

    /// <summary>The most uncrossed letters in a row within a word.</summary>
    internal int LongestUncrossed { get; init; }

    public int Violations => Flaws.Count(flaw => flaw.IsViolation);

    public bool IsValid => Violations == 0;

    public bool IsClean => Flaws.All(flaw => flaw.IsBreach);

    /// <summary>Clean and within every limit of the rules.</summary>
    public bool IsAcceptable => Flaws.Count == 0;
}
