using Akka.Actor;
using Akka.TestKit.Xunit2;
using Islands.Cluster.Actors;
using Islands.Cluster.Checkpoints;
using Islands.Cluster.Hosting;

namespace Islands.Cluster.Tests;

public class CheckpointCopyTests() : TestKit(ActorSystems.Settings())
{
    /// <summary>Generous, so that only a missing message fails a test, and not a busy machine.</summary>
    private static readonly TimeSpan Timeout = TimeSpan.FromSeconds(30);

    private static readonly PageRequest Job = new(Generators.Page(200, 200)) { Moves = 4_000_000 };

    private readonly RecordedLog log = new();

    [Fact]
    public async Task A_packed_checkpoint_is_fetched_to_its_end_in_small_pieces_while_the_link_is_slow()
    {
        var progress = new SimulatedCluster(Job, islands: 1).Run().Coordinator.Progress();
        var text = new CheckpointText(Job);
        var package = await new CheckpointPacker(text, () => progress).LatestAsync();
        Assert.InRange(package.Bytes.Length, 1, text.Encode(progress).Length / 5);

        var copy = new CheckpointCopy(path: null, log.Logger);
        Sys.ActorOf(CheckpointCopyActor.Props(TestActor, copy, isStandby: false));
        await ExpectMsgAsync<CheckpointRequest>(Timeout);
        LastSender.Tell(new CheckpointOffer(package.Hash));

        // The first piece is so late that it is asked for again. No new checkpoint is asked for meanwhile.
        var first = await FishForMessageAsync<PieceRequest>(_ => true, Timeout);
        var request = await ExpectMsgAsync(first, Timeout);
        Assert.InRange(request.MostBytes, 1, 8000);
        Assert.NotNull(copy.Age);
        var piece = Piece.Of(package, request);
        while (piece.Offset + piece.Bytes.Length < piece.Length)
        {
            LastSender.Tell(piece);
            piece = Piece.Of(package, await ExpectMsgAsync<PieceRequest>(Timeout));
        }

        LastSender.Tell(piece);
        await AwaitConditionAsync(() => Task.FromResult(copy.Latest is not null), Timeout);
        Assert.Equal(text.Encode(progress), copy.Latest.ToBytes());
    }

    [Fact]
    public void A_stale_copy_is_warned_about_once()
    {
        var copy = new CheckpointCopy(path: null, log.Logger);
        var progress = new Progress(GridText.Parse(Samples.Clean), 1, 1, TimeSpan.Zero, TimeSpan.Zero);
        copy.Save(new CheckpointText(Job).Encode(progress), age: TimeSpan.FromMinutes(2));
        copy.WarnIfStale();
        copy.WarnIfStale();
        Assert.Single(log.Text.Split('\n'), line => line.Contains("behind", StringComparison.Ordinal));
    }
}
