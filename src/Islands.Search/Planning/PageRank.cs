namespace Islands.Search.Planning;

/// <summary>How good a finished page is: first by its theme words, and then by its penalty.</summary>
internal readonly record struct PageRank(int ReservedWords, double Penalty)
{
    public bool Beats(PageRank other) =>
        ReservedWords > other.ReservedWords || (ReservedWords == other.ReservedWords && Penalty < other.Penalty);
}
