using CsCheck;
using Islands.Puzzles;
using Islands.Search.Gaps;
using Islands.Search.Planning;
using Islands.Search.Regions;

namespace Islands.Search.Tests;

public class GapTests
{
    /// <summary>With so many different letters, these few words fill no page.</summary>
    private static readonly HashSet<string> Few = MadeUpWords.Of(perLength: 20, letters: "EEEAATTOINSHRDLCUMWFGYP");

    private static readonly PageRequest Short = new(Generators.Page(11, 11))
    {
        Words = Searches.ListOf(Few),
        AllowsGaps = true,
        Seed = 1,
        Moves = 3_000_000,
    };

    [Fact]
    public void A_short_list_gives_a_page_with_few_blanks_whose_letters_hang_together()
    {
        var page = Finish(Short);
        Assert.InRange(page.Mask.Count(Cell.CutOut), 1, 24);
        Assert.Equal(1, new LetterPieces(page.Mask).Count);
        Assert.Equal(page.Puzzle.Rows(), Finish(Short).Puzzle.Rows());
    }

    [Fact]
    public void A_list_that_fills_the_page_gives_the_same_page_as_without_gaps()
    {
        var ample = Short with { Words = Searches.ListOf(MadeUpWords.Of(perLength: 1200)), Moves = 2_000_000 };
        var withoutGaps = Searches.Generate(ample with { AllowsGaps = false });
        Assert.Equal(withoutGaps.Puzzle.Rows(), Searches.Generate(ample).Puzzle.Rows());
    }

    [Fact]
    public void Under_any_shape_and_rules_an_islands_page_is_clean_and_is_taken()
    {
        int finished = 0;
        var island = new Work.Island { Attachment = new Work.Attachment(new SearchJob(Short).Words.Lexicon) };
        Gen.Select(Generators.Layouts(9), Searches.AnyRules).ForAll(30, sample =>
        {
            var (layout, rules) = sample;
            var pages = new GapReducing(new SearchJob(Short with { Layout = layout.Shape(), Rules = rules }));
            var work = pages.Next(new Capacity(Islands: 1, Speed: null, Spent: 0, MovesToHandOut: 100_000, default));
            var result = island.Do(work.Item, CancellationToken.None);
            Assert.Null(work.Item.FaultOf(result));
            Assert.Equal(result.Mask.Count(Cell.Letter) > 0, work.TakeIn(result));
            if (!pages.HasPage)
                return;

            Assert.Empty(Scorer.Score(pages.Mask, rules).Flaws);
            var letters = Enumerable.Range(0, layout.Bounds.Size).Select(cell => pages.Letters[cell]);
            string[] rows = [.. letters.Chunk(layout.Width).Select(row => new string(row).Replace('.', '#'))];
            PageCheck.Answers(GridText.Format(pages.Mask), rows, Few.Contains);
            finished++;
        });
        Assert.InRange(finished, 10, 30);
    }

    [Fact]
    public void Each_part_of_a_large_page_gets_one_piece_of_letters()
    {
        var layout = Generators.Page(41, 14);
        foreach (var at in new Area(0, 20, 14, 1).Positions())
            layout[at] = Cell.CutOut;
        var page = Finish(Short with { Layout = layout, RepeatDistance = 8 });
        Assert.Equal(2, new LetterPieces(page.Mask).Count);
        Assert.InRange(page.Mask.Count(Cell.CutOut), 0, layout.Bounds.Size / 3);
    }

    [Fact]
    public void A_page_with_blanks_meets_the_editors_wishes()
    {
        var constraints = new WordConstraints
        {
            Theme = Searches.ListOf(["WITCHCRAFT", "OMEN"]),
            Banned = [.. Few.Where(word => word.Length == 2)],
            SolutionWord = "Pygmy",
        };
        var puzzle = Finish(Short with { Constraints = constraints }).Puzzle;
        var answers = puzzle.Entries.Select(entry => entry.Answer).ToHashSet();
        Assert.Superset(constraints.Theme.Answers.ToHashSet(), answers);
        Assert.Empty(answers.Intersect(constraints.Banned));
        Assert.Equal("PYGMY", string.Concat(puzzle.Solution.Cells.Select(at => puzzle.Rows()[at.Row][at.Column])));
    }

