using Akka.Actor;
using Akka.TestKit.Xunit2;
using Islands.Cluster.Actors;
using Islands.Cluster.Coordination;
using Islands.Cluster.Hosting;

namespace Islands.Cluster.Tests;

public class ActorTests() : TestKit(ActorSystems.Settings())
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);
    private static readonly Job Job = new(Generators.Page(10, 10), Rules.SingleClues, new(Moves: 600_000), Seed: 1);

    private readonly RecordedLog log = new();

    [Fact]
    public async Task An_island_asks_for_work_until_it_gets_some_and_answers_with_a_mask()
    {
        var island = Sys.ActorOf(IslandActor.Props(TestActor, ActorRefs.Nobody, 0, 1, CancellationToken.None));
        var request = await ExpectMsgAsync<WorkRequest>(Patience);
        await ExpectMsgAsync(request, Patience);
        var work = NewCoordinator().Request("a", request);
        island.Tell(work, TestActor);
        var result = await FishForMessageAsync<WorkReport>(_ => true, Patience);
        Assert.Equal((work.Id, work.Work.Moves), (result.Assignment, result.Result.Moves));
        Assert.True(result.Result.Mask.Completes(Job.Layout));
    }

    [Fact]
    public async Task An_island_that_is_told_to_stop_hands_back_no_untouched_work()
    {
        var island = Sys.ActorOf(IslandActor.Props(TestActor, ActorRefs.Nobody, 0, 1, new CancellationToken(canceled: true)));
        island.Tell(NewCoordinator().Request("a", await ExpectMsgAsync<WorkRequest>(Patience)), TestActor);
        island.Tell(new Identify(null), TestActor);
        await ExpectMsgAsync<ActorIdentity>(Patience);
    }

    [Fact]
    public async Task An_island_that_throws_is_restarted_and_asks_again()
    {
        Sys.ActorOf(NodeActor.Props(TestActor, 1, new(), () => { }, log.Logger, CancellationToken.None));
        var first = await ExpectMsgAsync<WorkRequest>(Patience);
        LastSender.Tell(NewCoordinator().Request("a", first) with { Work = null }, TestActor);
        await FishForMessageAsync<WorkRequest>(request => request.Life != first.Life, Patience);
        Assert.Contains("An island failed and is restarted", log.Text);
    }

    [Fact]
    public async Task The_coordinator_answers_a_request_and_a_result_with_work()
    {
        var (coordinator, island) = (NewCoordinator(), new TestIsland());
        var actor = Sys.ActorOf(CoordinatorActor.Props(() => coordinator, log.Logger));
        actor.Tell(island.Identity, TestActor);
        var result = island.Work(await ExpectMsgAsync<Assignment>(Patience));
        actor.Tell(result, TestActor);
        var next = Assert.IsType<BreedPage>((await ExpectMsgAsync<Assignment>(Patience)).Work);
        Assert.Equal(result.Result.Mask.Codes, next.Region.Start.Codes);
    }

    [Fact]
    public async Task A_message_from_a_node_that_is_no_member_enrols_nobody()
    {
        var coordinator = NewCoordinator();
        var actor = Sys.ActorOf(CoordinatorActor.Props(() => coordinator, log.Logger));
        actor.Tell(new WorkRequest(0, 1, Guid.NewGuid()), new Stranger());
        actor.Tell(new WorkRequest(0, 1, Guid.NewGuid()), TestActor);
        await ExpectMsgAsync<Assignment>(Patience);
        Assert.Equal([Roster.LocalNode], coordinator.Status().Nodes.Select(node => node.Name));
    }

    [Fact]
    public async Task Islands_and_coordinator_finish_a_job_together()
    {
        var coordinator = NewCoordinator();
        Sys.ActorOf(
            NodeActor.Props(
                Sys.ActorOf(CoordinatorActor.Props(() => coordinator, log.Logger)),
                3,
                new(),
                () => { },
                log.Logger,
                CancellationToken.None));
        Assert.Equal("the moves are used up", await coordinator.Ended.WaitAsync(Patience));
        Assert.Equal((0, 3), (coordinator.Status().Flaws, coordinator.Status().Islands));
    }

    [Fact]
    public async Task A_node_fetches_the_word_list_once_in_pieces_even_if_one_is_lost_or_damaged()
    {
        var whole = new Attachment(Lists.Of(MadeUpWords.Of(perLength: 5000)).Lexicon);
        var (node, island) = (Sys.ActorOf(AttachmentActor.Props(TestActor, new(), log.Logger)), CreateTestProbe());
        async Task ServeAsync(Func<Piece, Piece> carried)
        {
            for (bool isLast = false; !isLast;)
            {
                var piece = Piece.Of(whole, await ExpectMsgAsync<PieceRequest>(Patience));
                Assert.InRange(piece.Bytes.Length, 1, whole.Bytes.Length / 2);
                isLast = piece.Offset + piece.Bytes.Length == piece.Length;
                node.Tell(carried(piece));
            }
        }

        node.Tell(new AttachmentActor.Need(whole.Hash), island);
        await ExpectMsgAsync<PieceRequest>(Patience);
        await ServeAsync(piece => piece with { Bytes = new byte[piece.Bytes.Length] });
        node.Tell(new AttachmentActor.Need(whole.Hash), island);
        await ServeAsync(piece => piece);
        Assert.Equal(whole.Bytes, (await island.ExpectMsgAsync<Attachment>(Patience)).Bytes);
        node.Tell(new AttachmentActor.Need(whole.Hash), TestActor);
        await ExpectMsgAsync<Attachment>(Patience);
        Assert.Contains("arrived damaged", log.Text);
    }

    private Coordinator NewCoordinator() => new(Job, null, TimeProvider.System, log.Logger);

    private sealed class Stranger : MinimalActorRef
    {
        public override ActorPath Path => ActorPath.Parse("akka.tcp://islands@127.0.0.1:1/user/node");

        public override IActorRefProvider Provider => throw new NotSupportedException();
    }
}
