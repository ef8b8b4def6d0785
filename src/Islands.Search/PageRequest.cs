using Islands.Puzzles;
using Islands.Puzzles.Index;
using Islands.Search.Requests;

namespace Islands.Search;

/// <summary>
/// The whole description of a job, as data. The search ends at the first of <see cref="Time"/>, <see cref="Moves"/>,
/// <see cref="Target"/> and <see cref="Stall"/> that is met. With none of them, it takes √(free cells) / 4 seconds, and
/// with <see cref="Words"/> it goes on until a page is finished or plainly cannot be.
/// </summary>
/// <param name="Layout">The page's cut-outs, pinned cells and free cells.</param>
public sealed record PageRequest(Grid Layout)
{
    /// <summary>The default time is a second for each this many cells of a square page's side.</summary>
    private const double SidePerSecond = 4;

    /// <summary>A longer <see cref="Time"/> counts as no limit. No search lasts a century.</summary>
    private static readonly TimeSpan LongestTime = TimeSpan.FromDays(36_500);

    /// <summary>The penalties and limits. By default, <see cref="Rules.SingleClues"/>.</summary>
    public Rules Rules { get; init; } = Rules.SingleClues;

    /// <summary>A mask to start from, which must complete the layout.</summary>
    public Grid? Draft { get; init; }

    /// <summary>With words, the mask is searched together with them, and the result is a finished page.</summary>
    public WordList? Words { get; init; }

    /// <summary>The theme, bans, solution word and other wishes. They need <see cref="Words"/>.</summary>
    public WordConstraints Constraints { get; init; } = WordConstraints.None;

    /// <summary>Lets an answer recur where its uses are at least this many rows or this many columns apart.</summary>
    public int? RepeatDistance { get; init => field = WordList.CheckedDistance(value); }

    /// <summary>
    /// Lets cells stay blank where the <see cref="Words"/> are too few to fill them. They are cut-outs in the result.
    /// The layout may pin nothing but cut-outs, and there may be no draft.
    /// </summary>
    public bool AllowsGaps { get; init; }

    /// <summary>With <see cref="Moves"/> and one island, the same seed gives the same page. Default: random.</summary>
    public ulong Seed { get; init; } = (ulong)Random.Shared.Next();

    /// <summary>Stops after this much search time. <see cref="TimeSpan.MaxValue"/> sets no limit.</summary>
    public TimeSpan? Time { get; init; }

    /// <summary>Stops after this many proposed moves, over all islands.</summary>
    public long? Moves { get; init; }

    /// <summary>Stops at a page with at most this penalty.</summary>
    public double? Target { get; init; }

    /// <summary>Stops after this long without an improvement.</summary>
    public TimeSpan? Stall { get; init; }

    /// <summary>The default search, or for a bare mask one of the thesis's.</summary>
    public Algorithm Algorithm { get; init; }

    /// <summary>Parameters of a thesis algorithm, each as <c>name=value</c>.</summary>
    public IReadOnlyList<string> Settings { get; init; } = [];

    /// <summary>
    /// How often an island meets the best mask, if not as the budget suggests. <see cref="TimeSpan.MaxValue"/> leaves
    /// islands that hold whole masks to themselves.
    /// </summary>
    public TimeSpan? MigrateEvery { get; init; }

    internal bool NeverMigrates => MigrateEvery == TimeSpan.MaxValue;

    /// <summary>The draft, or else the mask of the puzzle to revise.</summary>
    internal Grid? StartMask => Constraints.PuzzleToRevise?.Mask ?? Draft;

    /// <summary><see cref="Time"/>, or the default time if there is no stop condition at all.</summary>
    internal TimeSpan? TimeLimit => HasStopCondition ? Time : DefaultTime(Layout);

    /// <summary>Whether <see cref="TimeLimit"/> holds only once a page is finished.</summary>
    internal bool RunsUntilFinished => !HasStopCondition && Words is not null;

    private bool HasStopCondition => Time is not null || Moves is not null || Target is not null || Stall is not null;

    /// <summary>Reads what <see cref="ToJson"/> wrote, in this release or an earlier one.</summary>
    /// <exception cref="InputException">The text is damaged, has an unknown key, or is of a later release.</exception>
    public static PageRequest FromJson(string json) => SavedRequest.Read(json);

    /// <summary>The request with all its words, as text that can be saved or sent to another machine.</summary>
    public string ToJson() => SavedRequest.Write(this);

    /// <summary>Refuses a request that plainly cannot be met. A search does this first, too.</summary>
    /// <param name="layoutName">Stands for the layout in messages.</param>
    /// <param name="rulesCoverPins">Whether the rules must allow the kinds of the layout's pinned clue cells.</param>
    /// <returns>A line for each setting that will have no effect.</returns>
    /// <exception cref="InputException">It names the cause and the place.</exception>
    public IReadOnlyList<string> Check(string layoutName = "the layout", bool rulesCoverPins = false) =>
        RequestCheck.Run(this, layoutName, rulesCoverPins);

    internal static TimeSpan DefaultTime(Grid layout) =>
        TimeSpan.FromSeconds(Math.Max(1, Math.Round(Math.Sqrt(layout.Count(Cell.Free)) / SidePerSecond)));

    /// <summary>
    /// The request as a search takes it. An endless <see cref="Time"/> is dropped, because it would overflow the clock,
    /// and a search that spreads its cooling over it would never get cold.
    /// </summary>
    internal PageRequest WithoutEndlessTime()
    {
        if (Time is not { } time || time <= LongestTime)
            return this;

        // With no stop condition left, the default time would apply. A penalty of 0 cannot be improved on anyway.
        var unlimited = this with { Time = null };
        return unlimited.HasStopCondition ? unlimited : unlimited with { Target = 0 };
    }

    internal Vocabulary? Vocabulary() => Words?.VocabularyFor(Constraints);
}