    [Fact]
    public void An_islands_page_is_refused_if_its_letters_fall_apart_or_a_word_is_not_listed()
    {
        var job = new SearchJob(Short with { Layout = Generators.Page(4, 4), Words = Searches.ListOf(["CAT", "COW"]) });
        bool IsTaken(string mask, string across, string down)
        {
            var letters = Puzzles.Pages.PageLetters.FromText(across, down).CodesIn(job.Words.Lexicon);
            return new GapReducing(job).Consider(GridText.Parse(mask), letters);
        }

        const string Crossing = "#2##\n1000\n#0##\n#0##";
        Assert.True(IsTaken(Crossing, ".....CAT........", ".....C...O...W.."));
        Assert.False(IsTaken(Crossing, ".....CAT........", ".....C...O...T.."));
        Assert.False(IsTaken("1000\n####\n1000\n####", ".CAT.....COW....", "................"));
    }

    [Fact]
    public void Words_that_cannot_cross_end_the_search_with_a_reason()
    {
        var page = Searches.Generate(Short with { Words = Searches.ListOf(["CAT", "DOG"]), Moves = null });
        Assert.Contains("even with blank cells", page.Shortfall[0]);
    }

    [Fact]
    public void What_cannot_go_with_gaps_is_refused()
    {
        string Refusal(PageRequest request) => Assert.Throws<InputException>(() => request.Check()).Message;
        var pinned = Generators.Page(11, 11);
        pinned[new Position(2, 3)] = Cell.Letter;
        Assert.Contains("row 3, column 4: --gaps", Refusal(Short with { Layout = pinned }));
        Assert.Contains("needs a word list", Refusal(Short with { Words = null }));
        Assert.Contains("--from", Refusal(Short with { Draft = new Grid(11, 11, Cell.Letter) }));
        Assert.Contains("10,000 cells", Refusal(Short with { Layout = Generators.Page(101, 100) }));
    }

    [Fact]
    public void A_list_that_fills_no_page_is_told_of_gaps_and_of_no_smaller_page()
    {
        string shortfall = string.Join('\n', Searches.Generate(Short with { AllowsGaps = false }).Shortfall);
        Assert.Matches("(?s)--gaps.*--theme-pool", shortfall);
        Assert.DoesNotMatch("smaller page|up to about|--repeat-distance", shortfall);

        var hopeless = Short with { Words = Searches.ListOf(["CAT", "DOG"]), AllowsGaps = false };
        Assert.DoesNotContain("--gaps", string.Concat(Searches.Generate(hopeless).Shortfall));
    }

    [Fact]
    public void A_list_that_is_barely_enough_is_said_to_fill_a_page_that_it_does_fill()
    {
        var list = Searches.ListOf(MadeUpWords.Of(perLength: 110, letters: "EEEAATTOINSHRDL"));
        int side = Assert.NotNull(ListCapacity.LargestSide(list, Rules.SingleClues));
        var request = new PageRequest(Generators.Page(side, side)) { Words = list, Seed = 3, Target = 1e9 };
        Assert.False(ListCapacity.IsEnoughFor(request));
        Assert.NotNull(Searches.Generate(request with { Moves = 60_000_000 }).Puzzle);
    }

    [Fact]
    public void A_saved_request_keeps_its_gaps_and_its_pool_and_names_neither_if_it_has_none()
    {
        var request = Short with { Constraints = new WordConstraints { ThemePool = Searches.ListOf(["OMEN"]) } };
        var read = PageRequest.FromJson(request.ToJson());
        Assert.True(read.AllowsGaps);
        Assert.Equal(["OMEN"], read.Constraints.ThemePool.Answers);
        Assert.DoesNotMatch("allowsGaps|themePool", (Short with { AllowsGaps = false }).ToJson());
    }

    private static GeneratedPage Finish(PageRequest request)
    {
        var page = Searches.Generate(request);
        Check(page, request);
        return page;
    }

    private static void Check(GeneratedPage page, PageRequest request)
    {
        Assert.True(page.Puzzle is not null, string.Join('\n', page.Shortfall));
        Assert.True(GapJob.Fits(page.Mask, request.Layout));
        Assert.Empty(Scorer.Score(page.Mask, request.Rules).Flaws);
        HashSet<string> listed = [.. Few, .. request.Constraints.Theme?.Answers ?? []];
        PageCheck.Answers(GridText.Format(page.Mask), page.Puzzle.Rows(), listed.Contains, request.RepeatDistance);
    }
}
