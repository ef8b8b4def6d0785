namespace Islands.Search.Revising;

/// <summary>
/// Finds a cheap way to finish a site, by a beam search over masks and words together. Each step puts a word into the
/// hardest open slot of every partial fill, and keeps the most promising outcomes.
/// </summary>
/// <remarks>
/// The page's solver looks for any fill of the slots that it is given. Here each word chooses which old answers it
/// breaks, and pays for them, so the change stays small and spreads only where words are easy to find.
/// </remarks>
internal static class BeamFiller
{
    /// <summary>The words that are tried in a slot. Those after them break more answers, or are worse.</summary>
    private const int WordsPerSlot = 40;

    /// <summary>In judging how near a fill is to the end, what it has cost so far counts this much.</summary>
    private const double SunkCostWeight = 0.1;

    /// <summary>
    /// The nearest fill has this many new words if it can. Else a search could return its start forever.
    /// </summary>
    private const int LeastSteps = 4;

    /// <summary>The search ends after this many steps in which no fill has come nearer to the end.</summary>
    private const int Patience = 10;

    /// <summary>
    /// The cheapest finished fill or, without one, the nearest to being finished. Null if all are dead ends.
    /// </summary>
    /// <param name="starts">Partial fills of one site, each with as many new words as the others.</param>
    /// <param name="width">The partial fills that each step keeps. The time grows in proportion.</param>
    /// <param name="costLimit">No fill is pursued once it costs this much.</param>
    /// <param name="cancellation">Ends the search with what it has.</param>
    public static PartialFill? Fill(
        IEnumerable<PartialFill> starts, int width, double costLimit, CancellationToken cancellation)
    {
        var beam = starts
            .Where(fill => fill.Cost < costLimit && double.IsFinite(fill.Estimate()))
            .OrderBy(fill => fill.Estimate())
            .Take(width)
            .ToList();
        PartialFill? finished = null;
        PartialFill? nearest = null;
        int nearestStep = 0;
        for (int steps = 0; beam.Count > 0 && steps < nearestStep + Patience; steps++)
        {
            if (cancellation.IsCancellationRequested)
                return null;
            if (beam.Where(fill => fill.IsFinished).MinBy(fill => fill.Cost) is { } cheapest)
            {
                finished = cheapest;
                costLimit = cheapest.Cost;
            }

            var leader = beam.MinBy(DistanceToEnd)!;
            if (nearest is null || steps <= LeastSteps || DistanceToEnd(leader) < DistanceToEnd(nearest))
            {
                nearest = leader;
                nearestStep = steps;
            }

            beam.RemoveAll(fill => fill.Cost >= costLimit);
            beam = TakeBest(StepsFrom(beam, costLimit), width);
        }

        return finished ?? nearest;
    }

    private static double DistanceToEnd(PartialFill fill) => fill.Remaining() + SunkCostWeight * fill.Cost;

    private static PriorityQueue<Step, double> StepsFrom(List<PartialFill> beam, double costLimit)
    {
        List<(Step, double)> steps = [];
        PartialFill? trial = null;
        foreach (var fill in beam)
        {
            trial ??= fill.Clone();
            var slot = fill.HardestSlot();
            foreach (int word in fill.WordsFor(slot, WordsPerSlot))
            {
                trial.CopyFrom(fill);
                trial.Put(slot, word);
                double estimate = trial.Cost < costLimit ? trial.Estimate() : double.PositiveInfinity;
                if (double.IsFinite(estimate))
                    steps.Add((new Step(fill, slot, word), estimate));
            }
        }

        return new PriorityQueue<Step, double>(steps);
    }

    /// <summary>Repeats and relatives are slow to rule out, so that is done only for the steps that are kept.</summary>
    private static List<PartialFill> TakeBest(PriorityQueue<Step, double> steps, int width)
    {
        // Without this, the beam would fill up with variations of the words that are settled already.
        HashSet<int> frontiers = [];
        List<PartialFill> beam = [];
        while (beam.Count < width && steps.TryDequeue(out var step, out _))
        {
            if (!step.From.Allows(step.Slot, step.Word))
                continue;

            var fill = step.From.Clone();
            fill.Put(step.Slot, step.Word);
            if (frontiers.Add(fill.Frontier()))
                beam.Add(fill);
        }

        return beam;
    }

    private readonly record struct Step(PartialFill From, Place Slot, int Word);
}
