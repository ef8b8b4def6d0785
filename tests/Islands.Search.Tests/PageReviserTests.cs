using Islands.Puzzles;
using Islands.Search.Revising;

namespace Islands.Search.Tests;

public class PageReviserTests
{
    private const int Distance = 14;

    private static readonly WordList Words = BuiltIn();

    /// <summary>It is wider than a site, so words run on beyond what a revision sees, and answers recur.</summary>
    private static readonly PageRequest Request = new(new Grid(44, 12, Cell.Free))
    {
        Words = Words,
        Rules = Rules.DoubleClues,
        Constraints = new WordConstraints { SolutionWord = "Sea lion" },
        RepeatDistance = Distance,
        Seed = 1,
        Moves = 1_000_000_000,
        Target = 1e9,
    };

    private static readonly Lazy<Puzzle> Made = new(() => Searches.Generate(Request).Puzzle);

    private readonly PageReviser reviser = new(Request);

    private static Puzzle Page => Made.Value;

    private static Entry Middle => Page.Entries.First(
        entry => entry.Word is { Length: 4, Arrow.IsAcross: true, Start: { Row: > 3, Column: > 18 } });

    [Fact]
    public void Suggestions_are_finished_pages_with_different_answers_that_match_the_pattern()
    {
        var suggestions = reviser.Suggest(Page, Middle.Word, "", default).Take(5).ToList();
        Assert.Equal(5, suggestions.Select(one => one.NewEntries[0].Answer).Except([Middle.Answer]).Count());
        Assert.All(suggestions, one => AssertSound(Page, one));

        var longer = reviser.Suggest(Page, Middle.Word, "?a???", default).First();
        Assert.Matches("^.A...$", longer.NewEntries[0].Answer);
        AssertSound(Page, longer);
        Assert.Throws<InputException>(() => reviser.Suggest(Page, Middle.Word, "a1", default));
    }

    [Fact]
    public void A_typed_phrase_is_locked_and_stays_while_the_page_around_it_is_made_anew()
    {
        var start = Middle.Word.Start + Position.Down;
        var typed = reviser.Type(Page, start, isAcross: false, "Al Ro", default);
        AssertSound(Page, typed);
        var entry = typed.NewEntries[0];
        Assert.Equal((start, "ALRO", "2,2", true), (entry.Word.Start, entry.Answer, entry.Enumeration, entry.IsLocked));

        var remade = reviser.Remake(typed.Puzzle, Area.Around([start]).Grow(2), progress: null, default);
        AssertSound(typed.Puzzle, remade);
        var locked = Assert.Single(remade.Puzzle.Entries, one => one.IsLocked);
        Assert.Equal((start, "ALRO"), (locked.Word.Start, locked.Answer));

        var crossing = reviser.Type(remade.Puzzle, start, isAcross: true, "otter", default);
        Assert.Null(crossing.Puzzle);
        Assert.Equal([locked], crossing.InTheWay);
        Assert.Equal([locked], reviser.Recut(remade.Puzzle, null, Area.Around([start]), null, default).InTheWay);
    }

    [Fact]
    public void Pinned_letters_stay_while_their_area_is_made_anew()
    {
        var letters = Enumerable.Range(0, 4).ToDictionary(i => Middle.Word[i], i => $"{Middle.Answer[i]}");
        var pins = PinnedLetters.Of(Page.Mask, letters, Words.Alphabet, "the layout");
        var pinned = new PageReviser(Request with
        {
            Layout = Page.Mask,
            Constraints = Request.Constraints with { PinnedLetters = pins },
        });
        var remade = pinned.Remake(Page, Area.Around([.. letters.Keys]).Grow(3), progress: null, default);
        AssertSound(Page, remade);
        Assert.NotEmpty(remade.NewEntries);
        Assert.All(letters, pin => Assert.Equal(pin.Value, $"{remade.Puzzle.Rows()[pin.Key.Row][pin.Key.Column]}"));
    }

