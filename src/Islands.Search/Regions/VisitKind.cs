namespace Islands.Search.Regions;

/// <summary>Why an area is handed to an island. This decides the kind of work and its number of moves.</summary>
internal enum VisitKind
{
    /// <summary>The whole of a small page, for an island's own population.</summary>
    WholePage,

    /// <summary>A tile of a page that has just frozen and still has flaws all over.</summary>
    Clean,

    /// <summary>A small area around a flaw.</summary>
    Repair,

    /// <summary>A tile whose penalty is to be lowered.</summary>
    Improve,
}
