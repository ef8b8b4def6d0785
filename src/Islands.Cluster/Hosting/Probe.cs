using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;

namespace Islands.Cluster.Hosting;

/// <summary>
/// A look at the coordinator's port before Akka starts. Akka answers a failed handshake by shutting down without a word,
/// so this is where a worker learns that its key is missing or wrong.
/// </summary>
internal static class Probe
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    /// <summary>The coordinator's address and the own address that reaches it, or null if it does not answer.</summary>
    public static async Task<(IPEndPoint Coordinator, IPAddress Own)?> ReachAsync(
        Endpoint coordinator,
        ClusterKey? key,
        CancellationToken cancellation)
    {
        // A coordinator that is just ending also hangs up, so only a repeated answer counts.
        for (int attempt = 1; ; attempt++)
        {
            if (await LookAsync(coordinator, key, cancellation) is not var (remote, own, refusal))
                return null;
            if (refusal is null)
                return (remote, own);
            if (attempt == 3)
                throw new InputException($"{coordinator} refuses this node: {refusal}");
            await Task.Delay(TimeSpan.FromSeconds(0.5), cancellation);
        }
    }

    private static async Task<(IPEndPoint, IPAddress, string? Refusal)?> LookAsync(
        Endpoint coordinator,
        ClusterKey? key,
        CancellationToken cancellation)
    {
        using var timeout = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        timeout.CancelAfter(Patience);
        try
        {
            var remote = coordinator.Resolve();
            using var client = new TcpClient(remote.AddressFamily);
            await client.ConnectAsync(remote, timeout.Token);
            var own = ((IPEndPoint)client.Client.LocalEndPoint!).Address;
            return (remote, own, (await ShowsOurCertificateAsync(client, key, timeout.Token), key) switch
            {
                (true, _) or (null, null) => null,
                (null, _) => "it runs without a key; start it with the same --key, or this node without one",
                (false, null) => "it requires a key; pass its key file with --key",
                (false, _) => "it has another key; copy its key file to this machine",
            });
        }
        catch (Exception error)
            when (error is SocketException or InputException
                || (error is OperationCanceledException && !cancellation.IsCancellationRequested))
        {
            return null;
        }
    }

    /// <summary>Null if the other end shows no certificate at all.</summary>
    private static async Task<bool?> ShowsOurCertificateAsync(TcpClient client, ClusterKey? key, CancellationToken cancellation)
    {
        bool? isOurs = null;
        await using var tls = new SslStream(client.GetStream());
        try
        {
            await tls.AuthenticateAsClientAsync(
                new SslClientAuthenticationOptions
                {
                    TargetHost = "islands",
                    ClientCertificates = key is null ? null : [key.Certificate],
                    RemoteCertificateValidationCallback = (_, certificate, _, _) =>
                        (isOurs = key?.Matches(certificate) ?? false).Value,
                },
                cancellation);
        }
        catch (Exception error) when (error is AuthenticationException or IOException)
        {
            // What was seen up to here is the answer.
        }

        return isOurs;
    }
}
