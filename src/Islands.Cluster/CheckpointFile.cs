using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;
using Islands.Puzzles.Filling;
using Serilog;

namespace Islands.Cluster;

/// <summary>A job's progress on disk, as versioned JSON with a checksum.</summary>
public sealed class CheckpointFile
{
    private const string Format = "islands-checkpoint";

    /// <summary>Version 2 adds words. A job without them is still written as version 1.</summary>
    private const int Version = 2;

    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(4);
    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        NewLine = "\n",
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    private readonly string path;
    private readonly JobIdentity identity;
    private bool isFailing;

    private CheckpointFile(string path, Job job)
    {
        this.path = path;
        identity = new JobIdentity(
            Hash(GridText.Format(job.Layout)),
            job.Draft is null ? "" : Hash(GridText.Format(job.Draft)),
            job.Algorithm.ToString().ToLowerInvariant(),
            RulesText.Format(job.Rules),
            job.Words?.HashOfAnswers(),
            job.RepeatDistance);
    }

    /// <summary>What the file held when it was opened, if it existed.</summary>
    public Progress? Resumed { get; private set; }

    /// <summary>Reads the file if there is one. A damaged one, or one of another job, is refused and left untouched.</summary>
    /// <param name="path">The file.</param>
    /// <param name="job">Its stop conditions may differ from those it was started with.</param>
    /// <param name="isSeedChosen">Whether the user chose the job's seed, in which case it must match too.</param>
    public static CheckpointFile Open(string path, Job job, bool isSeedChosen)
    {
        AtomicFile.CheckWritable(path);
        var file = new CheckpointFile(path, job);
        if (File.Exists(path))
            file.Resumed = file.Read(job, isSeedChosen);
        return file;
    }

    /// <summary>Saves now, every few seconds, and once more at the end.</summary>
    internal Task KeepSavingAsync(Func<Progress> progress, Task ended, ILogger log) => Task.Run(async () =>
    {
        for (bool isLast = false; !isLast; await Task.WhenAny(ended, Task.Delay(Interval)))
        {
            isLast = ended.IsCompleted;
            Save(progress(), log);
        }
    });

    /// <summary>A failure is logged and nothing more: a full disk must not end the search.</summary>
    public void Save(Progress progress, ILogger log)
    {
        var state = new State(
            identity,
            progress.Seed,
            progress.Moves,
            (long)progress.Elapsed.TotalMilliseconds,
            (long)progress.LastImprovement.TotalMilliseconds,
            GridText.Format(progress.Mask).Split('\n', StringSplitOptions.RemoveEmptyEntries),
            Rows(progress.Letters?.Across, progress.Mask.Width),
            Rows(progress.Letters?.Down, progress.Mask.Width));
        try
        {
            AtomicFile.Write(
                path,
                JsonSerializer.SerializeToUtf8Bytes(
                    new Stored(Format, identity.Words is null ? 1 : Version, Checksum(state), state), Json));
            if (isFailing)
                log.Information("The checkpoint is being written again");
            isFailing = false;
        }
        catch (InputException error)
        {
            if (!isFailing)
                log.Warning("{Cause}; the search goes on, and the last checkpoint stays as it is", error.Message);
            isFailing = true;
        }
    }

    private static string[]? Rows(string? letters, int width) => letters?.Chunk(width).Select(row => new string(row)).ToArray();

    private static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    private static string Checksum(State state) =>
        Hash(
            string.Join(
                '\n',
                [
                    state.Job.Layout,
                    state.Job.Draft,
                    state.Job.Algorithm,
                    state.Job.Rules,
                    $"{state.Seed} {state.Moves} {state.ElapsedMs} {state.LastImprovementMs}",
                    .. state.Mask,
                    .. state.Job.Words is null ? [] : new[] { $"{state.Job.Words} {state.Job.RepeatDistance}" },
                    .. state.Across ?? [],
                    .. state.Down ?? [],
                ]));

    private Progress Read(Job job, bool isSeedChosen)
    {
        var state = ReadState();
        string? difference = state.Job.Layout != identity.Layout ? "layout"
            : state.Job.Draft != identity.Draft ? "draft"
            : state.Job.Algorithm != identity.Algorithm ? "algorithm"
            : RulesText.Format(RulesText.Parse(state.Job.Rules, path)) != identity.Rules ? "set of rules"
            : state.Job.Words != identity.Words ? "set of words"
            : state.Job.RepeatDistance != identity.RepeatDistance ? "repeat distance"
            : isSeedChosen && state.Seed != job.Seed ? $"seed ({state.Seed})"
            : null;
        if (difference is not null)
            throw Refusal($"belongs to another job, with a different {difference}");

        var mask = GridText.Parse(string.Join('\n', state.Mask), path);
        var letters = state.Across is null ? null : new PageLetters(string.Concat(state.Across), string.Concat(state.Down ?? []));
        return mask.Completes(job.Layout)
            && (letters is null || (letters.Across.Length, letters.Down.Length) == (mask.Bounds.Size, mask.Bounds.Size))
            ? new Progress(
                mask,
                state.Seed,
                state.Moves,
                TimeSpan.FromMilliseconds(state.ElapsedMs),
                TimeSpan.FromMilliseconds(state.LastImprovementMs))
            { Letters = letters }
            : throw Refusal("is damaged: its mask does not fit its layout");
    }

    private State ReadState()
    {
        try
        {
            string text = TextFile.Read(path, mostMegabytes: 32);
            if (JsonSerializer.Deserialize<Header>(text, Json) is not { Format: Format } header)
                throw Refusal("is not a checkpoint of Islands");
            if (header.Version > Version)
                throw Refusal($"has version {header.Version}, which needs a newer release of Islands");
            var stored = JsonSerializer.Deserialize<Stored>(text, Json)!;
            return stored.Checksum == Checksum(stored.State)
                ? stored.State
                : throw Refusal("is damaged: its checksum does not match");
        }
        catch (JsonException)
        {
            throw Refusal("is damaged, or not a checkpoint of Islands");
        }
    }

    private InputException Refusal(string cause) =>
        new($"{path}: the file {cause}; it is left as it is, so remove it or name another --checkpoint");

    private sealed record Header(string Format, int Version);

    private sealed record Stored(string Format, int Version, string Checksum, State State);

    /// <summary>The letters of the words across and down are rows, with a dot where there is none.</summary>
    private sealed record State(
        JobIdentity Job,
        ulong Seed,
        long Moves,
        long ElapsedMs,
        long LastImprovementMs,
        string[] Mask,
        string[]? Across = null,
        string[]? Down = null);

    /// <summary>
    /// Layout, draft and words are hashes; the rules are a whole rules file, which later releases can still compare.
    /// </summary>
    private sealed record JobIdentity(
        string Layout, string Draft, string Algorithm, string Rules, string? Words = null, int? RepeatDistance = null);
}
