namespace Islands.Search.Regions;

/// <summary>An area of the elite that is due for work.</summary>
internal readonly record struct Visit(VisitKind Kind, Area Area);
