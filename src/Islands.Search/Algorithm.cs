using Islands.Search.Thesis;

namespace Islands.Search;

/// <summary>The default search, and the three algorithms of Engel's thesis.</summary>
public enum Algorithm
{
    Islands,
    Hillclimber,
    Genetic,
    Memetic,
}
