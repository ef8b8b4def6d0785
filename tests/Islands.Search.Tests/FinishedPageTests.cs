using CsCheck;
using Islands.Puzzles;

namespace Islands.Search.Tests;

public class FinishedPageTests
{
    private static readonly HashSet<string> Words = MadeUpWords.Of(perLength: 1200);
    private static readonly WordList List = Searches.ListOf(Words);

    [Theory]
    [InlineData(12, 12, "single", 1)]
    [InlineData(14, 9, "double", 2)]
    [InlineData(45, 35, "single", 3)]
    [InlineData(20, 16, "french", 1)]
    [InlineData(70, 4, "single", 1)]
    public async Task A_page_is_finished_and_has_the_plain_score(int width, int height, string rules, int islands)
    {
        var request = Request(Generators.Page(width, height)) with { Rules = RulesText.Load(rules) };
        var page = await FinishAsync(request, islands);
        Assert.Equal(Scorer.Score(page.Mask, request.Rules).Penalty, page.Score.Penalty);
    }

    [Fact]
    public void Any_layout_gives_a_page_that_checks_out_or_says_why_not()
    {
        int finished = 0;
        Gen.Select(Generators.Layouts(9), Gen.Bool).ForAll(16, sample =>
        {
            var (layout, hasDoubleClues) = sample;
            var rules = hasDoubleClues ? Rules.DoubleClues : Rules.SingleClues with { LongestWord = 6 };
            if (LayoutCheck.Obstacles(layout, rules).Any())
                return;
            var request = Request(layout) with { Rules = rules, Moves = 1_000_000 };
            var page = new Generator { Islands = 1 }.GenerateAsync(request).GetAwaiter().GetResult();
            Assert.Equal(page.Puzzle is null, page.Shortfall.Count > 0);
            if (page.Puzzle is null)
                return;
            var answers = Check(page, request);
            if (answers.Count > 0)
                finished++;
        });
        Assert.InRange(finished, 4, 16);
    }

    /// <summary>The second run keeps the first one's mask, so it gains only by improving it.</summary>
    [Fact]
    public async Task More_moves_bring_a_finished_page_within_a_quality_bound()
    {
        var request = Request(Generators.Page(32, 30)) with { Moves = 40_000_000 };
        var first = await FinishAsync(request with { Target = 1e9 });
        var improved = await FinishAsync(request with { Draft = first.Mask, Moves = 20_000_000 });
        var whole = await FinishAsync(request);
        Assert.InRange(improved.Score.Penalty, 0, 0.97 * first.Score.Penalty);
        Assert.InRange(whole.Score.Penalty / whole.Score.Cells, 0, 27);
    }

    [Fact]
    public async Task A_page_whose_solution_word_does_not_fit_is_not_finished()
    {
        var constraints = new WordConstraints { SolutionWord = new string('L', 30) };
        var request = Request(Generators.Page(6, 6)) with { Constraints = constraints };
        var heard = new LastProgress();
        var page = await new Generator { Islands = 1 }.GenerateAsync(request, heard);
        Assert.Null(page.Puzzle);
        Assert.Contains("solution word", page.Shortfall[0]);
        Assert.False(heard.Value.IsFinished);
    }

    [Fact]
    public async Task Islands_work_in_the_letters_that_a_large_page_lacks_for_its_solution_word()
    {
        HashSet<string> words = [.. Words, .. MadeUpWords.Of(perLength: 40).Select(word => "Q" + word[1..])];
        var request = Request(Generators.Page(60, 50)) with
        {
            Words = Searches.ListOf(words),
            Constraints = new WordConstraints { SolutionWord = new string('Q', 10) },
            Target = 1e9,
        };
        var page = await new Generator().GenerateAsync(request);
        Check(page, request, words);
        Assert.Equal(10, page.Puzzle.Solution.Cells.Count(at => page.Puzzle.Rows()[at.Row][at.Column] == 'Q'));
    }

    [Fact]
    public async Task The_same_seed_gives_the_same_page()
    {
        async Task<string[]> Rows(ulong seed) =>
            (await FinishAsync(Request(Generators.Page(10, 10)) with { Seed = seed, Moves = 2_000_000 })).Puzzle.Rows();
        Assert.Equal(await Rows(1), await Rows(1));
        Assert.NotEqual(await Rows(1), await Rows(2));
    }

    [Fact]
    public async Task A_draft_is_changed_only_where_its_words_are_lacking()
    {
        var bare = new PageRequest(Generators.Page(20, 20)) { Moves = 2_000_000, Seed = 1 };
        var draft = (await new Generator { Islands = 1 }.GenerateAsync(bare)).Mask;
        var shortWords = Searches.ListOf(Words.Where(word => word.Length <= 8));
        Assert.Null(new Filler(draft, shortWords, 1).Fill(TimeSpan.FromMinutes(1)).Puzzle);
        var page = await FinishAsync(Request(bare.Layout) with { Draft = draft, Words = shortWords, Target = 1e9 });
        Assert.InRange(draft.Positions().Count(at => draft[at].IsLetter != page.Mask[at].IsLetter), 1, 80);
    }

    [Fact]
    public async Task A_list_that_is_too_small_is_refused_unless_answers_may_recur()
    {
        var few = MadeUpWords.Of(perLength: 300, letters: "EEAARST");
        var request = Request(Generators.Page(110, 90)) with
        {
            Words = Searches.ListOf(few),
            Moves = null,
            Target = 1e9,
        };
        var refused = await new Generator().GenerateAsync(request);
        Assert.Null(refused.Puzzle);
        Assert.Matches(
            @"(?s)too small.*length 5: about [\d,]+ needed, \d+ in.*--repeat-distance",
            string.Concat(refused.Shortfall));

        request = request with { RepeatDistance = 10 };
        var answers = Check(await new Generator().GenerateAsync(request), request, few);
        Assert.InRange(answers.Distinct().Count(), 1, answers.Count / 2);
    }

    [Fact]
    public async Task Pinned_letters_of_a_length_that_the_list_lacks_are_named()
    {
        var layout = Generators.Page(14, 8);
        foreach (var at in new Area(3, 1, 1, 12).Positions())
            layout[at] = Cell.Letter;
        var page = await new Generator().GenerateAsync(Request(layout));
        Assert.Contains(
            page.Shortfall, line => line.StartsWith("row 4, column 2: the pinned letters", StringComparison.Ordinal));
    }

    private static PageRequest Request(Grid layout) =>
        new(layout) { Words = List, Seed = 1, Moves = 3_000_000 + 10_000L * layout.Bounds.Size };

    private static async Task<GeneratedPage> FinishAsync(PageRequest request, int islands = 1)
    {
        var page = await new Generator { Islands = islands }.GenerateAsync(request);
        Check(page, request);
        return page;
    }

    private static List<string> Check(GeneratedPage page, PageRequest request, HashSet<string> words = null)
    {
        Assert.True(page.Puzzle is not null, string.Join('\n', page.Shortfall));
        Assert.True(page.Mask.Completes(request.Layout));
        Assert.Empty(Scorer.Score(page.Mask, request.Rules.AllowingCluesOf(request.Layout)).Flaws);
        return PageCheck.Answers(
            GridText.Format(page.Mask), page.Puzzle.Rows(), (words ?? Words).Contains, request.RepeatDistance);
    }

    private sealed class LastProgress : IProgress<SearchProgress>
    {
        public SearchProgress Value { get; private set; }

        public void Report(SearchProgress value) => Value = value;
    }
}
