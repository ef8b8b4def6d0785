namespace Islands.Search;

/// <summary>What an island runs on one layout. It keeps its state from one piece of work to the next.</summary>
internal interface ISearch
{
    /// <summary>True once the algorithm has ended by a break condition of its own.</summary>
    bool HasEnded { get; }

    /// <summary>Searches until the budget is spent or the target penalty is reached.</summary>
    /// <param name="elite">A mask to start from or to take in as a migrant, if there is one.</param>
    /// <param name="budget">The limit on the work. The moves that are made are charged to it.</param>
    /// <param name="target">A penalty that is good enough.</param>
    /// <returns>The best mask so far.</returns>
    Grid Work(Grid? elite, Budget budget, double? target = null);
}
