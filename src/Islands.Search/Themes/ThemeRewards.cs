namespace Islands.Search.Themes;

/// <summary>What a placed word earns in an anneal, in the units of a <see cref="Annealing.Tally"/>.</summary>
internal readonly record struct ThemeRewards(long Wanted, long FromPool);
