using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;

namespace Islands.Cluster.Hosting;

/// <summary>
/// The result of a trial connection to the coordinator's port, made before Akka starts. After a failed TLS handshake,
/// Akka shuts down and gives no reason, so this is how a worker learns that its key is missing or wrong.
/// </summary>
/// <param name="Remote">The address that accepted the connection.</param>
/// <param name="Certificate">Whose certificate the other end presented.</param>
internal sealed record Probe(IPEndPoint Remote, PeerCertificate Certificate)
{
    /// <summary>If connection and handshake take longer than this, the address counts as silent.</summary>
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(3);

    /// <summary>Connects and tries a handshake. Returns null if nothing answers.</summary>
    public static async Task<Probe?> OfAsync(Endpoint coordinator, ClusterKey? key, CancellationToken cancellation)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeout.CancelAfter(Timeout);
        try
        {
            var remote = coordinator.Resolve();
            using var client = new TcpClient(remote.AddressFamily);
            await client.ConnectAsync(remote, timeout.Token);
            var certificate = await HandshakeAsync(client, key, timeout.Token);
            return new Probe(remote, certificate);
        }
        catch (Exception error) when (error is SocketException or InputException or InvalidOperationException)
        {
            return null;
        }
        catch (OperationCanceledException) when (!cancellation.IsCancellationRequested)
        {
            // The timeout has passed.
            return null;
        }
    }

    private static async Task<PeerCertificate> HandshakeAsync(
        TcpClient client, ClusterKey? key, CancellationToken cancellation)
    {
        // Only the validation callback gets to see a certificate that is then rejected.
        var presented = PeerCertificate.None;
        var options = new SslClientAuthenticationOptions
        {
            TargetHost = "islands",
            ClientCertificates = key is null ? null : [key.Certificate],
            RemoteCertificateValidationCallback = (_, certificate, _, _) =>
            {
                presented = Classify(certificate, key);
                return presented == PeerCertificate.OwnCluster;
            },
        };

        await using var tls = new SslStream(client.GetStream());
        try
        {
            await tls.AuthenticateAsClientAsync(options, cancellation);
        }
        catch (Exception error) when (error is AuthenticationException or IOException)
        {
            // A failed handshake is a result too: what counts is the certificate seen up to here.
        }

        return presented;
    }

    private static PeerCertificate Classify(X509Certificate? certificate, ClusterKey? key)
    {
        if (key is not null && key.Matches(certificate))
            return PeerCertificate.OwnCluster;
        return ClusterKey.IsOfIslands(certificate) ? PeerCertificate.OtherCluster : PeerCertificate.OtherService;
    }
}
