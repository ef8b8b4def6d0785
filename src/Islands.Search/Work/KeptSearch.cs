namespace Islands.Search.Work;

/// <summary>A search over whole masks that an island keeps from one piece of work to the next.</summary>
internal sealed class KeptSearch(Guid id, ISearch search)
{
    private bool hasBegun;
    private long movesSinceMigrant;

    public Guid Id => id;

    /// <inheritdoc cref="ISearch.HasEnded"/>
    public bool HasEnded => search.HasEnded;

    /// <summary>Searches on, and returns the best mask so far.</summary>
    /// <param name="draft">What the search starts from, if this is its first turn.</param>
    /// <param name="migrant">A mask from other islands.</param>
    /// <param name="period">The moves since the last migrant after which it takes in another.</param>
    /// <param name="budget">Is charged with the moves.</param>
    /// <param name="target">A penalty that is good enough.</param>
    public Grid Continue(Grid? draft, Grid? migrant, long period, Budget budget, double? target)
    {
        Grid? newcomer = null;
        if (!hasBegun || movesSinceMigrant >= period)
        {
            newcomer = hasBegun ? migrant : draft;
            movesSinceMigrant = 0;
            hasBegun = true;
        }

        var best = search.Work(newcomer, budget, target);
        movesSinceMigrant += budget.MovesMade;
        return best;
    }
}
