namespace Islands.Search.Work;

/// <summary>The result of <see cref="WordWork"/>, with a letter's code for each cell of the region.</summary>
internal sealed record FilledResult(Grid Mask, byte[] Letters, double Penalty, long Moves, double Seconds)
    : WorkResult(Mask, Penalty, Moves, Seconds);
