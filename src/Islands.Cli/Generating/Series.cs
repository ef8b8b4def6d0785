using Islands.Cluster;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;
using Islands.Search;
using Serilog;

namespace Islands.Cli.Generating;

/// <summary>The pages that one command makes, usually one: each with its own files, seed and checkpoint.</summary>
internal sealed class Series
{
    /// <summary>The further searches that a page gets if it is too much like an earlier one.</summary>
    private const int MostRetries = 7;

    private readonly List<Part> parts = [];
    private readonly MaskSeries masks;
    private readonly bool isSeedChosen;

    /// <summary>Checks every file, and reads any checkpoints, before the first search starts.</summary>
    public Series(PageRequest request, int count, string[] outputs, string? checkpoint, bool isSeedChosen)
    {
        if (count > 1)
            CheckRoomForVariety(request);

        this.isSeedChosen = isSeedChosen;
        masks = new MaskSeries(request);
        for (int number = 1; number <= count; number++)
        {
            string[] files = Array.ConvertAll(outputs, path => Numbered(path, number, count));
            CheckOutputs(files, hasWords: request.Words is not null);
            Files.AddRange(files);

            var own = request with { Seed = unchecked(request.Seed + (ulong)number - 1) };
            CheckpointFile? saved = null;
            if (checkpoint is not null)
            {
                string path = Numbered(checkpoint, number, count);
                saved = CheckpointFile.OpenFor(path, own, isSeedChosen);
                Files.Add(path);
            }

            parts.Add(new Part(own with { Seed = saved?.Resumed?.Seed ?? own.Seed }, files, saved));
        }
    }

    /// <summary>All that the series writes.</summary>
    public List<string> Files { get; } = [];

    /// <summary>Follows the only page's job on another coordinator. Null if there is nothing to take over.</summary>
    public Task<Takeover?> FollowAsync(Standby standby, CancellationToken cancellation) =>
        standby.FollowAsync(parts[0].Request, isSeedChosen, parts[0].Checkpoint, cancellation);

    /// <summary>Returns the exit code. Only the first page waits for the setup's nodes.</summary>
    public async Task<int> RunAsync(
        CoordinatorHost host, JobSetup setup, Delivery delivery, ILogger log, CancellationToken cancellation)
    {
        int exitCode = ExitCode.Done;
        var constraints = parts[0].Request.Constraints;
        foreach (var (index, part) in parts.Index())
        {
            bool isFirst = index == 0;
            if (!isFirst && cancellation.IsCancellationRequested)
            {
                log.Warning("Interrupted after {Made} of {Count} masks", index, parts.Count);
                int unfinished = setup.SuspendsWhenStopped ? ExitCode.StillToFinish : ExitCode.NoAcceptableResult;
                return Math.Max(exitCode, unfinished);
            }

            if (parts.Count > 1)
                log.Information("Mask {Number} of {Count}", index + 1, parts.Count);
            ulong seed = setup.Takeover?.Seed ?? part.Request.Seed;
            var request = part.Request with { Constraints = constraints, Seed = seed };
            var ownSetup = setup with { Checkpoint = part.Checkpoint, Quorum = isFirst ? setup.Quorum : Quorum.One };
            var page = await host.MakePageAsync(request, ownSetup, cancellation);
            if (host.HasLeftJobUnfinished)
                return ExitCode.StillToFinish;
            if (page.Shortfall.Count > 0)
            {
                // Once a page has been finished, another's failure is bad luck, and the rest may still succeed.
                exitCode = Math.Max(exitCode, delivery.Decline(page.Shortfall));
                if (isFirst)
                    break;
                continue;
            }

            var outcome = new JobOutcome(request, page, host.Status()!);
            outcome = await SearchUntilDistinctAsync(outcome, part.Checkpoint, host, log, cancellation);
            exitCode = Math.Max(exitCode, AddToSeries(outcome.Page.Mask, index + 1, log));
            exitCode = Math.Max(exitCode, delivery.Deliver(outcome, part.Outputs, isFollowUp: !isFirst));
            if (outcome.Page.Puzzle is { Entries: var entries })
            {
                var answers = entries.Select(entry => entry.Answer);
                constraints = constraints with { Avoided = [.. constraints.Avoided, .. answers] };
            }
        }

        return exitCode;
    }