    [Fact]
    public void A_lost_answer_leaves_an_open_slot_even_if_its_clue_lies_outside_the_site()
    {
        var supplies = new Supplies(Request);
        int cluesOutside = 0;
        for (int left = 14; left < 24; left++)
        {
            var site = new Site(supplies, Page, new Area(4, left, 3, 3));
            var whole = site.FirstDraft();
            var lost = whole.Answers.Where(answer => !answer.IsFirm).ToList();
            var draft = whole with { Answers = [.. whole.Answers.Except(lost)] };
            var stock = new WordStock(site, draft, site.Before.Bounds, site.UsualWords());
            var fill = new PartialFill(draft, new MaskVariant(draft.Mask, 0), stock, RevisionCosts.FewChanges, 1);
            Assert.Equal(lost.Select(answer => answer.Place).ToHashSet(), [.. fill.OpenSlots]);
            cluesOutside += fill.OpenSlots.Except(draft.Mask.Words().Select(Place.Of)).Count();
        }

        Assert.NotEqual(0, cluesOutside);
    }

    [Fact]
    public void A_banned_answer_goes_from_every_place_and_cannot_be_typed()
    {
        string answer = Page.Entries.CountBy(entry => entry.Answer).MaxBy(uses => uses.Value).Key;
        var banned = reviser.Ban(Page, answer, progress: null, default);
        AssertSound(Page, banned);
        Assert.DoesNotContain(banned.Puzzle.Entries, entry => entry.Answer == answer);
        Assert.Throws<InputException>(() => reviser.Type(banned.Puzzle, new(3, 3), isAcross: true, answer, default));
    }

    [Fact]
    public void A_cut_out_is_added_and_moved_but_may_not_touch_another()
    {
        var added = reviser.Recut(Page, removed: null, new Area(4, 20, 3, 4), progress: null, default);
        AssertSound(Page, added);
        Assert.Throws<InputException>(() => reviser.Recut(added.Puzzle, null, new Area(4, 24, 2, 2), null, default));

        var area = new Area(0, 40, 3, 4);
        var moved = reviser.Recut(added.Puzzle, new Position(5, 21), area, progress: null, default);
        AssertSound(added.Puzzle, moved);
        Assert.Equal(area.Positions(), Page.Mask.Positions().Where(at => moved.Puzzle.Mask[at] == Cell.CutOut));
    }

    [Fact]
    public void A_cancelled_revision_gives_no_page_but_improving_keeps_what_it_has()
    {
        var cancelled = new CancellationToken(canceled: true);
        Assert.Null(reviser.Type(Page, new(3, 3), isAcross: true, "zebra", cancelled).Puzzle);
        Assert.Null(reviser.Remake(Page, Page.Mask.Bounds, progress: null, cancelled).Puzzle);
        Assert.Empty(reviser.Suggest(Page, Middle.Word, "", cancelled));
        Assert.Same(Page, reviser.Improve(Page, TimeSpan.MaxValue, progress: null, cancelled).Puzzle);
    }

    private static WordList BuiltIn()
    {
        var words = new WordList(Alphabet.Of("en"));
        words.Add("builtin");
        return words;
    }

    /// <summary>The page is finished, and differs from the one before just as the revision says.</summary>
    private static void AssertSound(Puzzle before, Revision revision)
    {
        var after = revision.Puzzle;
        Assert.NotNull(after);
        string[] rows = after.Rows();
        var locked = after.Entries.Where(entry => entry.IsLocked).Select(entry => entry.Answer);
        PageCheck.Answers(GridText.Format(after.Mask), rows, Words.Answers.Concat(locked).Contains, Distance);
        Assert.Equal("SEALION", string.Concat(after.Solution.Cells.Select(at => rows[at.Row][at.Column])));
        Assert.All(after.Entries.Where(entry => !entry.IsLocked), entry => Assert.NotEmpty(entry.Clue));

        var score = Scorer.Score(after.Mask, Request.Rules);
        Assert.Empty(score.Flaws);
        Assert.Equal(score.Penalty - Scorer.Score(before.Mask, Request.Rules).Penalty, revision.AddedPenalty, 2);

        static (Position, bool, string) KeyOf(Entry entry) =>
            (entry.Word.Start, entry.Word.Arrow.IsAcross, entry.Answer);
        var changed = after.Entries.Select(KeyOf).Except(before.Entries.Select(KeyOf));
        Assert.Equal(changed.ToHashSet(), [.. revision.NewEntries.Select(KeyOf)]);
    }
}
