using System.Text.Json;
using System.Text.Json.Serialization;
using Islands.Puzzles;

namespace Islands.Search.Requests;

/// <summary>A <see cref="PageRequest"/> as versioned JSON. Grids and rules are the text of their own files.</summary>
internal sealed record SavedRequest(string Format, int Version)
{
    private const string FormatName = "islands-request";
    private const int FirstVersion = 1;
    private const int LatestVersion = 1;

    /// <summary>Stands for the text in messages.</summary>
    private const string Name = "the saved request";

    private static readonly JsonSerializerOptions Json = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase, allowIntegerValues: false) },
    };

    public string Layout { get; init; } = "";

    public string Rules { get; init; } = "";

    public string? Draft { get; init; }

    public ulong Seed { get; init; }

    public TimeSpan? Time { get; init; }

    public long? Moves { get; init; }

    /// <summary>An infinite target, which stops at the first clean page, is saved as "Infinity".</summary>
    [JsonNumberHandling(JsonNumberHandling.AllowNamedFloatingPointLiterals)]
    public double? Target { get; init; }

    public TimeSpan? Stall { get; init; }

    public Algorithm Algorithm { get; init; }

    public IReadOnlyList<string> Settings { get; init; } = [];

    public TimeSpan? MigrateEvery { get; init; }

    public int? RepeatDistance { get; init; }

    /// <summary>Left out unless it is set, so that earlier releases can read every other request.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public bool AllowsGaps { get; init; }

    public SavedList? Words { get; init; }

    public SavedConstraints? Constraints { get; init; }

    public static string Write(PageRequest request)
    {
        RequestCheck.CheckSearchOptions(request);
        var saved = new SavedRequest(FormatName, LatestVersion)
        {
            Layout = GridText.Format(request.Layout),
            Rules = RulesText.Format(request.Rules),
            Draft = request.Draft is null ? null : GridText.Format(request.Draft),
            Seed = request.Seed,
            Time = request.Time,
            Moves = request.Moves,
            Target = request.Target,
            Stall = request.Stall,
            Algorithm = request.Algorithm,
            Settings = request.Settings,
            MigrateEvery = request.MigrateEvery,
            RepeatDistance = request.RepeatDistance,
            AllowsGaps = request.AllowsGaps,
            Words = SavedList.Of(request.Words),
            Constraints = SavedConstraints.Of(request.Constraints, request.Words),
        };
        return JsonSerializer.Serialize(saved, Json);
    }

    public static PageRequest Read(string json)
    {
        try
        {
            if (JsonSerializer.Deserialize<Header>(json, Json) is not { Format: FormatName } header)
                throw new InputException($"{Name} is not a request of Islands");
            if (header.Version < FirstVersion)
                throw new InputException($"{Name} has version {header.Version}, but versions start at {FirstVersion}");
            if (header.Version > LatestVersion)
            {
                throw new InputException(
                    $"{Name} has version {header.Version}, which needs a newer release of Islands");
            }

            return JsonSerializer.Deserialize<SavedRequest>(json, Json)!.ToRequest();
        }
        catch (JsonException error)
        {
            throw new InputException($"{Name} is damaged or has an unknown key at {error.Path}");
        }
    }

    private PageRequest ToRequest() => new(GridText.Parse(Layout, $"{Name}'s layout"))
    {
        Rules = RulesText.Parse(Rules, $"{Name}'s rules"),
        Draft = Draft is null ? null : GridText.Parse(Draft, $"{Name}'s draft"),
        Seed = Seed,
        Time = Time,
        Moves = Moves,
        Target = Target,
        Stall = Stall,
        Algorithm = Algorithm,
        Settings = Settings,
        MigrateEvery = MigrateEvery,
        RepeatDistance = RepeatDistance,
        AllowsGaps = AllowsGaps,
        Words = Words?.ToList(),
        Constraints = Constraints?.ToConstraints() ?? WordConstraints.None,
    };

    /// <summary>Read first and alone, so that a later version is refused as such, and not for its new keys.</summary>
    [JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Skip)]
    private sealed record Header(string Format, int Version);
}
