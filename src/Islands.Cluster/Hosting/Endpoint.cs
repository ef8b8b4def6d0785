using System.Net;
using System.Net.Sockets;

namespace Islands.Cluster;

/// <summary>A host and a port, as the user wrote them.</summary>
public sealed record Endpoint(string Host, int Port)
{
    /// <summary>Reads <c>HOST:PORT</c>. <paramref name="what"/> names the option in an error.</summary>
    public static Endpoint Parse(string text, string what, bool allowAnyPort = false)
    {
        int colon = text.LastIndexOf(':'), leastPort = allowAnyPort ? 0 : 1;
        string host = colon < 0 ? "" : text[..colon].Trim('[', ']');
        if (Uri.CheckHostName(host) == UriHostNameType.Unknown
            || !ushort.TryParse(text[(colon + 1)..], out ushort port)
            || port < leastPort)
        {
            throw new InputException(
                $"{what} {InputException.Quote(text)} is not HOST:PORT with a port from {leastPort} to 65535, such as 127.0.0.1:4053");
        }

        return new Endpoint(host, port);
    }

    /// <summary>Decided without asking a name server: any name but localhost counts as another machine.</summary>
    internal bool IsLoopback => IPAddress.TryParse(Host, out var address) ? IPAddress.IsLoopback(address) : IsLocalhost;

    private bool IsLocalhost => Host.Equals("localhost", StringComparison.OrdinalIgnoreCase);

    private bool IsOwnName => Host.Split('.')[0].Equals(Dns.GetHostName().Split('.')[0], StringComparison.OrdinalIgnoreCase);

    /// <summary>Akka compares addresses as text, so every node turns names into numbers the same way, IPv4 first.</summary>
    public IPEndPoint Resolve()
    {
        try
        {
            var address =
                IPAddress.TryParse(Host, out var literal) ? literal
                : IsLocalhost ? IPAddress.Loopback
                : Choose(Dns.GetHostAddresses(Host), IsOwnName, Network.MainAddress(AddressFamily.InterNetwork));
            return new IPEndPoint(address, Port);
        }
        catch (Exception error) when (error is SocketException or InvalidOperationException or ArgumentException)
        {
            throw new InputException($"{this}: no address is known for this host name");
        }
    }

    /// <summary>
    /// Picks among a name's addresses. Hosts files map a machine's own name to loopback, Debian's to 127.0.1.1, but whoever uses
    /// that name means the address that other machines know it by.
    /// </summary>
    internal static IPAddress Choose(IPAddress[] found, bool isOwnName, IPAddress main) =>
        found.Any(address => IPAddress.IsLoopback(address) && (isOwnName || address.ToString() == "127.0.1.1"))
            ? main
            : found.OrderBy(address => (IPAddress.IsLoopback(address), address.AddressFamily != AddressFamily.InterNetwork))
                .ThenBy(address => address.ToString(), StringComparer.Ordinal)
                .First();

    public override string ToString() => Host.Contains(':') ? $"[{Host}]:{Port}" : $"{Host}:{Port}";
}
