namespace Islands.Search.Annealing;

/// <summary>What the annealer goes by at one moment, in the units of the penalty tables.</summary>
/// <param name="Temperature">The mean worsening that is let through.</param>
/// <param name="Defect">The price of a defect.</param>
/// <param name="Word">The price of each word more than there are clue cells.</param>
internal readonly record struct Weights(long Temperature, long Defect, long Word)
{
    public long Of(Tally tally) => tally.Penalty + Defect * tally.Defects;
}
