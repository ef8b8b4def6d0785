using Islands.Cluster.Coordination;
using Serilog;

namespace Islands.Cluster.Hosting;

/// <summary>
/// Tells the coordinators that this one has replaced to stand down, whenever one of them comes back. It calls them as
/// a worker would, with an actor system of its own, so that a failed handshake cannot end the cluster.
/// </summary>
internal sealed class TakeoverAnnouncer(Succession succession, Network network, ILogger log)
{
    /// <summary>Well below the time for which a restarted coordinator waits for such news.</summary>
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(0.5);

    /// <summary>The addresses at which another job runs now.</summary>
    private readonly HashSet<string> unconcerned = [];

    /// <summary>Runs until cancelled.</summary>
    public async Task RunAsync(CancellationToken cancellation)
    {
        try
        {
            while (true)
            {
                foreach (string address in succession.Predecessors().Except(unconcerned).ToList())
                    await TryAnnounceAsync(address, cancellation);
                await Task.Delay(RetryInterval, cancellation);
            }
        }
        catch (OperationCanceledException)
        {
            // The job has ended.
        }
    }

    private async Task TryAnnounceAsync(string address, CancellationToken cancellation)
    {
        var endpoint = Endpoint.Parse(address, "the former coordinator's address");
        var expected = network.Key is null ? PeerCertificate.None : PeerCertificate.OwnCluster;
        if (await Probe.OfAsync(endpoint, network.Key, cancellation) is not { } probe || probe.Certificate != expected)
            return;

        try
        {
            await using var session = new ClusterSession(network, probe, log);
            var answer = await session.AskAsync<TakeoverAnswer>(new TakeoverNotice(succession.Term!), cancellation);
            if (answer is { GivesWay: true })
                log.Information("The former coordinator at {Address} has come back, and stands down", address);
            else if (answer is not null)
                unconcerned.Add(address);
        }
        catch (InputException error)
        {
            log.Debug("Could not call {Address}: {Cause}", address, error.Message);
        }
    }
}