    private static void CheckRoomForVariety(PageRequest request)
    {
        if (request.Draft is not null)
        {
            throw new InputException(
                "--count and --from contradict each other: the masks of a series must differ, "
                + "so they cannot all grow from one draft");
        }

        if (request.Layout.Count(Cell.Free) == 0)
        {
            throw new InputException(
                "--count needs a layout with free cells: every cell is pinned, so there is only one mask");
        }
    }

    private static void CheckOutputs(string[] files, bool hasWords)
    {
        if (!hasWords && OutputFiles.FirstPuzzleFile(files) is { } puzzle)
        {
            throw new InputException(
                $"--out {puzzle}: the extension must be .mask or .svg or .pdf or .png; a puzzle needs --words");
        }

        string[] puzzleExtensions = hasWords ? OutputFiles.PuzzleExtensions : [];
        OutputFiles.Check(files, [".mask", .. puzzleExtensions, .. OutputFiles.DrawingExtensions]);
    }

    /// <summary>The third of twelve makes page-03.pdf of page.pdf.</summary>
    private static string Numbered(string path, int number, int count)
    {
        string padded = $"{number}".PadLeft($"{count}".Length, '0');
        return count == 1 ? path : $"{Path.ChangeExtension(path, null)}-{padded}{Path.GetExtension(path)}";
    }

    /// <summary>Searches again while the mask is a near twin. Only a page that meets every wish replaces it.</summary>
    private async Task<JobOutcome> SearchUntilDistinctAsync(
        JobOutcome outcome,
        CheckpointFile? checkpoint,
        CoordinatorHost host,
        ILogger log,
        CancellationToken cancellation)
    {
        var request = outcome.Request;
        var layout = request.Layout;
        for (int retry = 0; retry < MostRetries && !cancellation.IsCancellationRequested; retry++)
        {
            if (masks.TwinOf(outcome.Page.Mask) is not { } twin)
                break;

            log.Information("This is too much like mask {Twin}; searching again, away from it", twin + 1);
            layout = masks.SteerAway(layout, twin);

            // The steering pins cells, which a search with blanks cannot take.
            var steered = request with { Layout = layout, AllowsGaps = false };
            var page = await TryGenerateAsync(host, steered, cancellation);
            if (page is { Score.IsAcceptable: true, Shortfall.Count: 0 })
            {
                outcome = new JobOutcome(request, page, host.Status()!);
                checkpoint?.Save(host.Progress()!, log);
            }
            else
            {
                // The pins have piled up until nothing fits.
                layout = request.Layout;
            }
        }

        return outcome;
    }

    /// <summary>Null if the steered layout plainly has no clean mask, which is no fault of the user's.</summary>
    private static async Task<GeneratedPage?> TryGenerateAsync(
        CoordinatorHost host, PageRequest request, CancellationToken cancellation) =>
        LayoutCheck.Obstacles(request.Layout, request.Rules).Any()
            ? null
            : await host.GenerateAsync(request, cancellation: cancellation);

    /// <summary>Returns the exit code for a mask that is, or is not, unlike the earlier ones.</summary>
    private int AddToSeries(Grid mask, int number, ILogger log)
    {
        int? twin = masks.TwinOf(mask);
        masks.Add(mask);
        if (twin is null)
            return ExitCode.Done;

        log.Error(
            "Mask {Number} is much like mask {Twin}, and no other was found; "
                + "try more time, or fewer masks than {Count}",
            number,
            twin + 1,
            parts.Count);
        return ExitCode.NoAcceptableResult;
    }

    private sealed record Part(PageRequest Request, string[] Outputs, CheckpointFile? Checkpoint);
}
