namespace Islands.Search.Planning;

/// <summary>
/// How good a finished page is: first by its wanted words, and then by its penalty less what its pool words are worth.
/// </summary>
internal readonly record struct PageRank(int ReservedWords, double Penalty)
{
    public bool Beats(PageRank other) =>
        ReservedWords > other.ReservedWords || (ReservedWords == other.ReservedWords && Penalty < other.Penalty);
}
