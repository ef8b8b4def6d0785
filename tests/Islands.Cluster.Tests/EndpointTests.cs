using System.Net;

namespace Islands.Cluster.Tests;

public class EndpointTests
{
    [Theory]
    [InlineData("127.0.1.1", false, "192.0.2.9")]
    [InlineData("127.0.0.1 172.17.0.1 192.0.2.9", true, "192.0.2.9")]
    [InlineData("127.0.0.1 192.0.2.5", false, "192.0.2.5")]
    [InlineData("2001:db8::1 192.0.2.6 192.0.2.5", true, "192.0.2.5")]
    [InlineData("127.0.0.1", false, "127.0.0.1")]
    public void A_machines_own_name_means_the_address_that_others_reach(string found, bool isOwnName, string expected)
    {
        IPAddress[] addresses = [.. found.Split(' ').Select(IPAddress.Parse)];
        var mainAddress = IPAddress.Parse("192.0.2.9");

        Assert.Equal(IPAddress.Parse(expected), Endpoint.Choose(addresses, isOwnName, mainAddress));
    }

    [Fact]
    public void A_name_that_stays_on_loopback_is_warned_about()
    {
        var onHostName = new Network(new Endpoint("myhost", 4053));
        var onLocalhost = new Network(new Endpoint("localhost", 4053));

        Assert.Contains("no other machine can join", onHostName.AddressWarning(IPAddress.Parse("127.0.1.1")));
        Assert.Null(onLocalhost.AddressWarning(IPAddress.Loopback));
    }
}
