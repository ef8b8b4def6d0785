using Islands.Search;
using Islands.Search.Memetic;

namespace Islands.Puzzles.Tests;

public class FillerTests
{
    private static readonly TimeSpan Ample = TimeSpan.FromMinutes(2);

    [Theory]
    [InlineData("single", 12)]
    [InlineData("double", 12)]
    [InlineData("single", 30)]
    public void A_list_of_random_words_that_holds_a_fill_gives_one_that_checks_out(string rules, int side)
    {
        for (int seed = 1; seed <= 3; seed++)
        {
            var mask = Mask(rules, side, seed);
            var words = HiddenFillAmongDecoys(mask, new Random(seed));
            AssertFills(mask, List(string.Join('\n', words)), seed);
        }
    }

    [Fact]
    public void A_clue_is_not_repeated_where_there_is_another()
    {
        var list = List("cat\tPet\tPurrer\ndog\tPet\tBarker");
        var puzzle = AssertFills(GridText.Parse("1 0 0 0 1 0 0 0"), list, seed: 1);
        Assert.NotEqual(puzzle.Entries[0].Clue, puzzle.Entries[1].Clue);
    }

    [Fact]
    public void Higher_scores_and_words_with_a_clue_are_preferred()
    {
        var mask = GridText.Parse("1 0 0 0");
        for (int seed = 0; seed < 20; seed++)
        {
            Assert.Equal("DOG", AssertFills(mask, List("cat;10\ndog;90\nowl;50"), seed).Entries[0].Answer);
            Assert.Equal("Bird", AssertFills(mask, List("cat\ndog\nowl;;Bird"), seed).Entries[0].Clue);
        }
    }

    [Fact]
    public void The_same_seed_gives_the_same_fill()
    {
        // Every word of three or four letters from A to J.
        static string AsLetters(string digits) => string.Concat(digits.Select(digit => (char)(digit - '0' + 'A')));
        var threeLetters = Enumerable.Range(0, 1000).Select(number => AsLetters($"{number:D3}"));
        var fourLetters = Enumerable.Range(0, 10_000).Select(number => AsLetters($"{number:D4}"));
        var list = List(string.Join('\n', threeLetters.Concat(fourLetters)));
        string[] Rows(int seed) => AssertFills(GridText.Parse(Samples.Clean), list, seed).Rows();
        Assert.Equal(Rows(1), Rows(1));
        Assert.NotEqual(Rows(1), Rows(2));
    }

    [Theory]
    [InlineData("abc\nabd", "too few words", "length 2: 1 in the mask, 0 in the lists")]
    [InlineData("abc\nxy\nzw", "no fill exists", "row 2, column 2: the word across of 3 letters")]
    public void Without_a_fill_the_lengths_or_slots_at_fault_are_named(string words, string reason, string fault)
    {
        var result = new Filler(GridText.Parse("# 2 # #\n1 0 0 0\n# 0 # #"), List(words), 1).Fill(Ample);
        Assert.Null(result.Puzzle);
        Assert.Contains(reason, result.Reason);
        Assert.Contains(fault, result.Faults);
    }

    [Fact]
    public void A_word_is_not_used_twice_even_if_only_that_would_fit() =>
        Assert.Contains(
            "no fill exists",
            new Filler(GridText.Parse("# 2 #\n1 0 0\n# 0 #"), List("ab\nxy"), 1).Fill(Ample).Reason);

    [Fact]
    public void An_answer_recurs_at_the_repeat_distance_with_another_clue_but_no_nearer()
    {
        var mask = GridText.Parse("1 0 0 0 # 1 0 0 0");
        var list = List("cat\tPet\tPurrer");
        var puzzle = AssertFills(mask, list, 1, repeatDistance: 3);
        Assert.Equal(["Pet", "Purrer"], puzzle.Entries.Select(entry => entry.Clue));
        Assert.Null(new Filler(mask, list, 1) { RepeatDistance = 4 }.Fill(Ample).Puzzle);
    }

    [NeedsFact("/usr/share/dict/american-english")]
    public void Debians_English_list_fills_a_page() =>
        AssertFillsFrom("/usr/share/dict/american-english", "en", "double");

    [NeedsFact("/usr/share/dict/ngerman")]
    public void Debians_German_list_fills_a_page() => AssertFillsFrom("/usr/share/dict/ngerman", "de", "single");

    [NeedsFact("/usr/share/dict/swedish")]
    public void Debians_Swedish_list_fills_a_page_and_keeps_its_letters() =>
        Assert.Matches("[ÅÄÖ]", string.Concat(AssertFillsFrom("/usr/share/dict/swedish", "sv", "single").Rows()));

    [NeedsFact("/usr/share/wordnet")]
    public void WordNet_fills_a_page_with_fair_clues() =>
        AssertFairClues(AssertFillsFrom("/usr/share/wordnet", "en", "single"));

    [NeedsFact("/usr/share/mythes/th_de_DE_v2.dat")]
    public void MyThes_fills_a_page_with_fair_clues() =>
        AssertFairClues(AssertFillsFrom("/usr/share/mythes/th_de_DE_v2.dat", "de", "single"));

    /// <summary>For each word of the mask, its answer in one random fill and 299 random words of its length.</summary>
    private static List<string> HiddenFillAmongDecoys(Grid mask, Random random)
    {
        char RandomLetter() => "абвгдежз"[random.Next(8)];
        char[] hiddenFill = [.. mask.Positions().Select(_ => RandomLetter())];
        List<string> words = [];
        foreach (var word in mask.Words())
        {
            var offsets = Enumerable.Range(0, word.Length);
            words.Add(string.Concat(offsets.Select(i => hiddenFill[mask.IndexOf(word[i])])));
            for (int decoy = 0; decoy < 299; decoy++)
                words.Add(string.Concat(offsets.Select(_ => RandomLetter())));
        }

        return words;
    }

    private static void AssertFairClues(Puzzle puzzle) => Assert.All(puzzle.Entries, entry =>
    {
        Assert.NotEmpty(entry.Clue);
        Assert.DoesNotContain(entry.Answer, entry.Clue, StringComparison.OrdinalIgnoreCase);
    });

    private static Puzzle AssertFillsFrom(string path, string language, string rules)
    {
        var list = new WordList(Alphabet.Of(language));
        list.Add(path);
        return AssertFills(Mask(rules, 16, 1), list, 1);
    }

    /// <summary>Reads the words off the finished rows, without the filler's own bookkeeping.</summary>
    private static Puzzle AssertFills(Grid mask, WordList list, int seed, int? repeatDistance = null)
    {
        var result = new Filler(mask, list, seed) { RepeatDistance = repeatDistance }.Fill(Ample);
        Assert.True(result.Puzzle is not null, result.Reason);
        string[] rows = result.Puzzle.Rows();
        var runs = PageCheck.Answers(GridText.Format(mask), rows, list.Listings.ContainsKey, repeatDistance);
        Assert.Equal(runs.Order(), result.Puzzle.Entries.Select(entry => entry.Answer).Order());
        return result.Puzzle;
    }

    private static Grid Mask(string rules, int side, int seed)
    {
        long moves = 4000L * side * side;
        var effort = Effort.ForPage(side * side, moves, moves);
        var search = new IslandSearch(Generators.Page(side, side), RulesText.Load(rules), effort, (ulong)seed);
        return search.Work(null, Budget.OfMoves(moves));
    }

    private static WordList List(string text)
    {
        var list = new WordList(Alphabet.Any);
        list.AddText(text, "list");
        return list;
    }
}
