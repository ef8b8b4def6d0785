using Islands.Cluster;
using Islands.Search;
using Serilog;

namespace Islands.Cli.Generating;

/// <summary>The masks that one command makes, usually one: a job for each, with its own files, seed and checkpoint.</summary>
internal sealed class Series
{
    private const int MostAttempts = 8;

    private readonly Job first;
    private readonly List<(Job Job, string[] Outputs, CheckpointFile? Checkpoint)> parts = [];

    /// <summary>Checks every file, and reads any checkpoints, before the first search starts.</summary>
    public Series(Job job, int count, string[] outputs, string? checkpoint, bool isSeedChosen)
    {
        first = job;
        if (count > 1 && job.Draft is not null)
        {
            throw new InputException(
                "--count and --from contradict each other: the masks of a series must differ, so they cannot all grow from one draft");
        }

        if (count > 1 && job.Layout.Count(Cell.Free) == 0)
            throw new InputException("--count needs a layout with free cells: every cell is pinned, so there is only one mask");

        for (int number = 1; number <= count; number++)
        {
            string Numbered(string path) =>
                count == 1
                    ? path
                    : $"{Path.ChangeExtension(path, null)}-{number.ToString($"D{$"{count}".Length}")}{Path.GetExtension(path)}";
            string[] files = Array.ConvertAll(outputs, Numbered);
            if (job.Words is null && Array.Find(files, file => OutputFiles.ExtensionOf(file) == ".ipuz") is { } puzzle)
                throw new InputException($"--out {puzzle}: the extension must be .mask or .svg or .pdf; a puzzle needs --words");
            OutputFiles.Check(files, job.Words is null ? [".mask", ".svg", ".pdf"] : [".mask", .. PuzzleOutput.Extensions]);
            var part = job with { Seed = unchecked(job.Seed + (ulong)number - 1), MinNodes = number == 1 ? job.MinNodes : 1 };
            var saved = checkpoint is null ? null : CheckpointFile.Open(Numbered(checkpoint), part, isSeedChosen);
            parts.Add((part with { Seed = saved?.Resumed?.Seed ?? part.Seed }, files, saved));
            Files.AddRange(checkpoint is null ? files : [.. files, Numbered(checkpoint)]);
        }
    }

    public List<string> Files { get; } = [];

    public async Task<int> RunAsync(CoordinatorHost host, Delivery delivery, ILogger log, CancellationToken cancellation)
    {
        var variety = new Variety(first.Layout, first.Rules, first.Seed);
        int exitCode = ExitCode.Done;
        var words = first.Words;
        foreach (var (i, (part, outputs, checkpoint)) in parts.Index())
        {
            var job = part with { Words = words };
            if (i > 0 && cancellation.IsCancellationRequested)
            {
                log.Warning("Interrupted after {Made} of {Count} masks", i, parts.Count);
                return Math.Max(exitCode, ExitCode.NoAcceptableResult);
            }

            if (parts.Count > 1)
                log.Information("Mask {Number} of {Count}", i + 1, parts.Count);
            var result = await host.RunAsync(job, checkpoint, cancellation);
            if (result.Shortfall is { } shortfall)
            {
                // Once a page has been finished, another's failure is bad luck, and the rest may still succeed.
                exitCode = Math.Max(exitCode, delivery.Decline(shortfall));
                if (i == 0)
                    break;
                continue;
            }

            var layout = job.Layout;
            for (int attempt = 2; attempt <= MostAttempts && !cancellation.IsCancellationRequested; attempt++)
            {
                if (variety.TwinOf(result.Mask) is not { } twin)
                    break;
                log.Information("This is too much like mask {Twin}; searching again, away from it", twin + 1);
                layout = variety.SteerAway(layout, twin);
                var other = await host.RunAsync(job with { Layout = layout, MinNodes = 1 }, checkpoint: null, cancellation);
                if (!host.Status()!.IsFinished)
                {
                    // The pins have piled up until nothing fits.
                    layout = job.Layout;
                    continue;
                }

                result = other;
                checkpoint?.Save(result, log);
            }

            if (variety.TwinOf(result.Mask) is { } lastTwin)
            {
                log.Error(
                    "Mask {Number} is much like mask {Twin}, and no other was found; try more time, or fewer masks than {Count}",
                    i + 1,
                    lastTwin + 1,
                    parts.Count);
                exitCode = Math.Max(exitCode, ExitCode.NoAcceptableResult);
            }

            variety.Add(result.Mask);
            var page = new GeneratedPage(job.ToRequest(), result.ToState());
            words = page.Puzzle is null ? words : words!.Under(words.Brief.After(page.Puzzle));
            exitCode = Math.Max(exitCode, delivery.Deliver(job, page, result, host.Status()!, outputs, isFollowUp: i > 0));
        }

        return exitCode;
    }
}
