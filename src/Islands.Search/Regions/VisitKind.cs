namespace Islands.Search.Regions;

internal enum VisitKind
{
    /// <summary>The whole of a small page, for an island's own population.</summary>
    WholePage,

    /// <summary>A tile of the page that has just frozen, and still has flaws all over.</summary>
    Clean,

    /// <summary>A small area around a flaw.</summary>
    Repair,

    Improve,
}
