using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;

namespace Islands.Cluster;

/// <summary>How a node takes part in a cluster.</summary>
/// <param name="Listen">Where it binds. A worker without one takes a free port on the address that reaches the
/// coordinator.</param>
/// <param name="Advertise">Where other nodes reach it, if that differs.</param>
/// <param name="Key">Turns on mutual TLS.</param>
/// <param name="AkkaConfigFile">Overrides the built-in Akka settings.</param>
public sealed record Network(Endpoint? Listen, Endpoint? Advertise = null, ClusterKey? Key = null, string? AkkaConfigFile = null)
{
    /// <summary>Refuses, before anything starts, what cannot work or would not be safe.</summary>
    public void Check(Endpoint? coordinator = null)
    {
        // In every handshake, .NET looks for certificates in the home folder. That need not exist, but it must have a name.
        if (!OperatingSystem.IsWindows() && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("HOME")))
            Environment.SetEnvironmentVariable("HOME", "/nonexistent");
        if (Key is null
            && new[] { Listen, Advertise, coordinator }.FirstOrDefault(endpoint => endpoint is { IsLoopback: false })
                is { } exposed)
        {
            throw new InputException(
                $"{exposed} is not a loopback address, so it needs --key; make one with 'islands keygen --out cluster.key'");
        }

        if (Listen is null && Advertise is not null)
            throw new InputException("--advertise needs --listen, which gives the port behind it");
        Hosting.ActorSystems.Settings(AkkaConfigFile);
        if (Listen is null)
            return;

        Advertise?.Resolve();
        var bound = Listen.Resolve();
        try
        {
            using var socket = new Socket(bound.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(bound);
            socket.Listen();
        }
        catch (SocketException error)
        {
            string advice =
                error.SocketErrorCode == SocketError.AddressNotAvailable
                    ? "; behind NAT, listen on 0.0.0.0 and pass the public address to --advertise"
                    : "";
            throw new InputException($"--listen {Listen}: cannot listen there: {error.Message}{advice}");
        }
    }

    /// <summary>
    /// Where to bind and what to advertise. <paramref name="outbound"/> is the own address that reaches the coordinator.
    /// </summary>
    internal (IPEndPoint Bound, IPEndPoint Advertised) Addresses(IPAddress? outbound = null)
    {
        var bound = Listen?.Resolve() ?? new IPEndPoint(outbound!, 0);
        bool isAny = bound.Address.Equals(IPAddress.Any) || bound.Address.Equals(IPAddress.IPv6Any);
        return (
            bound,
            Advertise?.Resolve() ?? (isAny ? new IPEndPoint(outbound ?? MainAddress(bound.AddressFamily), bound.Port) : bound));
    }

    /// <summary>What to tell someone who named an address for other machines, and got another than they may expect.</summary>
    internal string? Surprise(IPAddress advertised) =>
        (Advertise ?? Listen) is not { IsLoopback: false } named ? null
        : IPAddress.IsLoopback(advertised)
            ? $"{named} stands for {advertised} here, so no other machine can join; name one of this machine's own addresses"
        : IPAddress.TryParse(named.Host, out _) ? null
        : $"{named.Host} is taken to mean {advertised}";

    internal static IPAddress MainAddress(AddressFamily family) => NetworkInterface.GetAllNetworkInterfaces()
        .Where(card => card.OperationalStatus != OperationalStatus.Down)
        .Select(card => card.GetIPProperties())
        .OrderBy(card => card.GatewayAddresses.Count == 0)
        .SelectMany(card => card.UnicastAddresses.Select(unicast => unicast.Address))
        .FirstOrDefault(address => address.AddressFamily == family && !IPAddress.IsLoopback(address) && !address.IsIPv6LinkLocal)
        ?? (family == AddressFamily.InterNetwork ? IPAddress.Loopback : IPAddress.IPv6Loopback);
}
