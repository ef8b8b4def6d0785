using Islands.Puzzles;
using Islands.Search.Mixing;

namespace Islands.Search;

/// <summary>
/// A page to be made. The search ends at the first of <see cref="Time"/>, <see cref="Moves"/>, <see cref="Target"/> and
/// <see cref="Stall"/> that is met. With none of them, it takes √(free cells) / 4 seconds, and with
/// <see cref="Words"/> it goes on until a page is finished or plainly cannot be.
/// </summary>
/// <param name="Layout">The page's cut-outs, pinned cells and free cells.</param>
public sealed record PageRequest(Grid Layout)
{
    /// <summary>The penalties and limits. By default, <see cref="Rules.SingleClues"/>.</summary>
    public Rules Rules { get; init; } = Rules.SingleClues;

    /// <summary>A mask to start from, which must complete the layout.</summary>
    public Grid? Draft { get; init; }

    /// <summary>With words, the mask is searched together with them, and the result is a finished page.</summary>
    public WordList? Words { get; init; }

    /// <summary>Lets an answer recur where its uses are at least this many rows or this many columns apart.</summary>
    public int? RepeatDistance { get; init => field = WordList.CheckedDistance(value); }

    /// <summary>With <see cref="Moves"/> and one island, the same seed gives the same page. By default, a random one.</summary>
    public ulong Seed { get; init; } = (ulong)Random.Shared.Next();

    /// <summary>Stops after this much search time.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>Stops after this many proposed moves, over all islands.</summary>
    public long? Moves { get; init; }

    /// <summary>Stops at a page with at most this penalty.</summary>
    public double? Target { get; init; }

    /// <summary>Stops after this long without an improvement.</summary>
    public TimeSpan? Stall { get; init; }

    internal Algorithm Algorithm { get; init; }

    internal IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>What holds the page to the rules' mix. The planner works it out.</summary>
    internal MixPull? Pull { get; init; }

    /// <summary>How often an island meets the elite, if not as the budget suggests.</summary>
    internal TimeSpan? MigrateEvery { get; init; }

    /// <summary>As <see cref="MigrateEvery"/>, it leaves islands that hold whole masks to themselves.</summary>
    internal static TimeSpan Never => TimeSpan.MaxValue;

    /// <summary>Whether <see cref="Time"/> holds only once a page is finished.</summary>
    internal bool RunsUntilFinished { get; init; }

    internal PageRequest WithStopCondition() =>
        (Time, Moves, Target, Stall) is (null, null, null, null)
            ? this with { Time = DefaultTime(Layout), RunsUntilFinished = Words is not null }
            : this;

    internal static TimeSpan DefaultTime(Grid layout) =>
        TimeSpan.FromSeconds(Math.Max(1, Math.Round(Math.Sqrt(layout.Count(Cell.Free)) / 4)));

    /// <summary>Refuses a layout that plainly has no clean mask. <paramref name="name"/> stands for it in the message.</summary>
    internal static void CheckFeasible(Grid layout, Rules rules, bool mustAllowPins, string name)
    {
        const int Listed = 3;
        var forbidden =
            layout.Positions().Where(at => mustAllowPins && layout[at].IsClue && !rules.ClueCells.Contains(layout[at]))
            .Select(at => $"{at}: the rules do not allow the pinned clue cell {layout[at]}");
        var obstacles = forbidden.Concat(LayoutCheck.Obstacles(layout, rules)).Take(Listed + 1).ToList();
        if (obstacles.Count > 0)
        {
            throw new InputException(
                $"{name} has no clean mask. At {string.Join(". At ", obstacles.Take(Listed))}{(obstacles.Count > Listed ? ". There is more" : "")}");
        }
    }
}
