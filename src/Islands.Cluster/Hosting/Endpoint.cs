using System.Net;
using System.Net.Sockets;

namespace Islands.Cluster;

/// <summary>A host and a port, as the user wrote them.</summary>
public sealed record Endpoint(string Host, int Port)
{
    /// <summary>The loopback address to which Debian's hosts file maps a machine's own name.</summary>
    private const string DebianOwnNameAddress = "127.0.1.1";

    /// <summary>Decided without asking a name server: any name but localhost counts as another machine.</summary>
    internal bool IsLoopback => IPAddress.TryParse(Host, out var address) ? IPAddress.IsLoopback(address) : IsLocalhost;

    private bool IsLocalhost => Host.Equals("localhost", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether the host is this machine's name, with or without a domain.</summary>
    private bool IsOwnName =>
        WithoutDomain(Host).Equals(WithoutDomain(Dns.GetHostName()), StringComparison.OrdinalIgnoreCase);

    /// <summary>Reads <c>HOST:PORT</c>.</summary>
    /// <param name="text">What the user wrote. An IPv6 address may stand in square brackets.</param>
    /// <param name="what">Names the option in an error.</param>
    /// <param name="allowAnyPort">Whether to accept port 0, which stands for any free port.</param>
    public static Endpoint Parse(string text, string what, bool allowAnyPort = false)
    {
        int colon = text.LastIndexOf(':');
        string host = colon < 0 ? "" : text[..colon].Trim('[', ']');
        bool isValidHost = Uri.CheckHostName(host) != UriHostNameType.Unknown;

        int lowestPort = allowAnyPort ? 0 : 1;
        bool isValidPort = ushort.TryParse(text[(colon + 1)..], out ushort port) && port >= lowestPort;
        if (!isValidHost || !isValidPort)
        {
            throw new InputException(
                $"{what} {InputException.Quote(text)} is not HOST:PORT with a port from {lowestPort} to 65535, "
                    + "such as 127.0.0.1:4053");
        }

        return new Endpoint(host, port);
    }

    /// <summary>
    /// Turns the host into an IP address. Akka compares addresses as text, so every node must pick the same one for a
    /// name. IPv4 is preferred.
    /// </summary>
    public IPEndPoint Resolve()
    {
        try
        {
            return new IPEndPoint(ResolveHost(), Port);
        }
        catch (Exception error) when (error is SocketException or InvalidOperationException or ArgumentException)
        {
            throw new InputException($"{this}: no address is known for this host name");
        }
    }

    public override string ToString() => Host.Contains(':') ? $"[{Host}]:{Port}" : $"{Host}:{Port}";

    /// <summary>Picks one of a name's addresses, whatever order they were found in.</summary>
    /// <param name="found">The addresses that the name resolves to.</param>
    /// <param name="isOwnName">Whether the name is that of this machine.</param>
    /// <param name="mainAddress">The address by which other machines know this one.</param>
    internal static IPAddress Choose(IPAddress[] found, bool isOwnName, IPAddress mainAddress)
    {
        // Hosts files map a machine's own name to loopback, but whoever uses that name means its main address.
        bool isOwnNameOnLoopback = isOwnName && found.Any(IPAddress.IsLoopback);
        if (isOwnNameOnLoopback || found.Any(address => address.ToString() == DebianOwnNameAddress))
            return mainAddress;

        // False sorts before true, so loopback comes last, and IPv4 before IPv6.
        return found
            .OrderBy(IPAddress.IsLoopback)
            .ThenBy(address => address.AddressFamily != AddressFamily.InterNetwork)
            .ThenBy(address => address.ToString(), StringComparer.Ordinal)
            .First();
    }

    private static string WithoutDomain(string hostName) => hostName.Split('.')[0];

    private IPAddress ResolveHost()
    {
        if (IPAddress.TryParse(Host, out var literal))
            return literal;
        if (IsLocalhost)
            return IPAddress.Loopback;
        return Choose(Dns.GetHostAddresses(Host), IsOwnName, Network.MainAddress(AddressFamily.InterNetwork));
    }
}
