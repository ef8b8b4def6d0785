using Islands.Puzzles;

namespace Islands.Search.Tests;

public class ThemeTests
{
    private static readonly HashSet<string> Words = MadeUpWords.Of(perLength: 1200);
    private static readonly WordList List = Searches.ListOf(Words);

    /// <summary>The list has none of these, so they reach a page only through the theme.</summary>
    private static readonly string[] Unlisted =
        [.. MadeUpWords.Of(perLength: 40, seed: 2).Except(Words).Where(word => word.Length is >= 4 and <= 8)];

    [Fact]
    public void A_page_takes_many_words_of_a_pool_with_their_clues_and_stays_good()
    {
        var pool = new WordList(Alphabet.Any);
        foreach (var (number, word) in Unlisted.Index())
            pool.AddWord(word, $"Hint {number}");
        var page = Finish(Request(13, 13, new WordConstraints { ThemePool = pool }));

        var taken = page.Puzzle.Entries.Where(entry => Unlisted.Contains(entry.Answer)).ToList();
        Assert.InRange(taken.Count, 12, int.MaxValue);
        Assert.All(taken, entry => Assert.Equal(pool.CluesOf(entry.Answer)[0], entry.Clue));
        Assert.InRange(page.Score.Penalty / page.Score.Cells, 0, 38);
    }

    [Fact]
    public void Wanted_words_go_in_before_a_pool_and_a_banned_word_of_the_pool_stays_off()
    {
        string[] wanted = ["STATIONERS", "TRIOLET"];
        var constraints = new WordConstraints
        {
            Theme = Searches.ListOf(wanted),
            ThemePool = Searches.ListOf([.. Unlisted, wanted[1]]),
            Banned = [.. Unlisted.Where(word => word.Length == 5)],
        };
        var answers = AnswersOf(Finish(Request(13, 13, constraints)));
        Assert.Superset(wanted.ToHashSet(), answers.ToHashSet());
        Assert.Empty(answers.Intersect(constraints.Banned));
        Assert.NotEmpty(answers.Intersect(Unlisted));
    }

    [Fact]
    public void A_word_longer_than_any_in_the_list_gets_a_slot_made_for_it()
    {
        const string Long = "TRANSLITERATIONS";
        var request = Request(20, 12, new WordConstraints { Theme = Searches.ListOf([Long]) });
        Assert.Contains(Long, AnswersOf(Finish(request with { Moves = 40_000_000, Target = 1e9 })));
    }

    [Fact]
    public void The_words_of_a_theme_spread_over_a_large_page()
    {
        string[] theme = [.. Unlisted.Where(word => word.Length == 5).Take(12)];
        var request = Request(36, 36, new WordConstraints { Theme = Searches.ListOf(theme) });
        var page = Finish(request with { Moves = 60_000_000, Target = 1e9 });
        var starts = page.Puzzle.Entries.Where(entry => theme.Contains(entry.Answer)).Select(entry => entry.Word.Start);
        Assert.Equal(theme.Length, starts.Count());
        Assert.Equal(4, starts.DistinctBy(at => (at.Row / 18, at.Column / 18)).Count());
    }

    [Fact]
    public void A_revised_puzzle_changes_for_a_wanted_word_but_not_for_a_pool()
    {
        var first = Finish(Request(13, 13, WordConstraints.None) with { Target = 1e9 });
        var withPool = new WordConstraints { PuzzleToRevise = first.Puzzle, ThemePool = Searches.ListOf(Unlisted) };
        Assert.Equal(first.Puzzle.Rows(), Finish(Request(13, 13, withPool)).Puzzle.Rows());

        var answers = AnswersOf(Finish(Request(13, 13, withPool with { Theme = Searches.ListOf(["TRIOLET"]) })));
        Assert.Contains("TRIOLET", answers);
        Assert.InRange(AnswersOf(first).Except(answers).Count(), 1, answers.Count * 2 / 3);
    }

