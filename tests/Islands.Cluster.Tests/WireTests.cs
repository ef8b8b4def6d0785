using System.Runtime.Serialization;
using Akka.Serialization;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;
using Islands.Puzzles;

namespace Islands.Cluster.Tests;

public class WireTests
{
    private readonly WireSerializer wire = new(null);

    [Fact]
    public void Every_kind_of_work_gives_the_same_page_when_every_message_crosses_the_wire()
    {
        SortedSet<string> seen = [];
        foreach (var job in Jobs())
            Assert.Equal(Run(job, message => message, seen), Run(job, Carried, seen));

        var kinds = typeof(WorkItem).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(WorkItem)));
        Assert.Equal(kinds.Where(type => !type.IsAbstract).Select(type => type.Name).Order(), seen);
        Assert.IsType<JobEnded>(Carried(new JobEnded(IsFinished: true)));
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

        var refusal = Assert.ThrowsAny<SerializationException>(() =>
            wire.FromBinary(open.ToBinary(new Bystander()), typeof(object)));
        Assert.Contains("Bystander", refusal.Message);
        Assert.ThrowsAny<SerializationException>(() => wire.FromBinary([255, 1, 2, 3], typeof(object)));
    }

    [Fact]
    public async Task A_cluster_node_has_no_serialiser_that_takes_any_type()
    {
        var system = ActorSystems.ForWorker(new Network(Listen: null));
        try
        {
            Assert.IsType<WireSerializer>(system.Serialization.FindSerializerFor(new JobEnded(IsFinished: true)));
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

    /// <summary>Together, these must hand out every kind of work.</summary>
    private static IEnumerable<PageRequest> Jobs()
    {
        var small = new PageRequest(Generators.Page(8, 8))
        {
            Rules = Rules.DoubleClues,
            Seed = ulong.MaxValue,
            Time = TimeSpan.FromHours(1),
            Moves = 500_000,
            Target = 1,
        };
        yield return small;
        yield return small with { Algorithm = Algorithm.Genetic, Settings = ["n=7"], Moves = 2000 };
        yield return small with { Layout = Generators.Page(35, 35) };
        yield return small with { Layout = Generators.Page(31, 30), Moves = 6_000_000, Rules = Rules.SingleClues };

        var words = Lists.Of([.. MadeUpWords.Of(perLength: 1200), "QAT", "QUE", "ESQ", "SEAQ", "QEEAS", "EQ", "QA"]);
        yield return small with { Layout = Generators.Page(32, 32), Words = words, Moves = 5_000_000 };

        var layout = Generators.Page(12, 12);
        layout[new Position(5, 5)] = Cell.Letter;
        var pins = new Dictionary<Position, string> { [new Position(5, 5)] = "E" };
        var constraints = new WordConstraints
        {
            Theme = Lists.Of(["TRIO"]),
            PinnedLetters = PinnedLetters.Of(layout, pins, Alphabet.Any, "layout"),
        };
        yield return small with { Layout = layout, Words = words, Constraints = constraints, Moves = 4_000_000 };

        var rareLetters = new WordConstraints { SolutionWord = "QQQ" };
        yield return small with { Layout = layout, Words = words, Constraints = rareLetters, Moves = 2_000_000 };

        yield return small with { Words = Lists.Of(["CAT", "COW", "WET"]), AllowsGaps = true, Moves = 100_000 };
    }

    /// <summary>Runs a job on one island, and returns its mask and letters.</summary>
    private static string Run(PageRequest job, Func<object, object> carry, SortedSet<string> kindsOfWork)
    {
        var coordinator = new Coordinator(job, null, new ManualTime(), Serilog.Core.Logger.None);
        var island = new TestIsland(attachment: job.Words is null ? null : new(coordinator.Attachment.Bytes));
        var next = coordinator.Request("a", (WorkRequest)carry(island.Identity));
        while (next is not null)
        {
            kindsOfWork.Add(next.Work.GetType().Name);
            var report = island.Work((Assignment)carry(next));
            next = coordinator.Report("a", (WorkReport)carry(report));
        }

        Assert.Equal(job.Moves, coordinator.Status().Moves);
        return GridText.Format(coordinator.Progress().Mask) + new string(coordinator.Progress().CellLetters());
    }

    private object Carried(object message) => wire.FromBinary(wire.ToBinary(message), typeof(object));

    private sealed class Bystander;
}
