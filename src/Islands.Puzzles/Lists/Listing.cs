namespace Islands.Puzzles.Lists;

/// <summary>What the lists say about one answer.</summary>
/// <param name="Score">On any scale.</param>
/// <param name="Clues">The best first.</param>
/// <param name="Doubts">What speaks against it.</param>
/// <param name="IsVetted">Whether its clues are known to be fair.</param>
internal readonly record struct Listing(double? Score, string[] Clues, Doubts Doubts = Doubts.None, bool IsVetted = false)
{
    /// <summary>The middle of the scale of 0 to 100 that most scored lists use.</summary>
    public const double DefaultScore = 50;

    public const int CluesKept = 6;

    /// <summary>Whether it stands on the page because the editor asks for it, and nowhere else.</summary>
    public bool IsReserved { get; init; }

    /// <summary>
    /// A score that a list gives, even a low one, counts for more than another's silence. A word such as BILL is no name if it is
    /// also an ordinary word, whose clues then come first.
    /// </summary>
    public Listing Merged(Listing other)
    {
        var (first, second) = Doubts != Doubts.None && other.Doubts == Doubts.None ? (other, this) : (this, other);
        bool isOutranked = first.Doubts == Doubts.None && second is { Doubts: not Doubts.None, IsVetted: true };
        string[] clues = second.Clues.Length == 0 || (isOutranked && first.Clues.Length > 0)
            ? first.Clues
            : [.. first.Clues.Union(second.Clues).Take(CluesKept)];
        return new Listing(
            Score is null || other.Score > Score ? other.Score : Score,
            clues,
            first.Doubts | (second.Doubts & Doubts.Coarse),
            (IsVetted || Clues.Length == 0) && (other.IsVetted || other.Clues.Length == 0));
    }
}
