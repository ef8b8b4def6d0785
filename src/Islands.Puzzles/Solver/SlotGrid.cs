using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>
/// The solver's view of a page, or of a piece of one: its slots and the words in them. Slots come and go as the mask
/// changes. Every change goes into a journal, so that all since the last <see cref="Commit"/> can be taken back.
/// </summary>
internal sealed class SlotGrid(int width, int height, Lexicon lexicon, int? repeatDistance)
{
    /// <summary>Two words that clash count as much as a word whose merit is 20 below the best.</summary>
    private const int ClashDemerit = 20 * WordsOfLength.StepsPerMerit;

    /// <summary>Two entries for each cell: its slot across and its slot down.</summary>
    private readonly Slot?[] slots = new Slot?[2 * width * height];

    /// <summary>A <see cref="LetterCode"/> for each cell.</summary>
    private readonly byte[] letters = new byte[width * height];

    private readonly List<Change> journal = [];
    private readonly HashSet<Slot> reserved = [];

    private enum ChangeKind
    {
        Added,
        Removed,
        Filled,
        Emptied,
    }

    public Lexicon Lexicon => lexicon;

    public Area Bounds { get; } = new(0, 0, height, width);

    public UsedWords Used { get; } = new(lexicon, repeatDistance);

    public Relatives Relatives { get; } = new(lexicon, repeatDistance);

    public BannedWords Banned { get; } = new();

    /// <summary>The letters that cells must have.</summary>
    public Dictionary<Position, int> Pins { get; } = [];

    /// <summary>The letters of the words that were taken back since the last commit.</summary>
    public Dictionary<Position, int> FormerLetters { get; } = [];

    /// <summary>The slots that hold a reserved word.</summary>
    public IReadOnlyCollection<Slot> Reserved => reserved;

    /// <summary>The sum of what speaks against the words. See <see cref="DemeritOf"/>.</summary>
    public long Demerit { get; private set; }

    /// <summary>The number of slots that hold a word of the theme pool.</summary>
    public int PoolWords { get; private set; }

    public int SlotCount { get; private set; }

    public int EmptyCount { get; private set; }

    /// <summary>A point that <see cref="Undo"/> can return to.</summary>
    public int Mark => journal.Count;

    public Slot? At(Position at, bool isAcross) => Bounds.Contains(at) ? slots[SlotIndex(at, isAcross)] : null;

    public Slot? Crossing(Slot slot, int position) => At(slot[position], !slot.IsAcross);

    public IEnumerable<Slot> Crossings(Slot slot) =>
        Enumerable.Range(0, slot.Length).Select(position => Crossing(slot, position)).OfType<Slot>();

    public int ObscureCrossings(Slot slot)
    {
        int count = 0;
        for (int i = 0; i < slot.Length; i++)
        {
            if (Crossing(slot, i)?.Tier == Tier.Obscure)
                count++;
        }

        return count;
    }

    /// <summary>The slots that a cell belongs to.</summary>
    public List<Slot> Through(Position at) =>
        [.. new[] { At(at, isAcross: true), At(at, isAcross: false) }.OfType<Slot>()];

    /// <summary>The letter that a word has put in this cell, or that is pinned there.</summary>
    public int? LetterAt(Position at)
    {
        if (LetterCode.LetterOf(letters[CellIndex(at)]) is { } letter)
            return letter;
        return Pins.Count > 0 && Pins.TryGetValue(at, out int pinned) ? pinned : null;
    }

    /// <summary>How far a word is from the best in steps of merit, plus more for each word it clashes with.</summary>
    public int DemeritOf(Slot slot, int word)
    {
        var tier = slot.Words.TierOf(word);
        int clashes = Relatives.CountNear(slot, word) + (tier == Tier.Obscure ? ObscureCrossings(slot) : 0);
        int meritGap = tier == Tier.Reserved ? 0 : lexicon.BestMerit - slot.Words.Merits[word];
        return ClashDemerit * clashes + meritGap;
    }

    /// <summary>Whether this is the word that stood in the slot last.</summary>
    public bool WasIn(Slot slot, int word)
    {
        for (int i = 0; i < slot.Length; i++)
        {
            if (!FormerLetters.TryGetValue(slot[i], out int former) || former != slot.Words.Letter(word, i))
                return false;
        }

        return true;
    }

    /// <summary>Every slot that has a cell in the area, once, in reading order.</summary>
    public List<Slot> SlotsIn(Area area)
    {
        List<Slot> found = [];
        area = area.Intersect(Bounds);
        for (int row = area.Top; row < area.Bottom; row++)
        {
            for (int column = area.Left; column < area.Right; column++)
            {
                // A slot is listed at its first cell within the area.
                int index = 2 * (row * width + column);
                if (slots[index] is { } across && column == Math.Max(area.Left, across.Start.Column))
                    found.Add(across);
                if (slots[index + 1] is { } down && row == Math.Max(area.Top, down.Start.Row))
                    found.Add(down);
            }
        }

        return found;
    }

    public List<Slot> EmptyIn(Area area) => SlotsIn(area).FindAll(slot => slot.Word is null);

