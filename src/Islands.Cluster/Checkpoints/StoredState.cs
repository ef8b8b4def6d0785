using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Islands.Cluster.Checkpoints;

/// <summary>
/// A checkpoint as its file has it. Masks and letters are rows of text. The letters come twice, for the words across
/// and for those down, with a dot where there is none.
/// </summary>
internal sealed record StoredState(
    StoredState.Identity Job,
    ulong Seed,
    long Moves,
    long ElapsedMs,
    long LastImprovementMs,
    string[] Mask,
    string[]? Across = null,
    string[]? Down = null,
    StoredState.CoolingPage? Cooling = null,
    StoredAttempt? Attempt = null,
    StoredLeader? Leader = null)
{
    private const string Format = "islands-checkpoint";
    private const int LatestVersion = 3;

    /// <summary>Well above the checkpoint of the largest page.</summary>
    private const int MostMegabytes = 64;

    /// <summary>A coordinator that resumes from its own checkpoint is up to this far behind a worker's copy.</summary>
    private const int LargestLagMs = 15_000;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        NewLine = "\n",
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>The lowest version that holds this state, so that older releases can read it if possible.</summary>
    private int Version => this switch
    {
        { Job.Revision: not null } or { Attempt: not null } or { Leader: not null } => 3,
        { Job.Words: not null } or { Cooling: not null } => 2,
        _ => 1,
    };

    public static StoredState Read(string path) => Parse(TextFile.Read(path, MostMegabytes), path);

    public static StoredState Parse(string text, string name)
    {
        try
        {
            if (JsonSerializer.Deserialize<Header>(text, Json) is not { Format: Format } header)
                throw Refusal(name, "is not a checkpoint of Islands");
            if (header.Version > LatestVersion)
                throw Refusal(name, $"has version {header.Version}, which needs a newer release of Islands");

            var file = JsonSerializer.Deserialize<WholeFile>(text, Json)!;
            if (file.Checksum != file.State.Checksum())
                throw Refusal(name, "is damaged: its checksum does not match");
            return file.State;
        }
        catch (JsonException)
        {
            throw Refusal(name, "is damaged, or not a checkpoint of Islands");
        }
    }

    public static string Hash(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    public static InputException Refusal(string path, string cause) =>
        new($"{path}: the file {cause}; it is left as it is, so remove it or name another --checkpoint");

    public byte[] ToBytes() =>
        JsonSerializer.SerializeToUtf8Bytes(new WholeFile(Format, Version, Checksum(), this), Json);

    /// <summary>Whether this is the same run of the same job, and not one that has started afresh.</summary>
    public bool Continues(StoredState earlier) =>
        Job == earlier.Job && Seed == earlier.Seed && ElapsedMs >= earlier.ElapsedMs - LargestLagMs;

    /// <summary>Each version only appends lines, so the checksum of an older file stays the same.</summary>
    private string Checksum()
    {
        string figures = $"{Seed} {Moves} {ElapsedMs} {LastImprovementMs}";
        List<string> lines = [Job.Layout, Job.Draft, Job.Algorithm, Job.Rules, figures, .. Mask];
        if (Job.Words is not null)
            lines.AddRange([$"{Job.Words} {Job.RepeatDistance}", .. Across ?? [], .. Down ?? []]);
        if (Cooling is not null)
            lines.AddRange([FormattableString.Invariant($"{Cooling.Done:R}"), .. Cooling.Mask]);
        if (Job.Revision is not null)
            lines.Add(Job.Revision);
        lines.AddRange(Attempt?.Lines() ?? []);
        lines.AddRange(Leader?.Lines() ?? []);
        return Hash(string.Join('\n', lines));
    }

    /// <summary>What tells one job from another.</summary>
    /// <param name="Layout">A hash.</param>
    /// <param name="Draft">A hash, or empty.</param>
    /// <param name="Algorithm">Its name.</param>
    /// <param name="Rules">A whole rules file, which later releases can still compare.</param>
    /// <param name="Words">A hash of the words that are allowed and required.</param>
    /// <param name="RepeatDistance">If answers may recur.</param>
    /// <param name="Revision">A hash of the answers of the puzzle that the job revises, if it does.</param>
    internal sealed record Identity(
        string Layout,
        string Draft,
        string Algorithm,
        string Rules,
        string? Words = null,
        int? RepeatDistance = null,
        string? Revision = null);

    internal sealed record CoolingPage(double Done, string[] Mask);

    private sealed record Header(string Format, int Version);

    private sealed record WholeFile(string Format, int Version, string Checksum, StoredState State);
}
