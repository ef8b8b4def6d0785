using Islands.Cluster.Checkpoints;
using Serilog;

namespace Islands.Cluster;

/// <summary>A job's progress on disk, as versioned JSON with a checksum.</summary>
public sealed class CheckpointFile
{
    /// <summary>A crash loses at most this much work. Even the largest page is written in a fraction of it.</summary>
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(4);

    private readonly JobKind openedFor;
    private readonly CheckpointText text;
    private readonly CheckpointWriter writer;

    private CheckpointFile(string path, PageRequest request)
    {
        Path = path;
        openedFor = JobKind.Of(request);
        text = new CheckpointText(request);
        writer = new CheckpointWriter(path);
    }

    /// <summary>What the file held when it was opened, if it existed.</summary>
    public Progress? Resumed { get; private set; }

    internal string Path { get; }

    /// <summary>Reads the file if there is one. One that is damaged or another job's is refused, untouched.</summary>
    /// <param name="path">The file.</param>
    /// <param name="job">Its stop conditions may differ from those it was started with.</param>
    /// <param name="isSeedChosen">Whether the user chose the job's seed, in which case it must match too.</param>
    public static CheckpointFile Open(string path, Job job, bool isSeedChosen) =>
        OpenFor(path, job.ToRequest(), isSeedChosen);

    /// <summary>Like <see cref="Open"/>, for any request.</summary>
    public static CheckpointFile OpenFor(string path, PageRequest request, bool isSeedChosen)
    {
        AtomicFile.CheckWritable(path);
        var file = new CheckpointFile(path, request);
        if (File.Exists(path))
            file.Resumed = file.text.Decode(StoredState.Read(path), path, isSeedChosen);
        return file;
    }

    /// <summary>A failure is logged and nothing more: a full disk must not end the search.</summary>
    public void Save(Progress progress, ILogger log) => writer.Write(text.Encode(progress), log);

    /// <summary>Refuses a request with another layout, rules or algorithm than the file was opened for.</summary>
    internal void CheckIsFor(PageRequest request)
    {
        if (openedFor.DifferenceFrom(JobKind.Of(request)) is { } difference)
        {
            throw new InputException(
                $"{Path}: the checkpoint was opened for another job, with a different {difference}");
        }
    }

    /// <summary>Saves now, every few seconds, and once more at the end, unless the progress is null.</summary>
    internal Task KeepSavingAsync(Func<Progress?> progress, Task ended, ILogger log) => Task.Run(async () =>
    {
        void SaveNow()
        {
            if (progress() is { } now)
                Save(now, log);
        }

        while (!ended.IsCompleted)
        {
            SaveNow();
            await Task.WhenAny(ended, Task.Delay(Interval));
        }

        SaveNow();
    });

    /// <summary>Wishes about words are left out, since a series avoids more answers with each page.</summary>
    private sealed record JobKind(string LayoutHash, string Rules, Algorithm Algorithm)
    {
        public static JobKind Of(PageRequest request) =>
            new(StoredState.Hash(GridText.Format(request.Layout)), RulesText.Format(request.Rules), request.Algorithm);

        public string? DifferenceFrom(JobKind other)
        {
            if (LayoutHash != other.LayoutHash)
                return "layout";
            if (Rules != other.Rules)
                return "set of rules";
            return Algorithm != other.Algorithm ? "algorithm" : null;
        }
    }
}