    /// <summary>A <see cref="LetterCode"/> for each cell of an area.</summary>
    public byte[] Letters(Area area)
    {
        byte[] part = new byte[area.Size];
        for (int row = 0; row < area.Height; row++)
            Array.Copy(letters, (area.Top + row) * width + area.Left, part, row * area.Width, area.Width);
        return part;
    }

    /// <summary>Whether an empty slot may take this word as things stand.</summary>
    public bool Fits(Slot slot, int word, AllowedWords allowedWords)
    {
        for (int i = 0; i < slot.Length; i++)
        {
            if (LetterAt(slot[i]) is { } letter && letter != slot.Words.Letter(word, i))
                return false;
        }

        // A word that an editor asked for, or that stood here before, need only be unused.
        if (slot.Words.TierOf(word) == Tier.Reserved || WasIn(slot, word))
            return Used.Allows(slot, word);
        return new WordChoice(this, allowedWords).Allows(slot, word);
    }

    /// <summary>Adds an empty slot.</summary>
    public void Add(Slot slot) => Record(new Change(slot, ChangeKind.Added, Word: 0));

    public void Remove(Slot slot)
    {
        Clear(slot);
        Record(new Change(slot, ChangeKind.Removed, Word: 0));
    }

    public void Fill(Slot slot, int word) => Record(new Change(slot, ChangeKind.Filled, word));

    public void Clear(Slot slot)
    {
        if (slot.Word is not { } word)
            return;

        Record(new Change(slot, ChangeKind.Emptied, word));
        for (int i = 0; i < slot.Length; i++)
            FormerLetters[slot[i]] = slot.Words.Letter(word, i);
    }

    public void Clear(List<Slot> some)
    {
        foreach (var slot in some)
            Clear(slot);
    }

    public void Commit()
    {
        journal.Clear();
        FormerLetters.Clear();
    }

    /// <summary>Takes back the changes since a <see cref="Mark"/>, by default all since the last commit.</summary>
    public void Undo(int mark = 0)
    {
        while (journal.Count > mark)
        {
            Apply(journal[^1].Reversed());
            journal.RemoveAt(journal.Count - 1);
        }
    }

    /// <summary>The slots that have been added or emptied since the last commit, and are empty now.</summary>
    public List<Slot> NewlyEmpty()
    {
        var touched = journal.Select(change => change.Slot);
        return [.. touched.Where(slot => slot.Word is null && At(slot.Start, slot.IsAcross) == slot).Distinct()];
    }

    private int CellIndex(Position at) => at.Row * width + at.Column;

    private int SlotIndex(Position at, bool isAcross) => 2 * CellIndex(at) + (isAcross ? 0 : 1);

    private void Record(Change change)
    {
        journal.Add(change);
        Apply(change);
    }

    private void Apply(Change change)
    {
        if (change.Kind == ChangeKind.Filled)
            PutWord(change.Slot, change.Word);
        else if (change.Kind == ChangeKind.Emptied)
            TakeWord(change.Slot, change.Word);
        else
            SetPresence(change.Slot, isPresent: change.Kind == ChangeKind.Added);
    }

    private void SetPresence(Slot slot, bool isPresent)
    {
        for (int i = 0; i < slot.Length; i++)
            slots[SlotIndex(slot[i], slot.IsAcross)] = isPresent ? slot : null;
        SlotCount += isPresent ? 1 : -1;
        EmptyCount += isPresent ? 1 : -1;
    }

    private void PutWord(Slot slot, int word)
    {
        for (int i = 0; i < slot.Length; i++)
        {
            ref byte code = ref letters[CellIndex(slot[i])];
            code = LetterCode.With(code, slot.Words.Letter(word, i), slot.IsAcross);
        }

        slot.Word = word;
        EmptyCount--;
        if (!slot.IsUnlisted)
            Used.Add(slot, word);
        Relatives.Add(slot, word);
        Demerit += DemeritOf(slot, word);
        if (slot.IsReserved)
            reserved.Add(slot);
        if (slot.IsFromPool)
            PoolWords++;
    }

    private void TakeWord(Slot slot, int word)
    {
        for (int i = 0; i < slot.Length; i++)
        {
            ref byte code = ref letters[CellIndex(slot[i])];
            code = LetterCode.Without(code, slot.IsAcross);
        }

        if (slot.IsReserved)
            reserved.Remove(slot);
        if (slot.IsFromPool)
            PoolWords--;
        slot.Word = null;
        EmptyCount++;
        if (!slot.IsUnlisted)
            Used.Remove(slot, word);
        Relatives.Remove(slot, word);
        Demerit -= DemeritOf(slot, word);
    }

    private readonly record struct Change(Slot Slot, ChangeKind Kind, int Word)
    {
        public Change Reversed() => this with
        {
            Kind = Kind switch
            {
                ChangeKind.Added => ChangeKind.Removed,
                ChangeKind.Removed => ChangeKind.Added,
                ChangeKind.Filled => ChangeKind.Emptied,
                _ => ChangeKind.Filled,
            },
        };
    }
}
