namespace Islands.Puzzles.Lists;

/// <summary>What the lists say about one answer.</summary>
/// <param name="Score">Its score on any scale, or null if no list gives one.</param>
/// <param name="Clues">Its clues, best first.</param>
/// <param name="Doubts">Why an editor may not want it.</param>
/// <param name="IsVetted">Whether its clues are known to be fair, as a dictionary's are.</param>
internal readonly record struct Listing(
    double? Score, string[] Clues, Doubts Doubts = Doubts.None, bool IsVetted = false)
{
    /// <summary>The score of an answer without one: the middle of the scale of 0 to 100 that most lists use.</summary>
    public const double DefaultScore = 50;

    /// <summary>The most clues kept for one answer. More would give a wider choice and take more memory.</summary>
    public const int CluesKept = 6;

    /// <summary>Whether it is on the page because the editor asks for it, and may be used nowhere else.</summary>
    public bool IsReserved { get; init; }

    /// <summary>Its <see cref="Entry.Enumeration"/>, if every list that has it spells it as the same phrase.</summary>
    public string? Enumeration { get; init; }

    /// <summary>Whether the editor offers it in a theme pool.</summary>
    public bool IsInPool { get; init; }

    private bool HasOnlyVettedClues => IsVetted || Clues.Length == 0;

    /// <summary>Combines two listings of the same answer.</summary>
    public Listing Merged(Listing other)
    {
        // A word such as BILL is no name if it is also an ordinary word, whose clues then come first.
        bool prefersOther = Doubts != Doubts.None && other.Doubts == Doubts.None;
        var primary = prefersOther ? other : this;
        var secondary = prefersOther ? this : other;

        // Any score that a list gives, even a low one, wins over a missing score.
        double? score = Score is null || other.Score > Score ? other.Score : Score;
        var doubts = primary.Doubts | (secondary.Doubts & Doubts.Coarse);
        bool isVetted = HasOnlyVettedClues && other.HasOnlyVettedClues;
        return new Listing(score, MergedClues(primary, secondary), doubts, isVetted)
        {
            Enumeration = Enumeration == other.Enumeration ? Enumeration : null,
        };
    }

    private static string[] MergedClues(Listing primary, Listing secondary)
    {
        if (secondary.Clues.Length == 0)
            return primary.Clues;

        // A dictionary's clues for a doubtful sense are not needed when the ordinary word has clues.
        bool isOutranked = primary.Doubts == Doubts.None && secondary.Doubts != Doubts.None && secondary.IsVetted;
        if (isOutranked && primary.Clues.Length > 0)
            return primary.Clues;
        return [.. primary.Clues.Union(secondary.Clues).Take(CluesKept)];
    }
}
