using System.Diagnostics;
using System.Net;
using Islands.Cluster.Hosting;
using Serilog;

namespace Islands.Cluster;

/// <summary>
/// A node that lends its islands to whatever job runs at an address. It probes its addresses, works in a cluster
/// session with the first coordinator that accepts it, and then starts over. It keeps trying until it is stopped,
/// unless the coordinator at each of its addresses has explicitly refused it. It only ever dials out.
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

    /// <summary>No one dials a worker, so it has no use for an address of its own.</summary>
    private readonly Network outbound = network with { Listen = null, Advertise = null };
    private readonly Dictionary<Endpoint, int> silencesInARow = [];

    /// <summary>The addresses whose latest attempt ended in a refusal, with the time since.</summary>
    private readonly Dictionary<Endpoint, Stopwatch> refusals = [];

    private bool hasStartedSession;

    /// <summary>More addresses at which a coordinator may turn up.</summary>
    internal IReadOnlyList<Endpoint> Alternatives { get; init; } = [];

    /// <summary>It ends by itself once it has had no job for this long.</summary>
    internal TimeSpan IdleLimit { get; init; } = Timeout.InfiniteTimeSpan;

    /// <summary>What a node is called unless the user names it.</summary>
    internal static string DefaultName => Dns.GetHostName();

    /// <summary>
    /// Runs until cancelled. Throws <see cref="InputException"/> if the coordinator refuses this node.
    /// </summary>
    public Task RunAsync(CancellationToken cancellation) =>
        RunAsync(new WorkerMemory(DefaultName, islands), cancellation);

    /// <inheritdoc cref="RunAsync(CancellationToken)"/>
    internal async Task RunAsync(WorkerMemory memory, CancellationToken cancellation)
    {
        List<Endpoint> given = [.. Alternatives.Prepend(coordinator).Distinct()];
        foreach (var address in given)
            outbound.Check(address);

        using var idle = new IdleTimer(IdleLimit, cancellation);
        try
        {
            bool hasWorked = await TryAddressesAsync(given, memory, idle);
            if (!hasWorked)
                log.Information("Waiting for a coordinator at {Coordinator}", string.Join(" or ", given));

            while (true)
            {
                await Task.Delay(RetryInterval, idle.Token);
                await TryAddressesAsync([.. given.Union(memory.LearnedAddresses())], memory, idle);
            }
        }
        catch (OperationCanceledException)
        {
            if (!cancellation.IsCancellationRequested)
                log.Information("Stopped, after {Idle} without a job", Durations.Format(IdleLimit));
            else if (memory.StandbyAt is null)
                log.Information("Stopped");
        }
    }

    private static InputException Refusal(Endpoint address, string cause) =>
        new($"{address} refuses this node: {cause}");

    /// <summary>
    /// One round of attempts: probes the addresses at once, and tries them as they answer. Returns true after a session
    /// with one of them has ended, and false if none could be joined.
    /// </summary>
    private async Task<bool> TryAddressesAsync(List<Endpoint> addresses, WorkerMemory memory, IdleTimer idle)
    {
        async Task<(Endpoint, Probe?)> ProbeAsync(Endpoint address) =>
            (address, await Probe.OfAsync(address, outbound.Key, idle.Token));

        await foreach (var finished in Task.WhenEach(addresses.Where(IsDue).Select(ProbeAsync)))
        {
            var (address, probe) = await finished;
            bool hadRefused = refusals.Remove(address);
            if (probe is null)
                continue;

            // If all the other addresses have refused too, a refusal here ends the worker.
            bool hasOtherChance = refusals.Count < addresses.Count - 1;
            try
            {
                bool hasWorked = await TryWorkAsync(address, probe, memory, idle);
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
    private async Task<bool> TryWorkAsync(Endpoint address, Probe probe, WorkerMemory memory, IdleTimer idle)
    {
        if (probe.Certificate == PeerCertificate.OtherCluster)
        {
            string cause = outbound.Key is null
                ? "it requires a key; pass its key file with --key"
                : "it has another key; copy its key file to this machine";
            throw Refusal(address, cause);
        }

        // A coordinator can run without a key only on loopback. There, it is greeted without TLS, because only an
        // answer tells it from a dead port forward.
        bool peerLacksKey = outbound.Key is not null && probe.Certificate == PeerCertificate.None;
        if (probe.Certificate == PeerCertificate.OtherService || (peerLacksKey && !address.IsLoopback))
        {
            CountSilence(address);
            return false;
        }

        var sessionNetwork = peerLacksKey ? new Network(Listen: null) : outbound;
        await using var session = TryStartSession(sessionNetwork, probe);
        if (session is null)
            return false;

        string? theirProtocol = await session.AskAsync<string>(session.Protocol, idle.Token);
        if (theirProtocol is null)
        {
            CountSilence(address);
            return false;
        }

        if (peerLacksKey)
            throw Refusal(address, "it runs without a key; start it with the same --key, or this node without one");
        CheckProtocol(address, theirProtocol, session.Protocol);

        silencesInARow.Remove(address);
        await session.WorkAsync(address, memory, whenJoined: idle.NoteJobBegan, idle.Token);
        idle.NoteSessionEnded();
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
    /// null, since the machine may be out of sockets for a moment.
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
