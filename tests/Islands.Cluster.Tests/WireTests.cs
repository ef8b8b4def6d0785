using System.Runtime.Serialization;
using Akka.Serialization;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;

namespace Islands.Cluster.Tests;

public class WireTests
{
    private readonly WireSerializer wire = new(null);

    [Theory]
    [InlineData(8, Algorithm.Islands, "BreedPage")]
    [InlineData(35, Algorithm.Islands, "CoolRegion ImproveRegion")]
    [InlineData(8, Algorithm.Genetic, "RunThesisAlgorithm")]
    [InlineData(32, Algorithm.Islands, "CoolRegion FillRegion ImproveFilledRegion ImproveRegion")]
    public void A_job_gives_the_same_mask_when_every_message_crosses_the_wire(int side, Algorithm algorithm, string kinds)
    {
        bool hasWords = kinds.Contains("Fill", StringComparison.Ordinal);
        long moves = hasWords ? 5_000_000 : algorithm == Algorithm.Islands ? 500_000 : 2000;
        var stop = new StopConditions(TimeSpan.FromHours(1), moves, Target: 1);
        var job = new Job(Generators.Page(side, side), Rules.DoubleClues, stop, Seed: ulong.MaxValue)
        {
            Algorithm = algorithm,
            Settings = algorithm == Algorithm.Islands ? [] : ["n=7"],
            Words = hasWords ? Lists.Of(MadeUpWords.Of(perLength: 1200)) : null,
        };
        SortedSet<string> seen = [];
        string Run(Func<object, object> carry)
        {
            var coordinator = new Coordinator(job, null, new ManualTime(), Serilog.Core.Logger.None);
            var island = new TestIsland(attachment: hasWords ? new Attachment(coordinator.Attachment.Bytes) : null);
            for (var next = coordinator.Request("a", (WorkRequest)carry(island.Identity)); next is not null;)
            {
                seen.Add(next.Work.GetType().Name);
                next = coordinator.Report("a", (WorkReport)carry(island.Work((Assignment)carry(next))));
            }

            Assert.Equal(stop.Moves, coordinator.Status().Moves);
            return GridText.Format(coordinator.Progress().Mask) + coordinator.Progress().Letters;
        }

        Assert.Equal(Run(message => message), Run(Carried));
        Assert.Equal(kinds, string.Join(' ', seen));
        Assert.IsType<JobEnded>(Carried(new JobEnded()));
    }

    [Fact]
    public void No_other_type_is_deserialised()
    {
        var open = new HyperionSerializer(null);
        object[] others =
            [new Bystander(), new List<Bystander> { new() }, new object[] { new Bystander() }, new Version(1, 2), 5];
        foreach (object other in others)
        {
            Assert.ThrowsAny<SerializationException>(() => wire.FromBinary(open.ToBinary(other), typeof(object)));
        }

        Assert.Contains(
            "Bystander",
            Assert
                .ThrowsAny<SerializationException>(() => wire.FromBinary(open.ToBinary(new Bystander()), typeof(object)))
                .Message);
        Assert.ThrowsAny<SerializationException>(() => wire.FromBinary([255, 1, 2, 3], typeof(object)));
    }

    [Fact]
    public async Task A_cluster_node_has_no_serialiser_that_takes_any_type()
    {
        var system = ActorSystems.Clustered(new Network(new Endpoint("127.0.0.1", 0)), ActorSystems.WorkerRole);
        try
        {
            Assert.IsType<WireSerializer>(system.Serialization.FindSerializerFor(new JobEnded()));
            Assert.IsType<WireSerializer>(system.Serialization.FindSerializerFor(new Bystander()));
            var json = new NewtonSoftJsonSerializer((Akka.Actor.ExtendedActorSystem)system);
            Assert.ThrowsAny<SerializationException>(() =>
                system.Serialization.Deserialize(json.ToBinary(new Bystander()), json.Identifier, typeof(Bystander)));
        }
        finally
        {
            await ActorSystems.EndAsync(system, TimeSpan.FromSeconds(10));
        }
    }

    private object Carried(object message) => wire.FromBinary(wire.ToBinary(message), typeof(object));

    private sealed class Bystander;
}
