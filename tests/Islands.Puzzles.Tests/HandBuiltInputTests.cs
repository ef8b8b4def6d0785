namespace Islands.Puzzles.Tests;

/// <summary>Puzzles, lists and wishes that a caller of the library puts together in code.</summary>
public class HandBuiltInputTests
{
    private static readonly Grid Mask = GridText.Parse(Samples.Clean);

    /// <summary>Rows of letters in which all of the mask's answers differ.</summary>
    private static readonly string[] Rows = ["####", "ABCD", "#EFG", "#HIK"];

    private readonly Puzzle puzzle = new(Mask, [.. Mask.Words().Select(word => new Entry(word, AnswerOf(word), ""))]);
    private readonly WordList list = new(Alphabet.Any);

    public HandBuiltInputTests()
    {
        foreach (var entry in puzzle.Entries)
            list.AddWord(entry.Answer);
    }

    [Fact]
    public void A_puzzle_that_matches_its_mask_is_accepted_in_any_order_and_case()
    {
        var entries = puzzle.Entries.Reverse().Select(entry => entry with { Answer = entry.Answer.ToLowerInvariant() });
        var editor = new PageEditor(puzzle with { Entries = [.. entries] }, list);
        Assert.Equal(Rows, editor.Puzzle.Rows());
    }

    [Fact]
    public void A_puzzle_that_does_not_match_its_mask_is_refused_for_editing_and_for_revising()
    {
        var first = puzzle.Entries[0];
        Puzzle WithFirst(params Entry[] entries) => puzzle with { Entries = [.. entries, .. puzzle.Entries.Skip(1)] };
        var elsewhere = first.Word with { Clue = new Position(50, 50) };

        AssertRefused(WithFirst(), "has no entry");
        AssertRefused(WithFirst(first, first), "has two entries");
        AssertRefused(WithFirst(first with { Word = elsewhere }), "no such word");
        AssertRefused(WithFirst(first with { Answer = "ABCDABCD" }), "does not fit 4 cells");
        AssertRefused(WithFirst(first with { Answer = "AB" }), "does not fit 4 cells");
        AssertRefused(WithFirst(first with { Answer = "AAAA" }), "disagrees");
        AssertRefused(puzzle with { Solution = new("A") { Cells = [new Position(50, 50)] } }, "solution word");
    }

    [Fact]
    public void Letters_that_were_pinned_on_another_layout_are_refused_for_filling_and_for_editing()
    {
        var letters = new Dictionary<Position, string> { [new Position(8, 8)] = "A" };
        var pins = PinnedLetters.Of(new Grid(9, 9, Cell.Letter), letters, list.Alphabet, "other");
        var constraints = new WordConstraints { PinnedLetters = pins };
        var filler = new Filler(Mask, list, seed: 1) { Constraints = constraints };
        Assert.Contains("needs a letter cell", Refusal(() => filler.Fill(TimeSpan.FromMinutes(1))));
        Assert.Contains("needs a letter cell", Refusal(() => _ = new PageEditor(puzzle, list, constraints)));
    }

    [Fact]
    public void An_infinite_time_sets_no_limit_to_a_fill()
    {
        var result = new Filler(Mask, list, seed: 1).Fill(Timeout.InfiniteTimeSpan);
        Assert.NotNull(result.Puzzle);
    }

    [Fact]
    public void A_fill_treats_constraints_without_wishes_like_none()
    {
        var filler = new Filler(Mask, new WordList(Alphabet.Any), seed: 1) { Constraints = new() { Banned = [] } };
        Assert.Contains("too few words", filler.Fill(TimeSpan.FromMinutes(1)).Reason);
    }

    [Fact]
    public void Clues_are_found_by_any_spelling()
    {
        var german = new WordList(Alphabet.Of("de"));
        german.AddWord("Eisbär", "Polartier");
        Assert.Equal(["Polartier"], german.CluesOf("EISBAER"));
        Assert.Equal(["Polartier"], german.CluesOf("Eis-Bär"));
        Assert.Empty(german.CluesOf("Bär"));
        Assert.Empty(german.CluesOf("R2D2"));
    }

    private static string AnswerOf(Word word) =>
        string.Concat(Enumerable.Range(0, word.Length).Select(i => Rows[word[i].Row][word[i].Column]));

    private static string Refusal(Action action) => Assert.Throws<InputException>(action).Message;

    private void AssertRefused(Puzzle faulty, string cause)
    {
        Assert.Contains(cause, Refusal(() => _ = new PageEditor(faulty, list)));
        Assert.Contains(cause, Refusal(() => new WordConstraints { PuzzleToRevise = faulty }.Check(list)));
    }
}
