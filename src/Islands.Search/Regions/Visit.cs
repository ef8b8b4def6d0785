namespace Islands.Search;

/// <summary>An area that is due for work. For cooling, also the stretch of the anneal, between 0 and 1.</summary>
internal readonly record struct Visit(VisitKind Kind, Area Area, double From = 0, double To = 0);
