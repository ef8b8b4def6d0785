using CsCheck;
using Islands.Search;

namespace Islands.Puzzles.Tests;

public class PageEditorTests
{
    private static readonly HashSet<string> Words = MadeUpWords.Of(perLength: 1500);
    private static readonly WordList List = ListOf(Words);
    private static readonly Lazy<Puzzle> Page = new(MakePage);

    private readonly PageEditor editor = new(Page.Value, List);

    private Entry FiveLetters => editor.Puzzle.Entries.First(entry => entry.Answer.Length == 5);

    [Fact]
    public void A_ban_changes_few_words_keeps_the_other_clues_and_outlasts_later_edits()
    {
        string banned = FiveLetters.Answer;
        var index = List.VocabularyFor(WordConstraints.None).Lexicon;
        Assert.True(editor.Ban(banned.ToLowerInvariant()));
        Assert.InRange(Page.Value.Entries.Except(editor.Puzzle.Entries).Count(), 1, 12);
        for (int i = 0; i < 5; i++)
        {
            Assert.DoesNotContain(banned, Check(editor.Puzzle));
            Assert.True(editor.Refill(Page.Value.Mask.Bounds));
        }

        Assert.Same(index, List.VocabularyFor(WordConstraints.None).Lexicon);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_replaced_answer_stays_with_its_clue_whether_or_not_it_is_listed(bool isListed)
    {
        var word = FiveLetters.Word;
        var unused = MadeUpWords.Of(perLength: 1500, seed: 2).Except(Check(editor.Puzzle));
        string answer = unused.First(one => one.Length == 5 && Words.Contains(one) == isListed);
        Assert.True(editor.Replace(word, answer, "Mine"));
        Assert.True(editor.Refill(Page.Value.Mask.Bounds));
        Assert.Contains(new Entry(word, answer, "Mine"), editor.Puzzle.Entries);
        Check(editor.Puzzle, answer);

        Assert.True(editor.Ban(answer));
        Assert.DoesNotContain(answer, Check(editor.Puzzle));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_banned_answer_cannot_be_put_back_until_the_ban_is_undone(bool isListed)
    {
        var word = FiveLetters.Word;
        var unused = MadeUpWords.Of(perLength: 1500, seed: 2).Except(Check(editor.Puzzle));
        string answer = unused.First(one => one.Length == 5 && Words.Contains(one) == isListed);
        Assert.True(editor.Ban(answer));
        var error = Assert.Throws<InputException>(() => editor.Replace(word, answer.ToLowerInvariant()));
        Assert.Contains($"{answer} is banned", error.Message);

        Assert.True(editor.Undo());
        Assert.False(editor.Ban(answer, new CancellationToken(canceled: true)));
        Assert.True(editor.Replace(word, answer));
    }

    [Fact]
    public void An_answer_that_the_constraints_ban_is_the_first_remark_and_is_refused_as_a_replacement()
    {
        var entry = FiveLetters;
        var constraints = new WordConstraints { Banned = [entry.Answer.ToLowerInvariant()] };
        var strict = new PageEditor(Page.Value, ListOf(Words), constraints);

        var remark = strict.ProofRead()[0];
        string direction = entry.Word.Arrow.IsAcross ? "across" : "down";
        Assert.Equal($"{entry.Word.Start}, {direction}: {entry.Answer} is banned", remark.ToString());
        Assert.True(remark.IsUrgent);
        Assert.Throws<InputException>(() => strict.Replace(entry.Word, entry.Answer));

        Assert.True(strict.Ban(entry.Answer));
        Assert.DoesNotContain(strict.ProofRead(), other => other.IsUrgent);
    }

    [Fact]
    public void A_new_clue_changes_nothing_else_outlasts_an_edit_and_can_be_undone()
    {
        var before = editor.Puzzle;
        var reclued = FiveLetters with { Clue = "Mine" };
        editor.SetClue(reclued.Word, "Mine");
        Assert.Equal([reclued], editor.Puzzle.Entries.Except(before.Entries));
        Assert.True(editor.Refill(default));
        Assert.Contains(reclued, editor.Puzzle.Entries);
        Assert.Throws<InputException>(() => editor.SetClue(default, "Nowhere"));

        Assert.True(editor.Undo());
        Assert.True(editor.Undo());
        Assert.Same(before, editor.Puzzle);
        Assert.False(editor.Undo());
    }

    [Fact]
    public void Locks_pins_and_the_solution_word_hold_through_a_refill()
    {
        var locked = FiveLetters;
        var pinned = editor.Puzzle.Entries[^1].Word[1];
        editor.Lock(locked.Word);
        Assert.True(editor.Pin(pinned, 'o'));
        Assert.True(editor.PlaceSolutionWord("Lolli"));
        Assert.True(editor.Refill(Page.Value.Mask.Bounds));

        string[] rows = editor.Puzzle.Rows();
        Assert.Contains(locked, editor.Puzzle.Entries);
        Assert.Equal('O', rows[pinned.Row][pinned.Column]);
        Assert.Equal("LOLLI", string.Concat(editor.Puzzle.Solution.Cells.Select(at => rows[at.Row][at.Column])));
        Assert.InRange(Check(editor.Puzzle).Intersect(Check(Page.Value)).Count(), 1, Page.Value.Entries.Count / 2);
    }

    [Fact]
    public void An_edit_that_fails_or_is_cancelled_changes_nothing()
    {
        var before = editor.Puzzle;
        var other = before.Entries.Last(entry => entry.Answer.Length == 5);
        Assert.False(editor.Replace(FiveLetters.Word, other.Answer));
        Assert.False(editor.Ban(FiveLetters.Answer, new CancellationToken(canceled: true)));
        Assert.False(editor.PlaceSolutionWord(new string('O', 60)));
        Assert.Throws<InputException>(() => editor.Replace(FiveLetters.Word, "ear"));
        Assert.Throws<InputException>(() => editor.Pin(default, 'E'));
        Assert.Same(before, editor.Puzzle);
        Assert.False(editor.Undo());

        Assert.True(editor.Refill(default));
        Assert.Equal(before.Entries, editor.Puzzle.Entries);
    }

    [Fact]
    public void Any_edits_leave_a_page_that_checks_out_and_can_all_be_undone() => Gen.Int.ForAll(5, seed =>
    {
        var random = new Random(seed);
        var edited = new PageEditor(Page.Value, List, seed: seed);
        string[] shuffledWords = [.. Words];
        Stack<Puzzle> before = [];
        HashSet<string> banned = [];
        for (int turn = 0; turn < 12; turn++)
        {
            var puzzle = edited.Puzzle;
            var (word, answer, _) = puzzle.Entries[random.Next(puzzle.Entries.Count)];
            random.Shuffle(shuffledWords);
            string replacement = shuffledWords.Except(banned).First(other => other.Length == word.Length);
            int kindOfEdit = random.Next(4);
            if (kindOfEdit == 0)
                banned.Add(answer);
            bool succeeded = kindOfEdit switch
            {
                0 => edited.Ban(answer),
                1 => edited.Replace(word, replacement),
                2 => edited.Pin(word[0], "EARS"[random.Next(4)]),
                _ => edited.Refill(new Area(word.Start.Row, word.Start.Column, 4, 4)),
            };
            if (succeeded)
                before.Push(puzzle);
            Check(edited.Puzzle);
        }

        Assert.InRange(before.Count, 6, 12);
        while (edited.Undo())
            Assert.Same(before.Pop(), edited.Puzzle);

        // An edit that changes nothing shows the words that the editor really holds.
        Assert.True(edited.Refill(default));
        Assert.Equal(Page.Value.Entries, edited.Puzzle.Entries);
    });

    private static WordList ListOf(IEnumerable<string> words)
    {
        var list = new WordList(Alphabet.Any);
        foreach (var (number, word) in words.Order(StringComparer.Ordinal).Index())
            list.AddWord(word, $"Hum {number}");
        return list;
    }

    private static Puzzle MakePage()
    {
        var request = new PageRequest(Generators.Page(13, 13)) { Words = List, Seed = 1, Moves = 4_000_000 };
        return new Generator { Islands = 1 }.GenerateAsync(request).GetAwaiter().GetResult().Puzzle;
    }

    private static List<string> Check(Puzzle puzzle, string unlisted = null)
    {
        bool IsAllowed(string word) => word == unlisted || Words.Contains(word);
        return PageCheck.Answers(GridText.Format(puzzle.Mask), puzzle.Rows(), IsAllowed);
    }
}
