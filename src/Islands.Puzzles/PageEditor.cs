using System.Collections.Immutable;
using Islands.Puzzles.Index;
using Islands.Puzzles.Lists;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles;

/// <summary>
/// Changes the words of a finished page, one edit at a time, and leaves its mask as it is. An edit either gives another
/// finished page, or returns false and changes nothing, as it does when it is cancelled. Answers that stay keep their
/// clues. An answer that the list lacks stays until it is banned or replaced. Use an editor from one thread at a time.
/// </summary>
public sealed class PageEditor
{
    /// <summary>The solver's attempts where many words are refilled at once, each in a wider circle.</summary>
    private const int RefillAttempts = 30;

    private readonly Vocabulary words;
    private readonly FilledPage page;
    private readonly Stack<EditorState> history = [];

    /// <summary>The answers given to <see cref="Ban"/>. The page knows only of those that the list has.</summary>
    private ImmutableHashSet<string> banned = [];

    /// <summary>Opens a page. A list that was just used with the same constraints is not indexed again.</summary>
    /// <param name="puzzle">The page, with a valid mask.</param>
    /// <param name="list">Where new words come from.</param>
    /// <param name="constraints">The wishes that the page was made with. They hold for new words.</param>
    /// <param name="repeatDistance">The one that the page was made with, if answers may recur.</param>
    /// <param name="seed">The same seed gives the same edits.</param>
    /// <exception cref="InputException">The puzzle's entries, or the pinned letters, do not match its mask.</exception>
    public PageEditor(
        Puzzle puzzle, WordList list, WordConstraints? constraints = null, int? repeatDistance = null, int seed = 0)
    {
        words = list.VocabularyFor(constraints ?? WordConstraints.None);
        Puzzle = puzzle.SpelledIn(words.Alphabet);
        PuzzleCheck.Run(Puzzle);
        words.Pins.CheckLieOnLetters(puzzle.Mask, "the puzzle");
        int? distance = WordList.CheckedDistance(repeatDistance);
        page = FilledPage.OfWords(puzzle.Mask.Clone(), words.Lexicon, distance, new Random(seed));
        page.Pin(words.Pins);
        page.Place(Puzzle.Entries);
        foreach (var entry in Puzzle.Entries)
        {
            KeepIfUnplaced(entry);
            page.SlotOf(entry.Word).IsLocked = entry.IsLocked;
        }

        page.Slots.Commit();
        banned = [.. Puzzle.Banned];
        foreach (string answer in banned)
        {
            if (words.Lexicon.Find(answer) is { } number)
                page.Slots.Banned.Add(new WordId(answer.Length, number));
        }
    }

    /// <summary>The page as it is now. Later edits do not change the value, so it serves as a snapshot.</summary>
    public Puzzle Puzzle { get; private set; }

    /// <summary>What an editor should look at, the most important first, and once for each entry at most.</summary>
    public IReadOnlyList<Remark> ProofRead() => ProofReader.Read(page, Puzzle, words);

    /// <summary>Takes an answer off the page for good, locked or not, and changes as few others as it can.</summary>
    public bool Ban(string answer, CancellationToken cancellation = default) => Edit(options =>
    {
        string spelled = Spell(answer);
        banned = banned.Add(spelled);
        if (words.Lexicon.Find(spelled) is { } number)
            page.Ban(new WordId(spelled.Length, number));
        foreach (var entry in Puzzle.Entries.Where(entry => entry.Answer == spelled))
            page.Reopen(page.SlotOf(entry.Word));
        return RefillGaps(options);
    }, cancellation);

