using System.Net;
using System.Net.NetworkInformation;
using System.Net.Sockets;
using Islands.Cluster.Hosting;

namespace Islands.Cluster;

/// <summary>How a node takes part in a cluster.</summary>
/// <param name="Listen">Where a coordinator binds. A worker only dials out, and ignores this.</param>
/// <param name="Advertise">Where workers reach the coordinator, if that differs.</param>
/// <param name="Key">Turns on mutual TLS.</param>
/// <param name="AkkaConfigFile">Overrides the built-in Akka settings.</param>
public sealed record Network(
    Endpoint? Listen, Endpoint? Advertise = null, ClusterKey? Key = null, string? AkkaConfigFile = null)
{
    /// <summary>Refuses, before anything starts, what cannot work or would not be safe.</summary>
    public void Check(Endpoint? coordinator = null)
    {
        EnsureHomeIsSet();
        if (Key is null)
        {
            RequireLoopback(Listen);
            RequireLoopback(Advertise);
            RequireLoopback(coordinator);
        }

        if (Listen is null && Advertise is not null)
            throw new InputException("--advertise needs --listen, which gives the port behind it");

        // These two are called only for their errors.
        _ = ActorSystems.Settings(AkkaConfigFile);
        _ = Advertise?.Resolve();

        if (Listen is not null)
            CheckCanListen(Listen);
    }

    /// <summary>
    /// The address by which other machines most likely know this one: the first on an interface that has a gateway,
    /// else the first on any interface, else loopback.
    /// </summary>
    internal static IPAddress MainAddress(AddressFamily family)
    {
        var address = NetworkInterface.GetAllNetworkInterfaces()
            .Where(adapter => adapter.OperationalStatus != OperationalStatus.Down)
            .Select(adapter => adapter.GetIPProperties())
            .OrderByDescending(properties => properties.GatewayAddresses.Count > 0)
            .SelectMany(properties => properties.UnicastAddresses)
            .Select(unicast => unicast.Address)
            .FirstOrDefault(candidate => candidate.AddressFamily == family && IsRoutable(candidate));
        var loopback = family == AddressFamily.InterNetwork ? IPAddress.Loopback : IPAddress.IPv6Loopback;
        return address ?? loopback;
    }

    /// <summary>Where a coordinator binds, and which address it gives to workers.</summary>
    internal (IPEndPoint Bound, IPEndPoint Advertised) Addresses()
    {
        var bound = Listen!.Resolve();
        if (Advertise is not null)
            return (bound, Advertise.Resolve());

        bool listensEverywhere = bound.Address.Equals(IPAddress.Any) || bound.Address.Equals(IPAddress.IPv6Any);
        if (!listensEverywhere)
            return (bound, bound);

        return (bound, new IPEndPoint(MainAddress(bound.AddressFamily), bound.Port));
    }

    /// <summary>
    /// A warning for a user who named an address for other machines, if the advertised address may not be what they
    /// expect. Otherwise null.
    /// </summary>
    internal string? AddressWarning(IPAddress advertised)
    {
        var named = Advertise ?? Listen;
        if (named is null || named.IsLoopback)
            return null;

        if (IPAddress.IsLoopback(advertised))
        {
            return $"{named} stands for {advertised} here, so no other machine can join; "
                + "name one of this machine's own addresses";
        }

        bool isNumeric = IPAddress.TryParse(named.Host, out _);
        return isNumeric ? null : $"{named.Host} is taken to mean {advertised}";
    }

    /// <summary>
    /// In every TLS handshake, .NET looks for certificates in the home folder. That folder need not exist, but it must
    /// have a name.
    /// </summary>
    private static void EnsureHomeIsSet()
    {
        if (!OperatingSystem.IsWindows() && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("HOME")))
            Environment.SetEnvironmentVariable("HOME", "/nonexistent");
    }

    private static void RequireLoopback(Endpoint? endpoint)
    {
        if (endpoint is { IsLoopback: false })
        {
            throw new InputException(
                $"{endpoint} is not a loopback address, so it needs --key; "
                    + "make one with 'islands keygen --out cluster.key'");
        }
    }

    private static void CheckCanListen(Endpoint listen)
    {
        var bound = listen.Resolve();
        try
        {
            using var socket = new Socket(bound.AddressFamily, SocketType.Stream, ProtocolType.Tcp);
            socket.Bind(bound);
            socket.Listen();
        }
        catch (SocketException error)
        {
            string advice = error.SocketErrorCode == SocketError.AddressNotAvailable
                ? "; behind NAT, listen on 0.0.0.0 and pass the public address to --advertise"
                : "";
            throw new InputException($"--listen {listen}: cannot listen there: {error.Message}{advice}");
        }
    }

    private static bool IsRoutable(IPAddress address) => !IPAddress.IsLoopback(address) && !address.IsIPv6LinkLocal;
}
