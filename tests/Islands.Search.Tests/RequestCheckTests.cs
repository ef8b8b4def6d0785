using Islands.Puzzles;

namespace Islands.Search.Tests;

public class RequestCheckTests
{
    private static readonly PageRequest Small = new(Generators.Page(8, 8)) { Seed = 1 };

    [Fact]
    public void Search_options_that_make_no_sense_are_refused_by_name()
    {
        var negative = TimeSpan.FromSeconds(-1);
        Assert.StartsWith("Time", Refusal(Small with { Time = negative }));
        Assert.StartsWith("Time", Refusal(Small with { Time = Timeout.InfiniteTimeSpan }));
        Assert.StartsWith("Moves", Refusal(Small with { Moves = -1 }));
        Assert.StartsWith("Stall", Refusal(Small with { Stall = negative }));
        Assert.StartsWith("Stall", Refusal(Small with { Stall = TimeSpan.Zero }));
        Assert.StartsWith("MigrateEvery", Refusal(Small with { MigrateEvery = negative }));
        Assert.StartsWith("MigrateEvery", Refusal(Small with { MigrateEvery = TimeSpan.Zero }));
        Assert.StartsWith("Target", Refusal(Small with { Target = double.NaN }));
        Assert.StartsWith("Algorithm", Refusal(Small with { Algorithm = (Algorithm)9 }));
    }

    [Fact]
    public async Task No_time_and_no_moves_give_the_draft()
    {
        var draft = GridText.Parse(Samples.Clean);
        var request = new PageRequest(draft.Shape()) { Draft = draft };
        foreach (var instant in new[] { request with { Time = TimeSpan.Zero }, request with { Moves = 0 } })
        {
            var page = await new Generator { Islands = 1 }.GenerateAsync(instant);
            Assert.True(page.Score.IsAcceptable);
        }
    }

    [Fact]
    public void Constraints_without_wishes_need_no_words()
    {
        var request = Small with { Constraints = new() { Banned = [] } };
        Assert.Empty(request.Check());
        Assert.Equal(Small.ToJson(), request.ToJson());
        Assert.Contains("needs a word list", Refusal(Small with { Constraints = new() { Banned = ["ear"] } }));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(15)]
    public void Letters_that_were_pinned_on_another_layout_are_refused(int rowAndColumn)
    {
        var at = new Position(rowAndColumn, rowAndColumn);
        var other = Generators.Page(20, 20);
        other[at] = Cell.Letter;
        var pins = PinnedLetters.Of(other, new Dictionary<Position, string> { [at] = "e" }, Alphabet.Any, "other");
        var request = Small with { Words = OneWord(), Constraints = new() { PinnedLetters = pins } };

        Assert.Contains($"{at}: the pinned letter E needs a letter cell", Refusal(request));
        Assert.Empty((request with { Layout = other }).Check());
    }

    [Fact]
    public void A_puzzle_to_revise_must_match_its_mask()
    {
        var puzzle = new Puzzle(GridText.Parse(Samples.Clean), Entries: []);
        var request = new PageRequest(puzzle.Mask.Shape())
        {
            Words = OneWord(),
            Constraints = new() { PuzzleToRevise = puzzle },
        };
        Assert.Contains("has no entry", Refusal(request));
        Assert.Contains("has no entry", Assert.Throws<InputException>(request.ToJson).Message);
    }

    private static WordList OneWord()
    {
        var list = new WordList(Alphabet.Any);
        list.AddWord("ear");
        return list;
    }

    private static string Refusal(PageRequest request) => Assert.Throws<InputException>(() => request.Check()).Message;
}
