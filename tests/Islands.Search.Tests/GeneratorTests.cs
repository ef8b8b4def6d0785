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