    [Fact]
    public void A_revision_keeps_the_pages_own_locks_and_bans()
    {
        var first = Finish(Request(13, 13, WordConstraints.None)).Puzzle;
        var unwanted = first.Entries.First(entry => entry.Word is { Length: 5, Start.Row: > 3 });
        var withBan = first with { Banned = [unwanted.Answer] };
        var revised = Finish(Request(13, 13, new WordConstraints { PuzzleToRevise = withBan }));
        Assert.DoesNotContain(unwanted.Answer, AnswersOf(revised));

        // Without its lock, this answer goes.
        var threatened = first.Entries.First(entry => entry != unwanted && !AnswersOf(revised).Contains(entry.Answer));
        var entries = first.Entries.Select(entry => entry with { IsLocked = entry == threatened });
        var withLock = withBan with { Entries = [.. entries] };
        var kept = Finish(Request(13, 13, new WordConstraints { PuzzleToRevise = withLock })).Puzzle;
        var locked = Assert.Single(kept.Entries, entry => entry.IsLocked);
        Assert.Equal((threatened.Answer, threatened.Word.Start), (locked.Answer, locked.Word.Start));
        Assert.DoesNotContain(kept.Entries, entry => entry.Answer == unwanted.Answer);
    }

    [Fact]
    public void A_revised_page_is_still_proof_read_against_earlier_puzzles()
    {
        var first = Finish(Request(9, 9, WordConstraints.None) with { Moves = 2_000_000 }).Puzzle;
        string recurring = first.Entries.First(entry => entry.Answer.Length >= 5).Answer;
        var wishes = new WordConstraints { PuzzleToRevise = first, Avoided = [recurring] };
        var remark = Assert.Single(new PageEditor(first, List, wishes).ProofRead());
        Assert.Equal((recurring, "was in an earlier puzzle"), (remark.Entry.Answer, remark.Reason));
    }

    [Fact]
    public void A_revision_that_locks_prevent_names_them()
    {
        var mask = GridText.Parse("# 2 #\n1 0 0\n# 0 #");
        var entries = mask.Words().Zip(["AX", "AT"], (word, answer) => new Entry(word, answer, ""));
        var page = new Puzzle(mask, [.. entries.Select(entry => entry with { IsLocked = entry.Answer == "AX" })]);
        var request = new PageRequest(mask.Shape())
        {
            Words = Searches.ListOf(["AX", "AT", "TO", "OX"]),
            Constraints = new WordConstraints { PuzzleToRevise = page, Banned = ["AT"] },
        };
        string advice = string.Join('\n', Searches.Generate(request).Shortfall);
        Assert.Matches("(?s)down.* is in the way, since it is locked.*unlock or ban", advice);
    }

    [Fact]
    public void A_theme_and_a_pool_keep_a_layouts_pins_and_its_rules()
    {
        var constraints = new WordConstraints
        {
            Theme = Searches.ListOf(Unlisted.Take(3)),
            ThemePool = Searches.ListOf(Unlisted),
        };
        var layout = Generators.Page(12, 10);
        foreach (var at in new Area(6, 8, 4, 4).Positions())
            layout[at] = Cell.CutOut;
        layout[new Position(3, 3)] = Cell.Parse("1").Value;
        layout[new Position(7, 2)] = Cell.Letter;
        var rules = Rules.DoubleClues with { LongestWord = 7, LargestCluster = 3, LargestDoubleShare = 0.3 };
        var request = Request(1, 1, constraints) with { Layout = layout, Rules = rules };
        Assert.NotEmpty(AnswersOf(Finish(request with { Moves = 6_000_000 })).Intersect(Unlisted));
    }

    private static PageRequest Request(int width, int height, WordConstraints constraints) =>
        new(Generators.Page(width, height)) { Words = List, Constraints = constraints, Seed = 1, Moves = 10_000_000 };

    private static List<string> AnswersOf(GeneratedPage page) => [.. page.Puzzle.Entries.Select(entry => entry.Answer)];

    private static GeneratedPage Finish(PageRequest request)
    {
        var page = Searches.Generate(request);
        Check(page, request);
        return page;
    }

    private static void Check(GeneratedPage page, PageRequest request)
    {
        Assert.True(page.Puzzle is not null, string.Join('\n', page.Shortfall));
        Assert.True(page.Mask.Completes(request.Layout));
        Assert.Empty(Scorer.Score(page.Mask, request.Rules.AllowingCluesOf(request.Layout)).Flaws);
        HashSet<string> listed = [.. Words, .. Unlisted, .. request.Constraints.Theme?.Answers ?? []];
        PageCheck.Answers(GridText.Format(page.Mask), page.Puzzle.Rows(), listed.Contains);
    }
}
