namespace Islands.Search.Tests;

public class GeneratorTests
{
    [Theory]
    [InlineData(12, 1)]
    [InlineData(45, 3)]
    public async Task A_page_gets_clean_on_exactly_its_moves(int side, int islands)
    {
        var heard = new Listener();
        var request = new PageRequest(Generators.Page(side, side)) { Moves = 6_000_000, Seed = 1 };
        var page = await new Generator { Islands = islands }.GenerateAsync(request, heard);
        Assert.Empty(Scorer.Score(page.Mask, request.Rules).Flaws);
        Assert.Equal((page.Score.Penalty, 0, 6_000_000), (heard.Last.Penalty, heard.Last.Flaws, heard.Last.Moves));
    }

    [Fact]
    public async Task Cancelling_gives_the_best_mask_so_far()
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        var heard = new Listener { WhenClean = stop.Cancel };
        var page = await new Generator().GenerateAsync(new(Generators.Page(12, 12)) { Target = 0 }, heard, stop.Token);
        Assert.True(page.Score.IsAcceptable);
    }

    [Fact]
    public async Task An_endless_time_gives_the_same_mask_as_no_time_limit()
    {
        var request = new PageRequest(Generators.Page(10, 10)) { Moves = 500_000, Seed = 1 };
        var generator = new Generator { Islands = 1 };
        var plain = await generator.GenerateAsync(request);
        var endless = await generator.GenerateAsync(request with { Time = TimeSpan.MaxValue });
        Assert.Equal(GridText.Format(plain.Mask), GridText.Format(endless.Mask));
    }

    [Fact]
    public async Task An_endless_time_alone_searches_until_it_is_cancelled()
    {
        // The default time for this page is a second.
        var request = new PageRequest(Generators.Page(5, 5)) { Time = TimeSpan.MaxValue };
        using var stop = new CancellationTokenSource(TimeSpan.FromSeconds(2));
        var page = await new Generator { Islands = 1 }.GenerateAsync(request, cancellation: stop.Token);
        Assert.True(stop.IsCancellationRequested);
        Assert.True(page.Score.IsAcceptable);
    }

    [Fact]
    public async Task An_impossible_layout_and_a_foreign_draft_are_refused()
    {
        async Task<string> Refusal(PageRequest request) =>
            (await Assert.ThrowsAsync<InputException>(() => new Generator().GenerateAsync(request))).Message;
        Assert.Contains("row 1, column 1", await Refusal(new(Generators.Page(1, 1))));
        Assert.Contains("draft", await Refusal(new(Generators.Page(9, 9)) { Draft = GridText.Parse(Samples.Clean) }));
    }

    private sealed class Listener : IProgress<SearchProgress>
    {
        public SearchProgress Last { get; private set; }

        public Action WhenClean { get; init; }

        public void Report(SearchProgress value)
        {
            if ((Last = value).Flaws == 0)
                WhenClean?.Invoke();
        }
    }
}
