using System.Net;
using System.Net.Sockets;

namespace Islands.Testing;

internal static class Ports
{
    /// <summary>Each test process starts in one of 100 blocks of 100 ports, so that they seldom collide.</summary>
    private static int next = 20_000 + Environment.ProcessId % 100 * 100;

    /// <summary>
    /// A free loopback address. Its port is below those that the system hands out by itself, so it stays free.
    /// </summary>
    public static string FreeAddress()
    {
        while (true)
        {
            int port = Interlocked.Increment(ref next);
            var address = new IPEndPoint(IPAddress.Loopback, port);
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
