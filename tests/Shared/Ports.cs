using System.Net;
using System.Net.Sockets;

namespace Islands.Testing;

internal static class Ports
{
    private static int next = 20_000 + Environment.ProcessId % 100 * 100;

    /// <summary>A free loopback address, below the ports that the system hands out by itself so that it stays free.</summary>
    public static string FreeAddress()
    {
        while (true)
        {
            var address = new IPEndPoint(IPAddress.Loopback, Interlocked.Increment(ref next));
            try
            {
                using var listener = new TcpListener(address);
                listener.Start();
                return address.ToString();
            }
            catch (SocketException)
            {
                // Taken; try the next.
            }
        }
    }
}
