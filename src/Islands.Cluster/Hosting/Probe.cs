using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;

namespace Islands.Cluster.Hosting;

/// <summary>
/// A look at the coordinator's port before Akka starts. Akka answers a failed handshake by shutting down without a word,
/// so this is where a worker learns that its key is missing or wrong.
/// </summary>
/// <param name="Remote">The address that took the connection.</param>
/// <param name="Own">The own address that reaches it.</param>
/// <param name="Certificate">What it showed.</param>
internal sealed record Probe(IPEndPoint Remote, IPAddress Own, Probe.Shown Certificate)
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);

    public enum Shown
    {
        /// <summary>It hung up, as a coordinator without a key does, but also a port forward with nothing behind it.</summary>
        None,
        Ours,
        AnotherClusters,
        AStrangers,
    }

    /// <summary>Null if nothing answers.</summary>
    public static async Task<Probe?> OfAsync(Endpoint coordinator, ClusterKey? key, CancellationToken cancellation)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeout.CancelAfter(Patience);
        try
        {
            var remote = coordinator.Resolve();
            using var client = new TcpClient(remote.AddressFamily);
            await client.ConnectAsync(remote, timeout.Token);
            var own = ((IPEndPoint)client.Client.LocalEndPoint!).Address;
            return new Probe(remote, own, await ShakeHandsAsync(client, key, timeout.Token));
        }
        catch (Exception error)
            when (error is SocketException or InputException or InvalidOperationException
                || (error is OperationCanceledException && !cancellation.IsCancellationRequested))
        {
            return null;
        }
    }

    private static async Task<Shown> ShakeHandsAsync(TcpClient client, ClusterKey? key, CancellationToken cancellation)
    {
        var shown = Shown.None;
        await using var tls = new SslStream(client.GetStream());
        try
        {
            await tls.AuthenticateAsClientAsync(
                new SslClientAuthenticationOptions
                {
                    TargetHost = "islands",
                    ClientCertificates = key is null ? null : [key.Certificate],
                    RemoteCertificateValidationCallback = (_, certificate, _, _) => (shown = Judge(certificate)) == Shown.Ours,
                },
                cancellation);
        }
        catch (Exception error) when (error is AuthenticationException or IOException)
        {
            // What was seen up to here is the answer.
        }

        return shown;

        Shown Judge(X509Certificate? certificate) =>
            key?.Matches(certificate) == true ? Shown.Ours
            : ClusterKey.IsOfIslands(certificate) ? Shown.AnotherClusters
            : Shown.AStrangers;
    }
}