    /// <summary>Puts another answer of the same length, listed or not, in a word's place and locks it there.</summary>
    /// <param name="word">A word of the mask.</param>
    /// <param name="answer">The new answer. It must not stand elsewhere on the page.</param>
    /// <param name="clue">Its clue. By default, the list's.</param>
    /// <param name="cancellation">Gives up early.</param>
    /// <exception cref="InputException">The answer has another length, or is banned.</exception>
    public bool Replace(Word word, string answer, string? clue = null, CancellationToken cancellation = default)
    {
        var slot = SlotOf(word);
        string spelled = Spell(answer);
        if (spelled.Length != word.Length)
            throw new InputException($"{slot} has no room for {spelled}, which has {spelled.Length}");
        if (banned.Contains(spelled) || words.IsBanned(spelled))
            throw new InputException($"{spelled} is banned, so it cannot go on the page");
        words.RequireLetters(spelled, "no word of the lists has the letter");

        var typed = new Entry(word, spelled, Clues.Tidy(clue ?? ""))
        {
            Enumeration = Enumerations.Of(answer, words.Alphabet) ?? words.EnumerationOf(spelled),
        };
        return Edit(options => TryForce(slot, spelled) && RefillGaps(options), cancellation, [typed]);
    }

    /// <summary>Gives a word another clue, which its answer keeps through later edits. It locks nothing.</summary>
    /// <param name="word">A word of the mask.</param>
    /// <param name="clue">The new clue. An empty one lasts only until the next edit chooses one from the list.</param>
    public void SetClue(Word word, string clue)
    {
        RequireWord(word);
        string tidyClue = Clues.Tidy(clue);
        history.Push(CurrentState());
        var entries = Puzzle.Entries.Select(entry => entry.Word == word ? entry with { Clue = tidyClue } : entry);
        Puzzle = Puzzle with { Entries = [.. entries] };
    }

    /// <summary>Gives a cell a letter that it keeps through later edits, and changes as few words as it can.</summary>
    public bool Pin(Position cell, char letter, CancellationToken cancellation = default)
    {
        if (!page.Mask[cell].IsLetter)
            throw new InputException($"{cell} is not a letter cell");
        if (words.Alphabet.Spell([letter]) is not [var spelled])
            throw new InputException($"{InputException.Quote($"{letter}")} does not take exactly one cell");
        words.RequireLetters($"{spelled}", "no word of the lists has the letter");

        int number = words.Lexicon.Letters.IndexOf(spelled);
        return Edit(options =>
        {
            var disagreeing = page.Slots.LetterAt(cell) == number ? [] : page.Slots.Through(cell);
            if (disagreeing.Exists(slot => slot.IsFixed))
                return false;

            page.Slots.Pins[cell] = number;
            page.Slots.Clear(disagreeing);
            return RefillGaps(options);
        }, cancellation);
    }

    /// <summary>Keeps a word's answer as it is through later edits, or lets it change again.</summary>
    public void Lock(Word word, bool isLocked = true)
    {
        var slot = SlotOf(word);
        history.Push(CurrentState());
        slot.IsLocked = isLocked;
        if (isLocked)
            return;

        // A lock that came with the puzzle would otherwise be back when it is next opened.
        var entries = Puzzle.Entries.Select(entry => entry.Word == word ? entry with { IsLocked = false } : entry);
        Puzzle = Puzzle with { Entries = [.. entries] };
    }

    /// <summary>Draws new words for all that have a cell in an area and are free to change.</summary>
    public bool Refill(Area area, CancellationToken cancellation = default) => Edit(options =>
    {
        var slots = page.Slots.SlotsIn(area).FindAll(slot => !slot.IsFixed);
        page.Slots.Clear(slots);
        page.Slots.Commit();
        return FillAnyhow(slots, options with { Movable = area, KeepsFormerWords = false });
    }, cancellation);

    /// <summary>Gives the page a solution word, and works in the letters that it lacks.</summary>
    public bool PlaceSolutionWord(string text, CancellationToken cancellation = default)
    {
        var solution = SolutionWord.Parse(text, words.Alphabet);
        words.RequireLetters(solution.Letters, "no word of the lists has the letter");
        return Edit(_ => true, cancellation, newSolution: solution);
    }

    /// <summary>Takes back the latest edit, clue or lock. False if there is none left.</summary>
    public bool Undo()
    {
        if (!history.TryPop(out var before))
            return false;

        Restore(before);
        return true;
    }

    private EditorState CurrentState() => new(page.TakeSnapshot(), Puzzle, banned);

    private void Restore(EditorState state)
    {
        page.Restore(state.Page);
        Puzzle = state.Puzzle;
        banned = state.Banned;
    }

