using Islands.Puzzles;
using Serilog.Core;

namespace Islands.Cluster.Tests;

public sealed class CoordinatorHostTests : IDisposable
{
    private static readonly PageRequest Small = new(Generators.Page(8, 8)) { Moves = 100_000, Seed = 1 };
    private static readonly PageRequest Endless = Small with { Moves = null, Time = TimeSpan.MaxValue };

    /// <summary>Ends a job that should have been refused or have ended, so that no test hangs.</summary>
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(1));

    public void Dispose() => patience.Dispose();

    [Fact]
    public async Task An_address_beyond_loopback_needs_a_key_for_every_kind_of_job()
    {
        var network = new Network(new Endpoint("0.0.0.0", Port: 0));
        await using var host = new CoordinatorHost(islands: 1, network, Logger.None);
        Assert.Contains("needs --key", await RefusalAsync(host, Small));

        var job = new Job(Small.Layout, Small.Rules, new StopConditions(Moves: 1), Seed: 1);
        var error = await Assert.ThrowsAsync<InputException>(() => host.RunAsync(job, null, patience.Token));
        Assert.Contains("needs --key", error.Message);
        Assert.Null(host.Status());
    }

    [Fact]
    public async Task A_network_needs_an_address_to_listen_on()
    {
        await using var host = new CoordinatorHost(islands: 1, new Network(Listen: null), Logger.None);
        Assert.Contains("needs a Listen address", await RefusalAsync(host, Small));
    }

    [Fact]
    public async Task A_network_that_the_caller_has_checked_serves_one_job_after_another()
    {
        var network = new Network(Endpoint.Parse(Ports.FreeAddress(), "the address"));
        network.Check();
        await using var host = new CoordinatorHost(islands: 1, network, Logger.None);
        await AssertRunsAsync(host, Small);
        await AssertRunsAsync(host, Small);
    }

    [Theory]
    [InlineData(-1, 1, "islands, not -1")]
    [InlineData(5000, 1, "islands, not 5000")]
    [InlineData(0, 1, "0 islands needs a network")]
    [InlineData(1, 2, "2 nodes needs a network")]
    public async Task A_job_that_would_wait_for_ever_is_refused(int islands, int minNodes, string cause)
    {
        await using var host = new CoordinatorHost(islands, network: null, Logger.None);
        Assert.Contains(cause, await RefusalAsync(host, Small, minNodes: minNodes));
    }

    [Fact]
    public async Task A_first_job_that_is_already_cancelled_gives_a_page_and_ends_the_host()
    {
        await using var host = LoneHost();
        var page = await host.GenerateAsync(Small, cancellation: new CancellationToken(canceled: true));
        Assert.True(page.Mask.Completes(Small.Layout));
        Assert.Contains("has ended", await RefusalAsync(host, Small));
    }

    [Fact]
    public async Task A_disposed_host_refuses_jobs()
    {
        var host = LoneHost();
        await host.DisposeAsync();
        Assert.Contains("has ended", await RefusalAsync(host, Small));
    }

    [Fact]
    public async Task No_job_starts_beside_a_running_one_or_after_a_cancelled_one()
    {
        await using var host = LoneHost();
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(patience.Token);
        var running = host.GenerateAsync(Endless, cancellation: stop.Token);
        Assert.Contains("already running", await RefusalAsync(host, Small));

        // A refused job must not clear the way for the next.
        Assert.Contains("already running", await RefusalAsync(host, Small));
        await stop.CancelAsync();
        await running;
        Assert.Contains("has ended", await RefusalAsync(host, Small));
    }

    [Fact]
    public async Task An_endless_time_leaves_the_end_to_the_moves()
    {
        await using var host = LoneHost();
        await AssertRunsAsync(host, Small with { Time = TimeSpan.MaxValue });
    }

    [Fact]
    public async Task A_checkpoint_that_was_opened_for_another_job_is_refused_and_not_written()
    {
        using var folder = new TempFolder();
        var checkpoint = CheckpointFile.OpenFor(folder["job"], Small, isSeedChosen: true);
        await using var host = LoneHost();
        Task<string> Refusal(PageRequest other) => RefusalAsync(host, other, checkpoint);

        Assert.Contains("different layout", await Refusal(Small with { Layout = Generators.Page(9, 8) }));
        Assert.Contains("different set of rules", await Refusal(Small with { Rules = RulesText.Load("double") }));
        Assert.Contains("different algorithm", await Refusal(Small with { Algorithm = Algorithm.Hillclimber }));
        Assert.False(File.Exists(folder["job"]));
    }

    [Fact]
    public async Task A_checkpoint_serves_its_job_with_more_avoided_words()
    {
        var words = new WordList(Alphabet.Any);
        foreach (string word in MadeUpWords.Of(perLength: 1000))
            words.AddWord(word);
        var request = Small with { Words = words };

        using var folder = new TempFolder();
        var checkpoint = CheckpointFile.OpenFor(folder["job"], request, isSeedChosen: true);
        var later = request with { Constraints = new WordConstraints { Avoided = [words.Answers.Last()] } };
        await using var host = LoneHost();
        await host.GenerateAsync(later, checkpoint, cancellation: patience.Token);
        Assert.True(File.Exists(folder["job"]));
    }

    private static CoordinatorHost LoneHost() => new(islands: 1, network: null, Logger.None);

    private async Task AssertRunsAsync(CoordinatorHost host, PageRequest request)
    {
        await host.GenerateAsync(request, cancellation: patience.Token);
        Assert.Equal(request.Moves, host.Status().Moves);
    }

    private async Task<string> RefusalAsync(
        CoordinatorHost host, PageRequest request, CheckpointFile checkpoint = null, int minNodes = 1)
    {
        var error = await Assert.ThrowsAsync<InputException>(
            () => host.GenerateAsync(request, checkpoint, minNodes, patience.Token));
        return error.Message;
    }
}
