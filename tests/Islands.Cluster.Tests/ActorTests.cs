using Akka.Actor;
using Akka.TestKit.Xunit2;
using Islands.Cluster.Actors;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;
using Islands.Puzzles;

namespace Islands.Cluster.Tests;

public class ActorTests() : TestKit(ActorSystems.Settings())
{
    /// <summary>Generous, so that only a missing message fails a test, and not a busy machine.</summary>
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);

    private static readonly PageRequest Job =
        new(Generators.Page(10, 10)) { Moves = 600_000, Seed = 1 };

    private readonly RecordedLog log = new();

    [Fact]
    public async Task An_island_asks_for_work_until_it_gets_some_and_answers_with_a_mask()
    {
        var island = StartIsland(CancellationToken.None);
        var request = await ExpectMsgAsync<WorkRequest>(Timeout);
        await ExpectMsgAsync(request, Timeout);

        var assignment = NewCoordinator().Request("a", request);
        island.Tell(assignment, TestActor);
        var report = await FishForMessageAsync<WorkReport>(_ => true, Timeout);

        Assert.Equal(assignment.Id, report.Assignment);
        Assert.Equal(assignment.Work.Moves, report.Result.Moves);
        Assert.True(report.Result.Mask.Completes(Job.Layout));
    }

    [Fact]
    public async Task An_island_that_is_told_to_stop_hands_back_no_untouched_work()
    {
        var island = StartIsland(new CancellationToken(canceled: true));
        var request = await ExpectMsgAsync<WorkRequest>(Timeout);
        var assignment = NewCoordinator().Request("a", request);
        island.Tell(assignment, TestActor);

        // Messages are handled in order, so a report would arrive before this answer.
        island.Tell(new Identify(null), TestActor);
        await ExpectMsgAsync<ActorIdentity>(Timeout);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task A_node_stops_an_islands_work_even_if_the_order_overtakes_that_work(bool overtakes)
    {
        StartNode(TestActor, islands: 1);
        var request = await ExpectMsgAsync<WorkRequest>(Timeout);
        var island = LastSender;
        var node = Sys.ActorSelection(island.Path.Parent);
        var assignment = NewCoordinator().Request("a", request);
        var order = new StopWork(request.Island, assignment.Id);
        if (overtakes)
        {
            node.Tell(order);
            await node.Ask<ActorIdentity>(new Identify(null), Timeout);
        }

        const long Endless = long.MaxValue / 2;
        island.Tell(assignment with { Work = assignment.Work with { Moves = Endless } }, TestActor);
        if (!overtakes)
            node.Tell(order);

        var report = await FishForMessageAsync<WorkReport>(_ => true, Timeout);
        Assert.Equal(assignment.Id, report.Assignment);
        Assert.InRange(report.Result.Moves, 0, Endless - 1);
    }

    [Fact]
    public async Task An_island_that_throws_is_restarted_and_asks_again()
    {
        StartNode(TestActor, islands: 1);
        var first = await ExpectMsgAsync<WorkRequest>(Timeout);

        var brokenAssignment = NewCoordinator().Request("a", first) with { Work = null };
        LastSender.Tell(brokenAssignment, TestActor);

        await FishForMessageAsync<WorkRequest>(request => request.Life != first.Life, Timeout);
        Assert.Contains("An island failed and is restarted", log.Text);
    }

    [Fact]
    public async Task The_coordinator_answers_a_request_and_a_result_with_work()
    {
        var actor = StartCoordinatorActor(NewCoordinator());
        var island = new TestIsland();

        actor.Tell(island.Identity, TestActor);
        var first = await ExpectMsgAsync<Assignment>(Timeout);
        var report = island.Work(first);
        actor.Tell(report, TestActor);
        var second = await ExpectMsgAsync<Assignment>(Timeout);

        var nextWork = Assert.IsType<BreedPage>(second.Work);
        Assert.Equal(report.Result.Mask.Codes, nextWork.Region.Start.Codes);
    }

    [Fact]
    public async Task A_message_from_a_node_that_is_no_member_enrols_nobody()
    {
        var coordinator = NewCoordinator();
        var actor = StartCoordinatorActor(coordinator);

        actor.Tell(new WorkRequest(0, 1, Guid.NewGuid()), new Stranger());
        actor.Tell(new WorkRequest(0, 1, Guid.NewGuid()), TestActor);
        await ExpectMsgAsync<Assignment>(Timeout);

        Assert.Equal([Roster.LocalNode], coordinator.Status().Nodes.Select(node => node.Name));
    }

    [Fact]
    public async Task Islands_and_coordinator_finish_a_job_together()
    {
        var coordinator = NewCoordinator();
        StartNode(StartCoordinatorActor(coordinator), islands: 3);

        Assert.Equal("the moves are used up", (await coordinator.Ended.WaitAsync(Timeout)).Reason);
        Assert.Equal(0, coordinator.Status().Flaws);
        Assert.Equal(3, coordinator.Status().Islands);
    }

    [Fact]
    public async Task A_node_fetches_the_word_list_once_in_pieces_even_if_one_is_lost_or_damaged()
    {
        var words = Lists.Of(MadeUpWords.Of(perLength: 5000));
        var wordList = new Attachment(words.VocabularyFor(WordConstraints.None).Lexicon);
        var need = new AttachmentActor.Need(wordList.Hash);
        var downloader = Sys.ActorOf(AttachmentActor.Props(TestActor, new AttachmentCache(), log.Logger));
        var island = CreateTestProbe();

        // The first request goes unanswered, and then every piece arrives damaged.
        downloader.Tell(need, island);
        await ExpectMsgAsync<PieceRequest>(Timeout);
        await ServePiecesAsync(downloader, wordList, piece => piece with { Bytes = new byte[piece.Bytes.Length] });

        // The second download succeeds.
        downloader.Tell(need, island);
        await ServePiecesAsync(downloader, wordList, piece => piece);
        var received = await island.ExpectMsgAsync<Attachment>(Timeout);
        Assert.Equal(wordList.Bytes, received.Bytes);

        // Another island gets the list without a download.
        downloader.Tell(need, TestActor);
        await ExpectMsgAsync<Attachment>(Timeout);
        Assert.Contains("arrived damaged", log.Text);
    }

    private Coordinator NewCoordinator() => new(Job, null, TimeProvider.System, log.Logger);

    private IActorRef StartCoordinatorActor(Coordinator coordinator) =>
        Sys.ActorOf(CoordinatorActor.Props(() => new LedJob(coordinator), log.Logger));

    /// <summary>Starts a single island whose coordinator is the test.</summary>
    private IActorRef StartIsland(CancellationToken cancellation) =>
        Sys.ActorOf(IslandActor.Props(TestActor, ActorRefs.Nobody, new(), number: 0, islandsOnNode: 1, cancellation));

    private void StartNode(IActorRef coordinator, int islands)
    {
        var cache = new AttachmentCache();
        Sys.ActorOf(NodeActor.Props(coordinator, islands, cache, _ => { }, log.Logger, CancellationToken.None));
    }

    /// <summary>Plays the coordinator for one download. Each piece passes through the transport first.</summary>
    private async Task ServePiecesAsync(IActorRef downloader, Attachment attachment, Func<Piece, Piece> transport)
    {
        Piece piece;
        do
        {
            var request = await ExpectMsgAsync<PieceRequest>(Timeout);
            piece = Piece.Of(attachment, request);
            Assert.InRange(piece.Bytes.Length, 1, attachment.Bytes.Length / 2);
            downloader.Tell(transport(piece));
        }
        while (piece.Offset + piece.Bytes.Length != piece.Length);
    }

    /// <summary>A sender on a node that is not a member of the cluster.</summary>
    private sealed class Stranger : MinimalActorRef
    {
        public override ActorPath Path => ActorPath.Parse("akka.tcp://islands@127.0.0.1:1/user/node");

        public override IActorRefProvider Provider => throw new NotSupportedException();
    }
}
