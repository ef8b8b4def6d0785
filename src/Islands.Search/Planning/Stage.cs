namespace Islands.Search.Planning;

/// <summary>What a job is busy with, by the names that its log uses.</summary>
internal enum Stage
{
    /// <summary>Each island has a population of whole masks.</summary>
    Breeding,
    Cooling,

    /// <summary>A page that has just frozen loses its flaws.</summary>
    Cleaning,
    Improving,

    /// <summary>A mask is made under the prices of a word list.</summary>
    Shaping,
    Filling,
}
