using CsCheck;
using Islands.Puzzles;

namespace Islands.Search.Tests;

public class SavedRequestTests
{
    [Fact]
    public async Task A_request_that_was_saved_gives_the_same_page_and_the_same_revision()
    {
        var list = new WordList(Alphabet.Of("en"));
        foreach (var (number, word) in MadeUpWords.Of(perLength: 1200).Order(StringComparer.Ordinal).Index())
            list.AddWord(word, $"Hum {number}", number % 5);
        var theme = new WordList(list.Alphabet);
        theme.AddWord("Linnet", "Finch");
        var constraints = new WordConstraints
        {
            Theme = theme,
            SolutionWord = "Lilo",
            ClueFit = new ClueFit((clue, _) => !clue.EndsWith('7'), hasHalfCells: false),
        };
        var request = new PageRequest(Generators.Page(11, 11))
        {
            Words = list,
            Constraints = constraints,
            Moves = 6_000_000,
            Seed = 1,
        };

        var puzzle = await AssertSamePageAsync(request);
        string banned = puzzle.Entries.First(entry => entry.Answer.Length == 5).Answer;
        var locked = puzzle.Entries[^1] with { IsLocked = true };
        var edited = puzzle with
        {
            Title = "Birds",
            Entries = [.. puzzle.Entries.SkipLast(1), locked],
            Banned = ["ALOE"],
            Pictures = [new PagePicture(new Position(1, 2), [1, 2, 3])],
        };
        var revision = constraints with { PuzzleToRevise = edited, Banned = [banned] };
        var restored = PageRequest.FromJson((request with { Constraints = revision }).ToJson());
        var copy = restored.Constraints.PuzzleToRevise;
        Assert.Equal(edited.Entries, copy.Entries);
        Assert.Equal(["ALOE"], copy.Banned);
        Assert.Equal(new Position(1, 2), copy.Pictures.Single().Cell);
        Assert.Equal([1, 2, 3], copy.Pictures.Single().File);

        var revised = await AssertSamePageAsync(request with { Constraints = revision });
        Assert.Equal("Birds", revised.Title);
        Assert.DoesNotContain(revised.Entries, entry => entry.Answer == banned);
    }

    [Fact]
    public void A_request_of_version_1_still_opens()
    {
        var request = PageRequest.FromJson(File.ReadAllText(Samples.Fixture("version-1.request.json")));
        var constraints = request.Constraints;
        Assert.Equal(7UL, request.Seed);
        Assert.Equal(90, request.Time.Value.TotalSeconds);
        Assert.Equal(1000, request.Moves);
        Assert.Equal(9, request.RepeatDistance);
        Assert.Equal(["BAER", "EIS"], request.Words.Answers);
        Assert.Equal(["Meister Petz"], request.Words.CluesOf("BAER"));
        Assert.Equal(["R2D2"], constraints.Theme.UnusableEntries);
        Assert.Equal("ROM", constraints.Banned.Single());
        Assert.Equal("EI", constraints.SolutionWord);
        Assert.Equal(10, constraints.MinScore);
        Assert.Equal("#EIS", constraints.PuzzleToRevise.Rows().Single());
        Assert.Equal("Winter", constraints.PuzzleToRevise.Title);
        Assert.Equal('E', constraints.PinnedLetters.Cells[new Position(0, 1)]);
        Assert.False(constraints.ClueFit.Fits("Meister Petz", isHalfCell: true));
    }

    [Fact]
    public void Damage_is_refused_with_a_message_or_harmless()
    {
        string whole = File.ReadAllText(Samples.Fixture("version-1.request.json"));
        Gen.Select(Gen.Int[0, whole.Length - 1], Gen.Char[' ', '~'], Gen.Bool).ForAll(1000, damage =>
        {
            var (at, character, isCutShort) = damage;
            string text = isCutShort ? whole[..at] : whole[..at] + character + whole[(at + 1)..];
            var error = Record.Exception(() => PageRequest.FromJson(text));
            Assert.True(error is null or InputException, error?.ToString());
        });
        string newer = whole.Replace("\"version\": 1", "\"version\": 2");
        Assert.Contains("newer release", Assert.Throws<InputException>(() => PageRequest.FromJson(newer)).Message);
    }

    [Theory]
    [InlineData("\"moves\"", "\"mvoes\"", "unknown key at $.mvoes")]
    [InlineData("\"banned\"", "\"baned\"", "unknown key at $.constraints.baned")]
    [InlineData("\"version\": 1", "\"version\": 0", "version 0")]
    [InlineData("\"version\": 1", "\"version\": -3", "version -3")]
    [InlineData("\"version\": 1", "\"version\": 2, \"novelty\": true", "newer release")]
    public void Unknown_keys_and_versions_are_refused(string original, string replacement, string cause)
    {
        string text = File.ReadAllText(Samples.Fixture("version-1.request.json")).Replace(original, replacement);
        Assert.Contains(cause, Assert.Throws<InputException>(() => PageRequest.FromJson(text)).Message);
    }

    [Fact]
    public void Endless_limits_are_saved_and_a_target_that_is_no_number_is_refused()
    {
        var request = new PageRequest(Generators.Page(8, 8))
        {
            Time = TimeSpan.MaxValue,
            Target = double.PositiveInfinity,
        };
        var copy = PageRequest.FromJson(request.ToJson());
        Assert.Equal(request.Time, copy.Time);
        Assert.Equal(request.Target, copy.Target);
        Assert.Throws<InputException>((request with { Target = double.NaN }).ToJson);
    }

    private static async Task<Puzzle> AssertSamePageAsync(PageRequest request)
    {
        var copy = PageRequest.FromJson(request.ToJson());
        Assert.Equal(request.ToJson(), copy.ToJson());
        var generator = new Generator { Islands = 1 };
        var puzzle = (await generator.GenerateAsync(request)).Puzzle;
        var other = (await generator.GenerateAsync(copy)).Puzzle;
        Assert.Equal(puzzle.Entries, other.Entries);
        Assert.Equal(puzzle.Solution.Cells, other.Solution.Cells);
        return puzzle;
    }
}
