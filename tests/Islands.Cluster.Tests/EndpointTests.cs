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
    public void A_machines_own_name_means_the_address_that_others_reach(string found, bool isOwnName, string chosen) =>
        Assert.Equal(
            IPAddress.Parse(chosen),
            Endpoint.Choose([.. found.Split(' ').Select(IPAddress.Parse)], isOwnName, IPAddress.Parse("192.0.2.9")));

    [Fact]
    public void A_name_that_stays_on_loopback_is_warned_about()
    {
        Assert.Contains("no other machine can join", new Network(new("myhost", 4053)).Surprise(IPAddress.Parse("127.0.1.1")));
        Assert.Null(new Network(new("localhost", 4053)).Surprise(IPAddress.Loopback));
    }
}
