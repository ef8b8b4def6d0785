using System.Runtime.Serialization;
using Akka.Serialization;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;

namespace Islands.Cluster.Tests;

public class WireTests
{
    private readonly WireSerializer wire = new(null);

    [Fact]
    public void Every_message_survives_the_wire()
    {
        var island = new Island(new WorkRequest(0, 1, Guid.NewGuid()));
        var job = new Job(Generators.Page(8, 8), Rules.DoubleClues, new(Moves: 1000), Seed: ulong.MaxValue);
        var work = new Coordinator(job, null, TimeProvider.System, Serilog.Core.Logger.None).Request("a", island.Identity);
        object[] messages = [island.Identity, work, island.Work(work, CancellationToken.None), new JobEnded()];
        foreach (object message in messages)
            Assert.Equivalent(message, wire.FromBinary(wire.ToBinary(message), typeof(object)), strict: true);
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

    private sealed class Bystander;
}
