using System.Text.Json.Nodes;

namespace Islands.Benchmarks.Simulation;

/// <summary>What the islands and the coordinator did during one phase of a simulated job.</summary>
internal sealed class PhaseLoad(string name, double start)
{
    public string Name { get; } = name;

    public double Start { get; } = start;

    public double End { get; set; } = start;

    public double IslandSeconds { get; set; }

    public double CoordinatorSeconds { get; set; }

    /// <summary>The results that were taken in, without those of stopped copies.</summary>
    public long Results { get; set; }

    public long Messages { get; set; }

    public long Bytes { get; set; }

    /// <summary>The penalty per cell of the page that was being worked on, as the phase ended.</summary>
    public double? PerCell { get; set; }

    public JsonObject Json()
    {
        double seconds = Math.Max(End - Start, 1e-9);
        return new JsonObject
        {
            ["phase"] = Name,
            ["seconds"] = Math.Round(seconds, 2),
            ["busyIslands"] = Math.Round(IslandSeconds / seconds, 1),
            ["coordinatorLoad"] = Math.Round(CoordinatorSeconds / seconds, 2),
            ["results"] = Results,
            ["coordinatorMsPerResult"] = Math.Round(1000 * CoordinatorSeconds / Math.Max(1, Results), 2),
            ["messages"] = Messages,
            ["megabytes"] = Math.Round(Bytes / 1e6, 1),
            ["perCell"] = PerCell is { } value ? Math.Round(value, 2) : null,
        };
    }
}
