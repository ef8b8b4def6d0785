using System.Diagnostics;
using Islands.Cluster.Actors;
using Islands.Cluster.Checkpoints;
using Islands.Cluster.Hosting;
using Serilog;

namespace Islands.Cluster;

/// <summary>
/// A node that lends its islands to whatever job runs at an address. It probes its addresses, works in a cluster
/// session with the first coordinator that accepts it, and then starts over. It keeps trying until it is stopped,
/// unless the coordinator at each of its addresses has explicitly refused it.
/// </summary>
public sealed class Worker(Endpoint coordinator, int islands, Network network, ILogger log)
{
    /// <summary>
    /// Advice is logged when an address has accepted this many connections in a row without a coordinator answering.
    /// One is not enough, since a coordinator that is starting or ending does not answer either.
    /// </summary>
    private const int SilencesBeforeAdvice = 4;

    /// <summary>The pause between rounds of attempts. It bounds how late a new coordinator is noticed.</summary>
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(0.3);

    /// <summary>An address that has refused this node is skipped for this long.</summary>
    private static readonly TimeSpan PauseAfterRefusal = TimeSpan.FromSeconds(10);

    private readonly AttachmentCache cache = new();
    private readonly Dictionary<Endpoint, int> silencesInARow = [];

    /// <summary>The addresses whose latest attempt ended in a refusal, with the time since.</summary>
    private readonly Dictionary<Endpoint, Stopwatch> refusals = [];

    private bool hasStartedSession;

    /// <summary>More addresses at which a coordinator may turn up.</summary>
    internal IReadOnlyList<Endpoint> Alternatives { get; init; } = [];

    /// <summary>Where to keep a copy of the job's checkpoint, if anywhere.</summary>
    internal CheckpointCopy? Copy { get; init; }

    /// <summary>
    /// Runs until cancelled. Throws <see cref="InputException"/> if the coordinator refuses this node.
    /// </summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        List<Endpoint> addresses = [.. Alternatives.Prepend(coordinator).Distinct()];
        foreach (var address in addresses)
            network.Check(address);

        try
        {
            bool hasWorked = await TryAddressesAsync(addresses, cancellation);
            if (!hasWorked)
                log.Information("Waiting for a coordinator at {Coordinator}", string.Join(" or ", addresses));

            while (true)
            {
                await Task.Delay(RetryInterval, cancellation);
                await TryAddressesAsync(addresses, cancellation);
            }
        }
        catch (OperationCanceledException)
        {
            log.Information("Stopped");
        }
    }

    private static InputException Refusal(Endpoint address, string cause) =>
        new($"{address} refuses this node: {cause}");

    /// <summary>
    /// One round of attempts: probes the addresses at once, then tries them in order. Returns true after a session with
    /// one of them has ended, and false if none could be joined.
    /// </summary>
    private async Task<bool> TryAddressesAsync(List<Endpoint> addresses, CancellationToken cancellation)
    {
        var due = addresses.FindAll(IsDue);
        var probes = await Task.WhenAll(due.Select(address => Probe.OfAsync(address, network.Key, cancellation)));
        foreach (var (address, probe) in due.Zip(probes))
        {
            bool hadRefused = refusals.Remove(address);
            if (probe is null)
                continue;

            // If all the other addresses have refused too, a refusal here ends the worker.
            bool hasOtherChance = refusals.Count < addresses.Count - 1;
            try
            {
                bool hasWorked = await TryWorkAsync(address, probe, cancellation);
                if (hasWorked)
                    return true;
            }
            catch (InputException refusal) when (hasOtherChance)
            {
                refusals[address] = Stopwatch.StartNew();
                if (!hadRefused)
                    log.Warning("{Cause}; trying the other addresses meanwhile", refusal.Message);
            }
        }

        return false;
    }

    private bool IsDue(Endpoint address) =>
        !refusals.TryGetValue(address, out var sinceRefusal) || sinceRefusal.Elapsed > PauseAfterRefusal;

    /// <summary>
    /// Works for the coordinator at an address until the session ends. Returns false if no coordinator answers there.
    /// A refusal is thrown only if it is certain to come from a coordinator.
    /// </summary>
    private async Task<bool> TryWorkAsync(Endpoint address, Probe probe, CancellationToken cancellation)
    {
        if (probe.Certificate == PeerCertificate.OtherCluster)
        {
            string cause = network.Key is null
                ? "it requires a key; pass its key file with --key"
                : "it has another key; copy its key file to this machine";
            throw Refusal(address, cause);
        }

        // A coordinator can run without a key only on loopback. There, it is greeted without TLS, because only an
        // answer tells it from a dead port forward.
        bool peerLacksKey = network.Key is not null && probe.Certificate == PeerCertificate.None;
        if (probe.Certificate == PeerCertificate.OtherService || (peerLacksKey && !address.IsLoopback))
        {
            CountSilence(address);
            return false;
        }

        var sessionNetwork = peerLacksKey ? new Network(Listen: null) : network;
        await using var session = TryStartSession(sessionNetwork, probe);
        if (session is null)
            return false;

        string? theirProtocol = await session.GreetAsync(cancellation);
        if (theirProtocol is null)
        {
            CountSilence(address);
            return false;
        }

        if (peerLacksKey)
            throw Refusal(address, "it runs without a key; start it with the same --key, or this node without one");
        CheckProtocol(address, theirProtocol, session.Protocol);

        silencesInARow.Remove(address);
        await session.WorkAsync(address, islands, cache, Copy, cancellation);
        return true;
    }

    private static void CheckProtocol(Endpoint address, string theirs, string ours)
    {
        if (theirs == ours)
            return;

        throw Refusal(
            address,
            $"it speaks protocol version {InputException.Quote(theirs)} and this node '{ours}'; "
                + "install the same release of Islands on both");
    }

    /// <summary>
    /// If the first session fails to start, the settings are wrong and the error is thrown. A later failure only gives
    /// null, since this node's port may be in use for a moment, or its address gone.
    /// </summary>
    private ClusterSession? TryStartSession(Network sessionNetwork, Probe probe)
    {
        try
        {
            var session = new ClusterSession(sessionNetwork, probe, log);
            hasStartedSession = true;
            return session;
        }
        catch (InputException error) when (hasStartedSession)
        {
            log.Warning("Will try again: {Cause}", error.Message);
            return null;
        }
    }

    /// <summary>Notes that an address accepted a connection, but no coordinator answered.</summary>
    private void CountSilence(Endpoint address)
    {
        int silences = silencesInARow.GetValueOrDefault(address) + 1;
        silencesInARow[address] = silences;
        if (silences == SilencesBeforeAdvice)
        {
            log.Warning(
                "{Coordinator} takes connections, but no coordinator answers; still trying. "
                    + "If one runs there, join the very address that its log gives",
                address.ToString());
        }
    }
}
