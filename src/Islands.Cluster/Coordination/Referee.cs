namespace Islands.Cluster.Coordination;

/// <summary>Believes nothing that an island says about its mask.</summary>
internal static class Referee
{
    /// <summary>The result's mask, or null and what is wrong with it.</summary>
    public static Grid? Check(Order order, Rules rules, WorkResult result, out string? fault)
    {
        var layout = order.Region.Layout;
        var mask = Grid.FromCodes(layout.Width, layout.Height, result.Mask);
        fault =
            mask is null || !mask.Completes(layout) ? "it is not a mask for its region"
            : result.Moves < 0 || result.Moves > order.Moves || result.Seconds is not (>= 0 and < 1e9)
                ? "its moves or its time are impossible"
            : Scorer.Score(mask, rules).Penalty != result.Penalty ? "its mask does not have the penalty it claims"
            : null;
        return fault is null ? mask : null;
    }
}
