using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>
/// The owner of a mask and the words that stand on it so far. It lives for as long as anyone works on the page, be that
/// <see cref="Filler"/>, a <see cref="PageEditor"/>, a coordinator, or an island with one region. No change to it
/// touches the word index. Every search takes <see cref="SolveOptions"/>, through which it can be cancelled.
/// </summary>
internal sealed class FilledPage
{
    private readonly WindowFiller filler;

    /// <summary>A page with no slots yet. It works on the mask itself, not on a copy.</summary>
    public FilledPage(Grid mask, Lexicon lexicon, int? repeatDistance, Random random)
    {
        Mask = mask;
        Random = random;
        Slots = new SlotGrid(mask.Width, mask.Height, lexicon, repeatDistance);
        filler = new WindowFiller(Slots, random);
    }

    /// <summary>Whoever changes it calls <see cref="Reshape"/> for the cells concerned.</summary>
    public Grid Mask { get; }

    public SlotGrid Slots { get; }

    /// <summary>The source of every random choice that is made for this page.</summary>
    public Random Random { get; }

    public Lexicon Lexicon => Slots.Lexicon;

    /// <summary>The work that the solver has done on this page.</summary>
    public long SolverSteps => filler.Steps;

    /// <summary>A page with an empty slot for each word of a valid mask, which need not be clean.</summary>
    public static FilledPage OfWords(Grid mask, Lexicon lexicon, int? repeatDistance, Random random)
    {
        var page = new FilledPage(mask, lexicon, repeatDistance, random);
        foreach (var word in mask.Words())
            page.Slots.Add(new Slot(word.Start, word.Arrow.IsAcross, lexicon[word.Length]));
        page.Slots.Commit();
        return page;
    }

    public Slot SlotOf(Word word) => Slots.At(word.Start, word.Arrow.IsAcross)!;

    public PageLetters Letters() => new(Lexicon.Letters, Slots.Letters(Slots.Bounds));

    /// <inheritdoc cref="RunSlots.Reshape"/>
    public void Reshape(Area area, Func<Position, bool> isLetter) => RunSlots.Reshape(Slots, area, isLetter);

    /// <summary>Pins a layout's letters, and places the words that they spell.</summary>
    public void Pin(PinnedLetters pins)
    {
        foreach (var (at, letter) in pins.Cells)
            Slots.Pins[at] = Lexicon.Letters.IndexOf(letter);
        foreach (var word in pins.Words)
            PlaceIfItFits(word.Start, word.IsAcross, word.Answer);
        Slots.Commit();
    }

    /// <summary>Places those answers of a puzzle that are in the lexicon and may stay where they are.</summary>
    public void Place(IEnumerable<Entry> entries)
    {
        foreach (var entry in entries)
            PlaceIfItFits(entry.Word.Start, entry.Word.Arrow.IsAcross, entry.Answer);
        Slots.Commit();
    }

    /// <summary>Gives each empty slot the word that stands in its place in an area's codes, if that may stay.</summary>
    public void Place(List<Slot> slots, byte[] codes, Area area, AllowedWords allowedWords)
    {
        foreach (var slot in slots)
        {
            if (slot.Word is not null || PageLetters.WordIn(slot, codes, area) is not { } word)
                continue;
            if (Slots.Fits(slot, word, allowedWords))
                Slots.Fill(slot, word);
        }
    }

    /// <summary>Hides a word from the solver, and returns the slots that it stood in, which are now empty.</summary>
    public List<Slot> Ban(WordId word)
    {
        Slots.Banned.Add(word);
        var holders = Slots.SlotsIn(Slots.Bounds).FindAll(slot => slot.Word is not null && !slot.IsUnlisted);
        holders.RemoveAll(slot => WordId.In(slot) != word);
        Slots.Clear(holders);
        return holders;
    }

    /// <summary>Puts a word in a slot, and takes back the words that disagree with it.</summary>
    public void Force(Slot slot, int word)
    {
        ClearFor(slot, word);
        Slots.Fill(slot, word);
    }

    /// <summary>Empties a slot, and takes back the crossing words that disagree with a word for it.</summary>
    public void ClearFor(Slot slot, int word)
    {
        Slots.Clear(slot);
        for (int i = 0; i < slot.Length; i++)
        {
            if (Slots.Crossing(slot, i) is { } other && Slots.LetterAt(slot[i]) != slot.Words.Letter(word, i))
                Slots.Clear(other);
        }
    }

    /// <summary>Swaps a slot for an empty one that chooses from the lexicon.</summary>
    public Slot Reopen(Slot slot) => Swap(slot, new Slot(slot.Start, slot.IsAcross, Lexicon[slot.Length]));

    /// <summary>Swaps a slot for an empty one whose only word, number 0, is an answer that the lexicon lacks.</summary>
    public Slot ReopenForUnlisted(Slot slot, string answer)
    {
        byte[] spelling = [.. answer.Select(letter => (byte)Lexicon.Letters.IndexOf(letter))];
        var words = WordsOfLength.OneReserved(spelling, Lexicon.Letters.Length);
        return Swap(slot, new Slot(slot.Start, slot.IsAcross, words) { IsUnlisted = true });
    }

    /// <inheritdoc cref="WindowFiller.Fill"/>
    public WindowResult Fill(List<Slot> slots, SolveOptions options) => filler.Fill(slots, options);

    /// <summary>
    /// Fills some empty slots. If that works and the result is wanted, all changes since the last commit are kept.
    /// Otherwise they are all taken back.
    /// </summary>
    public WindowResult TryFillAndCommit(List<Slot> slots, SolveOptions options, Func<bool>? isWanted = null)
    {
        var result = filler.Fill(slots, options);
        if (result.IsFilled && isWanted is not null && !isWanted())
            result = new WindowResult(WindowOutcome.GaveUp);
        if (!result.IsFilled)
            Slots.Undo();
        Slots.Commit();
        return result;
    }

    /// <inheritdoc cref="MinimalRefill.Run"/>
    public bool RefillMinimally(Slot slot, SolveOptions options) => MinimalRefill.Run(this, slot, options);

    /// <inheritdoc cref="AreaFill.Run"/>
    public AreaFill.Result FillArea(Area area, SolveOptions options) => AreaFill.Run(this, area, options);

    /// <inheritdoc cref="SolutionLetters.Place"/>
    public IReadOnlyList<Position>? PlaceSolutionLetters(SolutionWord solution, SolveOptions options) =>
        SolutionLetters.Place(this, solution, options);

    public PageSnapshot TakeSnapshot() => new(this);

    /// <summary>Undoes all that has happened since a snapshot of this page was taken.</summary>
    public void Restore(PageSnapshot snapshot) => snapshot.WriteTo(this);

    private Slot Swap(Slot old, Slot replacement)
    {
        Slots.Remove(old);
        Slots.Add(replacement);
        return replacement;
    }

    private void PlaceIfItFits(Position start, bool isAcross, string answer)
    {
        if (Slots.At(start, isAcross) is not { Word: null } slot || slot.Start != start || slot.Length != answer.Length)
            return;
        if (Lexicon.Find(answer) is { } word && Slots.Fits(slot, word, AllowedWords.Related))
            Slots.Fill(slot, word);
    }
}
