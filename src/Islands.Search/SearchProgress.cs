namespace Islands.Search;

/// <summary>A search at one moment.</summary>
public sealed record SearchProgress
{
    internal SearchProgress(double penalty, int flaws, long moves, TimeSpan elapsed)
    {
        Penalty = penalty;
        Flaws = flaws;
        Moves = moves;
        Elapsed = elapsed;
    }

    /// <summary>The penalty of the best mask so far.</summary>
    public double Penalty { get; }

    /// <summary>That mask's flaws. It is clean and within the rules' limits once there are none.</summary>
    public int Flaws { get; }

    /// <summary>The moves proposed so far, over all islands.</summary>
    public long Moves { get; }

    /// <summary>The search time used.</summary>
    public TimeSpan Elapsed { get; }

    /// <summary>How far a large page has cooled, from 0 to 1. The best mask does not change while it cools.</summary>
    public double? Cooled { get; internal init; }

    /// <summary>
    /// With <see cref="PageRequest.Words"/>, the share of that mask's slots that hold a word. It reaches 1 when a page
    /// is finished, and stays there. While it is 0, the mask is not scored yet, and <see cref="Penalty"/> is 0 too.
    /// </summary>
    public double? Filled { get; internal init; }

    internal bool IsFinished => Flaws == 0 && Filled is (null or 1);

    internal bool ShowsOtherPageThan(SearchProgress before) =>
        Flaws != before.Flaws || Penalty != before.Penalty || Filled != before.Filled;
}
