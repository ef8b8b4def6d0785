using System.Net;
using System.Net.Security;
using System.Net.Sockets;
using System.Security.Authentication;
using System.Security.Cryptography.X509Certificates;

namespace Islands.Cli.Tests;

public sealed class SecurityTests : IDisposable
{
    private readonly TestCluster cluster = new();

    public SecurityTests() => Tool.Run(cluster.Folder, "keygen --out key");

    public void Dispose() => cluster.Dispose();

    [UnixFact]
    public void Strangers_are_refused_and_told_why_while_the_job_goes_on()
    {
        Tool.Run(cluster.Folder, "keygen --out other");
        cluster.Folder.Write("future.conf", "islands.protocol = 999");
        var coordinator = cluster.Coordinator("--key key").Logs("Listening");
        Assert.Contains("it requires a key", cluster.Worker().Ends(2).Log);
        Assert.Contains("it has another key", cluster.Worker("--key other").Ends(2).Log);
        Assert.Contains("protocol version", cluster.Worker("--key key --akka-config future.conf").Ends(2).Log);
        using (var browser = new TcpClient())
        {
            browser.Connect(IPEndPoint.Parse(cluster.Address));
            browser.GetStream().Write("GET / HTTP/1.1\r\nHost: localhost\r\n\r\n"u8);
        }

        Assert.DoesNotContain("joined", coordinator.Log);
        cluster.Worker("--key key").Logs("Joined");
        cluster.AssertJobGoesOnAndEndsWell(coordinator);
    }

    [UnixFact]
    public async Task The_coordinator_itself_hangs_up_on_a_client_with_another_certificate()
    {
        Tool.Run(cluster.Folder, "keygen --out other");
        cluster.Coordinator("--key key").Logs("Listening");
        Assert.True(await StaysOpenAsync("key"));
        Assert.False(await StaysOpenAsync("other"));
        Assert.False(await StaysOpenAsync(null));
    }

    [Fact]
    public void A_node_with_a_key_does_not_join_a_cluster_without_one()
    {
        cluster.Coordinator().Logs("Listening");
        Assert.Contains("it runs without a key", cluster.Worker("--key key").Ends(2).Log);
    }

    [Fact]
    public void Workers_outlast_a_port_forward_that_hangs_up()
    {
        Tool[] workers;
        using (var forward = new TcpListener(IPEndPoint.Parse(cluster.Address)))
        {
            forward.Start();
            workers = [cluster.Worker("--key key"), cluster.Worker()];
            Tool.WaitUntil(
                () =>
                {
                    while (forward.Pending())
                        forward.AcceptTcpClient().Dispose();
                    return workers.All(worker => worker.Log.Contains("still trying", StringComparison.Ordinal));
                },
                () => workers[0].Log + workers[1].Log);
        }

        cluster.Coordinator("--key key");
        workers[0].Logs("Joined");
        Assert.Contains("it requires a key", workers[1].Ends(2).Log);
    }

    [UnixFact]
    public void No_node_dials_a_worker_so_no_failed_handshake_can_disturb_one()
    {
        // This listener would hang up in the middle of a handshake, as a port forward with nothing behind it does.
        string port = Ports.FreeAddress();
        using var impostor = new TcpListener(IPEndPoint.Parse(port));
        impostor.Start();
        var coordinator = cluster.Coordinator("--key key");
        var healthy = cluster.Worker("--key key --name healthy").Logs("Joined");
        var doomed = cluster.Worker($"--key key --name doomed --listen {Ports.FreeAddress()} --advertise {port}");
        doomed.Logs("Joined");
        cluster.AwaitCleanCheckpoint();
        doomed.Kill();
        coordinator.Logs("Node doomed is out of reach");
        cluster.AssertJobGoesOnAndEndsWell(coordinator);

        Assert.False(impostor.Pending());
        Assert.DoesNotMatch("starting it again|Node healthy (is|left|restarted)", coordinator.Log);
        Assert.DoesNotContain("Lost the cluster", healthy.Log);
    }

    private async Task<bool> StaysOpenAsync(string keyFile)
    {
        using var client = new TcpClient();
        await client.ConnectAsync(IPEndPoint.Parse(cluster.Address));
        using var expected = X509Certificate2.CreateFromPemFile(cluster.Folder["key"]);
        await using var tls = new SslStream(client.GetStream(), false, (_, shown, _, _) => expected.Equals(shown));
        using var timeout = new CancellationTokenSource(TimeSpan.FromSeconds(5));
        try
        {
            await tls.AuthenticateAsClientAsync(
                "islands",
                keyFile is null ? null : [X509Certificate2.CreateFromPemFile(cluster.Folder[keyFile])],
                false);
            return await tls.ReadAsync(new byte[1], timeout.Token) > 0;
        }
        catch (Exception error) when (error is OperationCanceledException or IOException or AuthenticationException)
        {
            return error is OperationCanceledException;
        }
    }
}
