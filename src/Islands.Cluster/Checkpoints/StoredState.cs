using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Islands.Cluster.Checkpoints;

/// <summary>
/// A checkpoint as its file has it. Masks and letters are rows, the latter with a dot where there is no word across, or down.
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
    StoredState.CoolingPage? Cooling = null)
{
    private const string Format = "islands-checkpoint";

    /// <summary>Version 2 adds words and the cooling page. A state with neither is still written as version 1.</summary>
    private const int Version = 2;

    /// <summary>A coordinator that resumes from its own checkpoint is up to this far behind a worker's copy.</summary>
    private const int LargestSetbackMs = 15_000;

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        NewLine = "\n",
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public static StoredState Read(string path) => Parse(TextFile.Read(path, mostMegabytes: 32), path);

    public static StoredState Parse(string text, string name)
    {
        try
        {
            if (JsonSerializer.Deserialize<Header>(text, Json) is not { Format: Format } header)
                throw Refusal(name, "is not a checkpoint of Islands");
            if (header.Version > Version)
                throw Refusal(name, $"has version {header.Version}, which needs a newer release of Islands");
            var file = JsonSerializer.Deserialize<Whole>(text, Json)!;
            return file.Checksum == file.State.Checksum()
                ? file.State
                : throw Refusal(name, "is damaged: its checksum does not match");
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
        JsonSerializer.SerializeToUtf8Bytes(
            new Whole(Format, Job.Words is null && Cooling is null ? 1 : Version, Checksum(), this), Json);

    public bool Continues(StoredState earlier) =>
        (Job, Seed) == (earlier.Job, earlier.Seed) && ElapsedMs >= earlier.ElapsedMs - LargestSetbackMs;

    private string Checksum()
    {
        string[] words = Job.Words is null ? [] : [$"{Job.Words} {Job.RepeatDistance}", .. Across ?? [], .. Down ?? []];
        string[] cooling = Cooling is null ? [] : [FormattableString.Invariant($"{Cooling.Done:R}"), .. Cooling.Mask];
        string figures = $"{Seed} {Moves} {ElapsedMs} {LastImprovementMs}";
        return Hash(string.Join('\n', [Job.Layout, Job.Draft, Job.Algorithm, Job.Rules, figures, .. Mask, .. words, .. cooling]));
    }

    /// <summary>
    /// Layout, draft and words are hashes; the rules are a whole rules file, which later releases can still compare.
    /// </summary>
    internal sealed record Identity(
        string Layout, string Draft, string Algorithm, string Rules, string? Words = null, int? RepeatDistance = null);

    internal sealed record CoolingPage(double Done, string[] Mask);

    private sealed record Header(string Format, int Version);

    private sealed record Whole(string Format, int Version, string Checksum, StoredState State);
}
