namespace Islands.Search;

/// <summary>The default search, and the three algorithms of Engel's thesis.</summary>
public enum Algorithm
{
    /// <summary>The default search, which is built on simulated annealing.</summary>
    Islands,

    /// <summary>The thesis's hillclimber: it mutates one mask and keeps the mutations that improve it.</summary>
    Hillclimber,

    /// <summary>The thesis's genetic algorithm: selection, crossover and mutation on a population of masks.</summary>
    Genetic,

    /// <summary>The thesis's memetic algorithm: it crosses masks and repairs the children by hillclimbing.</summary>
    Memetic,
}
