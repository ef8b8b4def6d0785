using System.Diagnostics;
using Islands.Cluster.Actors;
using Islands.Cluster.Checkpoints;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;
using Serilog;

namespace Islands.Cluster;

/// <summary>
/// A node that lends its islands to whatever job runs at an address. It tries until it is stopped, unless the coordinator at
/// each of its addresses has plainly refused it.
/// </summary>
public sealed class Worker(Endpoint coordinator, int islands, Network network, ILogger log)
{
    /// <summary>A coordinator that is starting or ending is silent too, so advice waits for so many tries in a row.</summary>
    private const int SilencesBeforeAdvice = 4;

    private static readonly TimeSpan Retry = TimeSpan.FromSeconds(0.3), Forgiving = TimeSpan.FromSeconds(10);

    private readonly AttachmentCache cache = new();
    private readonly Dictionary<Endpoint, int> silences = [];
    private readonly Dictionary<Endpoint, Stopwatch> refusals = [];
    private bool hasStarted;

    /// <summary>More addresses at which a coordinator may turn up.</summary>
    internal IReadOnlyList<Endpoint> Alternatives { get; init; } = [];

    internal CheckpointCopy? Copy { get; init; }

    /// <summary>Runs until cancelled. Throws <see cref="InputException"/> if the coordinator refuses this node.</summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        List<Endpoint> addresses = [.. Alternatives.Prepend(coordinator).Distinct()];
        addresses.ForEach(network.Check);
        try
        {
            for (bool isFirst = true; ; isFirst = false)
            {
                var due =
                    addresses.FindAll(address => !refusals.TryGetValue(address, out var since) || since.Elapsed > Forgiving);
                var probes = await Task.WhenAll(due.Select(address => Probe.OfAsync(address, network.Key, cancellation)));
                bool hasStayed = false;
                foreach (var (address, probe) in due.Zip(probes).TakeWhile(_ => !hasStayed))
                {
                    bool isNews = !refusals.Remove(address);
                    try
                    {
                        hasStayed = probe is not null && await TryStayAsync(address, probe, cancellation);
                    }
                    catch (InputException refusal) when (refusals.Count < addresses.Count - 1)
                    {
                        refusals[address] = Stopwatch.StartNew();
                        if (isNews)
                            log.Warning("{Cause}; trying the other addresses meanwhile", refusal.Message);
                    }
                }

                if (isFirst && !hasStayed)
                    log.Information("Waiting for a coordinator at {Coordinator}", string.Join(" or ", addresses));
                await Task.Delay(Retry, cancellation);
            }
        }
        catch (OperationCanceledException)
        {
            log.Information("Stopped");
        }
    }

    /// <summary>False if no coordinator answers there. Throws only on a refusal that a coordinator itself has shown.</summary>
    private async Task<bool> TryStayAsync(Endpoint address, Probe probe, CancellationToken cancellation)
    {
        InputException Refusal(string cause) => new($"{address} refuses this node: {cause}");
        if (probe.Certificate == Probe.Shown.AnotherClusters)
        {
            throw Refusal(network.Key is null
                ? "it requires a key; pass its key file with --key"
                : "it has another key; copy its key file to this machine");
        }

        // Only on loopback can a coordinator run without a key, and only its answer tells it from a dead port forward.
        bool lacksKey = network.Key is not null && probe.Certificate == Probe.Shown.None;
        if (probe.Certificate == Probe.Shown.AStrangers || (lacksKey && !address.IsLoopback))
            return NoteSilence(address);
        await using var stay = TryStart(lacksKey ? new Network(null) : network, probe);
        if (stay is null)
            return false;
        if (await stay.GreetAsync(cancellation) is not { } theirs)
            return NoteSilence(address);
        if (lacksKey)
            throw Refusal("it runs without a key; start it with the same --key, or this node without one");
        if (theirs != stay.Protocol)
        {
            throw Refusal($"it speaks protocol version {InputException.Quote(theirs)} and this node '{stay.Protocol}'; "
                + "install the same release of Islands on both");
        }

        silences.Remove(address);
        await stay.WorkAsync(address, islands, cache, Copy, cancellation);
        return true;
    }

    /// <summary>The own port may be in use for a moment, or the own address gone. The first time, it is the settings.</summary>
    private ClusterSession? TryStart(Network settings, Probe probe)
    {
        try
        {
            var stay = new ClusterSession(settings, probe, log);
            hasStarted = true;
            return stay;
        }
        catch (InputException error) when (hasStarted)
        {
            log.Warning("Will try again: {Cause}", error.Message);
            return null;
        }
    }

    private bool NoteSilence(Endpoint address)
    {
        if ((silences[address] = silences.GetValueOrDefault(address) + 1) == SilencesBeforeAdvice)
        {
            log.Warning(
                "{Coordinator} takes connections, but no coordinator answers; still trying. "
                    + "If one runs there, join the very address that its log gives",
                address.ToString());
        }

        return false;
    }
}
