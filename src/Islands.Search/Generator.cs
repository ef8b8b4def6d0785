using Islands.Search.Planning;

namespace Islands.Search;

/// <summary>Makes pages in this process, with an island on each core and no actors.</summary>
public sealed class Generator
{
    /// <summary>Often enough for a smooth progress bar.</summary>
    private static readonly TimeSpan ReportInterval = TimeSpan.FromMilliseconds(100);

    /// <summary>The number of islands, each on a thread of its own. By default, one per core.</summary>
    public int Islands
    {
        get;
        init => field = value >= 1
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), "A search needs an island.");
    } = Environment.ProcessorCount;

    /// <summary>
    /// Is shown the best mask about ten times a second, with a character for each cell: its letter, or a full stop.
    /// The text is empty while there are no words.
    /// </summary>
    public Action<Grid, string>? Watcher { get; init; }

    /// <summary>Searches until one of the request's stop conditions is met.</summary>
    /// <param name="request">The page to make.</param>
    /// <param name="progress">Hears about ten times a second how the search stands, and once at its end.</param>
    /// <param name="cancellation">Ends the search early. The task then still gives the best page so far.</param>
    /// <exception cref="InputException">The request fails its <see cref="PageRequest.Check"/>.</exception>
    public async Task<GeneratedPage> GenerateAsync(
        PageRequest request,
        IProgress<SearchProgress>? progress = null,
        CancellationToken cancellation = default)
    {
        Planner Prepare()
        {
            request.Check();
            return new Planner(request.WithoutEndlessTime(), resumed: null, TimeProvider.System);
        }

        var planner = await Task.Run(Prepare, CancellationToken.None).ConfigureAwait(false);
        using var threads = new IslandThreads(planner, Islands, cancellation);
        var ended = threads.RunAsync();
        do
        {
            await Task.WhenAny(ended, Task.Delay(ReportInterval, CancellationToken.None)).ConfigureAwait(false);
            progress?.Report(threads.Progress());
            if (Watcher is not null)
                Show(threads.State(), Watcher);
        }
        while (!ended.IsCompleted);

        await ended.ConfigureAwait(false);
        progress?.Report(planner.Progress);
        return new GeneratedPage(request, planner.Outcome());
    }

    private static void Show(SearchState state, Action<Grid, string> watcher)
    {
        var cells = Enumerable.Range(0, state.Mask.Bounds.Size);
        watcher(state.Mask, state.Letters is { } letters ? string.Concat(cells.Select(cell => letters[cell])) : "");
    }
}