    /// <summary>Runs an edit, makes sure of the solution word, and keeps the result or else nothing.</summary>
    private bool Edit(
        Func<SolveOptions, bool> change,
        CancellationToken cancellation,
        Entry[]? newClues = null,
        SolutionWord? newSolution = null)
    {
        var before = CurrentState();
        var options = new SolveOptions(AllowedWords.SoundOnly, () => cancellation.IsCancellationRequested)
        {
            KeepsFormerWords = true,
        };
        bool succeeded = change(options);
        var solution = newSolution ?? Puzzle.Solution;
        if (succeeded && solution is not null)
        {
            var cells = page.PlaceSolutionLetters(solution, options with { AllowedWords = AllowedWords.Obscure });
            succeeded = cells is not null;
            solution = solution with { Cells = cells ?? [] };
        }

        if (!succeeded || cancellation.IsCancellationRequested)
        {
            Restore(before);
            return false;
        }

        history.Push(before);
        var clued = Puzzle with { Entries = [.. newClues ?? [], .. Puzzle.Entries] };
        Puzzle = PuzzleBuilder.Build(Puzzle.Mask, page.Letters(), words, clued) with { Solution = solution };
        return true;
    }

    private bool RefillGaps(SolveOptions options)
    {
        var gaps = page.Slots.NewlyEmpty();
        page.Slots.Commit();
        foreach (var slot in gaps)
            page.RefillMinimally(slot, options);
        return FillAnyhow(gaps.FindAll(slot => slot.Word is null), options);
    }

    /// <summary>Fills empty slots with the best words that will do, however many around them must change.</summary>
    private bool FillAnyhow(List<Slot> slots, SolveOptions options)
    {
        options = options with { Attempts = RefillAttempts };
        while (!page.TryFillAndCommit(slots, options).IsFilled)
        {
            if (options.AllowedWords == AllowedWords.Related || options.MustStop())
                return false;
            options = options with { AllowedWords = words.Lexicon.Wider(options.AllowedWords) };
        }

        return true;
    }

    private bool TryForce(Slot old, string answer)
    {
        bool StandsNearby(Entry entry) =>
            entry.Answer == answer
            && page.SlotOf(entry.Word) != old
            && page.Slots.Used.AreClose(page.SlotOf(entry.Word).Area, old.Area);
        if (Puzzle.Entries.Any(StandsNearby))
            return false;

        for (int i = 0; i < answer.Length; i++)
        {
            bool mustStay = page.Slots.Pins.ContainsKey(old[i]) || page.Slots.Crossing(old, i) is { IsFixed: true };
            if (mustStay && page.Slots.LetterAt(old[i]) != words.Lexicon.Letters.IndexOf(answer[i]))
                return false;
        }

        int? number = words.Lexicon.Find(answer);
        var slot = number is null ? page.ReopenForUnlisted(old, answer) : page.Reopen(old);
        page.Force(slot, number ?? 0);
        slot.IsLocked = true;
        return true;
    }

    private void KeepIfUnplaced(Entry entry)
    {
        var slot = page.SlotOf(entry.Word);
        if (slot.Word is not null)
            return;

        words.RequireLetters(entry.Answer, $"{entry.Word.Start}: no word of the lists has the page's letter");
        page.Slots.Fill(page.ReopenForUnlisted(slot, entry.Answer), word: 0);
    }

    private Slot SlotOf(Word word)
    {
        RequireWord(word);
        return page.SlotOf(word);
    }

    private void RequireWord(Word word)
    {
        if (!Puzzle.Entries.Any(entry => entry.Word == word))
            throw new InputException($"{word.Clue}: the page has no such word with its clue there");
    }

    private string Spell(string answer) =>
        words.Alphabet.Spell(answer)
        ?? throw new InputException(
            $"{InputException.Quote(answer)} has a digit, a sign or a letter of another language");

    /// <summary>All that <see cref="Undo"/> brings back.</summary>
    private sealed record EditorState(PageSnapshot Page, Puzzle Puzzle, ImmutableHashSet<string> Banned);
}
