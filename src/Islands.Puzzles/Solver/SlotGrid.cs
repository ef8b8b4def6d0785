using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>
/// The slots of a page, or of a piece of one, with the words they hold. Slots come and go as the mask changes, and every change
/// since <see cref="Commit"/> can be taken back.
/// </summary>
internal sealed class SlotGrid(int width, int height, Lexicon lexicon, int? repeatDistance)
{
    /// <summary>A cell's byte is its letter's number, plus one or both of these for the words that put it there.</summary>
    private const int InAcross = 0x40, InDown = 0x80, LetterBits = InAcross - 1;

    private const int ClashDemerit = 20 * WordsOfLength.PerMerit;

    private readonly Slot?[] slots = new Slot?[2 * width * height];
    private readonly byte[] letters = new byte[width * height];
    private readonly List<(Slot Slot, Change Kind, int Word)> journal = [];
    private readonly HashSet<Slot> reserved = [];

    private enum Change
    {
        Added,
        Removed,
        Filled,
        Emptied,
    }

    public Lexicon Lexicon => lexicon;

    public UsedWords Used { get; } = new(lexicon, repeatDistance);

    public Relatives Relatives { get; } = new(lexicon, repeatDistance);

    public WordChoice Choice => field ??= new(this);

    /// <summary>The letters that cells must have.</summary>
    public Dictionary<Position, int> Pins { get; } = [];

    /// <summary>The slots that hold a reserved word.</summary>
    public IReadOnlyCollection<Slot> Reserved => reserved;

    /// <summary>The sum of what speaks against the words. See <see cref="DemeritOf"/>.</summary>
    public long Demerit { get; private set; }

    public Area Bounds { get; } = new(0, 0, height, width);

    public int Count { get; private set; }

    /// <summary>The number of slots that hold no word.</summary>
    public int Empty { get; private set; }

    /// <summary>A point that <see cref="Undo"/> can return to.</summary>
    public int Mark => journal.Count;

    /// <summary>The letter in a byte of <see cref="Letters"/>.</summary>
    public static int? LetterOf(byte cell) => cell == 0 ? null : cell & LetterBits;

    public static byte CellOf(int letter, bool inAcross, bool inDown) =>
        (byte)(inAcross || inDown ? letter | (inAcross ? InAcross : 0) | (inDown ? InDown : 0) : 0);

    public static bool IsIn(byte cell, bool isAcross) => (cell & (isAcross ? InAcross : InDown)) != 0;

    public Slot? At(Position at, bool isAcross) =>
        Bounds.Contains(at) ? slots[2 * (at.Row * width + at.Column) + (isAcross ? 0 : 1)] : null;

    public Slot? Crossing(Slot slot, int position) => At(slot[position], !slot.IsAcross);

    public IEnumerable<Slot> Crossings(Slot slot) =>
        Enumerable.Range(0, slot.Length).Select(i => Crossing(slot, i)).OfType<Slot>();

    public int ObscureCrossings(Slot slot)
    {
        int count = 0;
        for (int i = 0; i < slot.Length; i++)
            count += Crossing(slot, i)?.Tier == Tier.Obscure ? 1 : 0;
        return count;
    }

    public List<Slot> Through(Position at) => [.. new[] { At(at, isAcross: true), At(at, isAcross: false) }.OfType<Slot>()];

    /// <summary>The letter that a word has put in this cell, or that is pinned there.</summary>
    public int? LetterAt(Position at) =>
        LetterOf(letters[at.Row * width + at.Column]) ?? (Pins.Count > 0 && Pins.TryGetValue(at, out int letter) ? letter : null);

    /// <summary>
    /// How far a word in this slot is from the best, in steps of merit, with more for each word that it clashes with.
    /// </summary>
    public int DemeritOf(Slot slot, int word)
    {
        var tier = slot.Words.TierOf(word);
        int clashes = Relatives.Near(slot, word) + (tier == Tier.Obscure ? ObscureCrossings(slot) : 0);
        return ClashDemerit * clashes + (tier == Tier.Reserved ? 0 : lexicon.BestMerit - slot.Words.Merits[word]);
    }

    /// <summary>Whether this is the word that stood here last.</summary>
    public bool WasIn(Slot slot, int word)
    {
        int same = 0;
        while (same < slot.Length && Former.GetValueOrDefault(slot[same], -1) == slot.Words.Letter(word, same))
            same++;
        return same == slot.Length;
    }

    /// <summary>The letter that a word put in this cell last, even if that word is gone.</summary>
    public Dictionary<Position, int> Former { get; } = [];

    /// <summary>Every slot that has a cell in the area, once.</summary>
    public List<Slot> SlotsIn(Area area)
    {
        List<Slot> found = [];
        area = area.Intersect(Bounds);
        for (int row = area.Top; row < area.Bottom; row++)
        {
            for (int column = area.Left; column < area.Right; column++)
            {
                int cell = 2 * (row * width + column);
                if (slots[cell] is { } across && column == Math.Max(area.Left, across.Start.Column))
                    found.Add(across);
                if (slots[cell + 1] is { } down && row == Math.Max(area.Top, down.Start.Row))
                    found.Add(down);
            }
        }

        return found;
    }

    public List<Slot> EmptyIn(Area area) => SlotsIn(area).FindAll(slot => slot.Word is null);

    /// <summary>One byte for each cell of an area, which is 0 where no word stands.</summary>
    public byte[] Letters(Area area)
    {
        byte[] part = new byte[area.Size];
        for (int row = 0; row < area.Height; row++)
            Array.Copy(letters, (area.Top + row) * width + area.Left, part, row * area.Width, area.Width);
        return part;
    }

    public Slot Add(Position start, bool isAcross, int length)
    {
        var slot = new Slot(start, isAcross, lexicon[length]);
        Do(slot, Change.Added, 0);
        return slot;
    }

    /// <summary>
    /// Makes the slots in and beside an area those of a mask in which every run is a word. A slot that stays keeps its word.
    /// </summary>
    public void Reshape(Area area, Func<Position, bool> isLetter)
    {
        area = area.Grow(1).Intersect(Bounds);
        foreach (var slot in SlotsIn(area))
        {
            if (RunAt(slot.Start, slot.IsAcross, isLetter) == (slot.Start, slot.Length))
                continue;
            Clear(slot);
            Do(slot, Change.Removed, 0);
        }

        foreach (var at in area.Positions())
        {
            AddRun(at, isAcross: true, isLetter);
            AddRun(at, isAcross: false, isLetter);
        }
    }

    /// <summary>Adds the run through a cell as a slot, unless it is one already or has a single letter.</summary>
    public void AddRun(Position at, bool isAcross, Func<Position, bool> isLetter)
    {
        if (At(at, isAcross) is null && RunAt(at, isAcross, isLetter) is (var start, >= 2 and var length))
            Add(start, isAcross, length);
    }

    public void Fill(Slot slot, int word) => Do(slot, Change.Filled, word);

    /// <summary>Whether the slot, which is empty, may take this word as things stand.</summary>
    public bool Fits(Slot slot, int word)
    {
        for (int i = 0; i < slot.Length; i++)
        {
            if (LetterAt(slot[i]) is { } letter && letter != slot.Words.Letter(word, i))
                return false;
        }

        return slot.Words.TierOf(word) == Tier.Reserved || WasIn(slot, word)
            ? Used.Allows(slot, word)
            : Choice.Allows(slot, word);
    }

    public void Clear(Slot slot)
    {
        if (slot.Word is { } word)
            Do(slot, Change.Emptied, word);
    }

    /// <summary>The listed word that stands in a slot's place among the <see cref="Letters"/> of an area, if one does.</summary>
    public static int? WordIn(Slot slot, byte[] cells, Area area)
    {
        Span<byte> spelling = stackalloc byte[slot.Length];
        for (int i = 0; i < spelling.Length; i++)
        {
            var at = slot[i] - area.Corner;
            byte cell = area.Contains(slot[i]) ? cells[at.Row * area.Width + at.Column] : default;
            if (!IsIn(cell, slot.IsAcross))
                return null;
            spelling[i] = (byte)(cell & LetterBits);
        }

        return slot.Words.Find(spelling);
    }

    public void Commit()
    {
        journal.Clear();
        Former.Clear();
    }

    public void Undo(int mark = 0)
    {
        for (; journal.Count > mark; journal.RemoveAt(journal.Count - 1))
        {
            var (slot, kind, word) = journal[^1];
            Apply(slot, (Change)((int)kind ^ 1), word);
        }
    }

    /// <summary>The slots that have been added since a mark, or emptied, and are empty now.</summary>
    public List<Slot> EmptiedSince(int mark) =>
        [.. journal.Skip(mark).Select(change => change.Slot)
            .Where(slot => slot.Word is null && At(slot.Start, slot.IsAcross) == slot).Distinct()];

    private (Position Start, int Length) RunAt(Position at, bool isAcross, Func<Position, bool> isLetter)
    {
        var step = isAcross ? Position.Across : Position.Down;
        if (!isLetter(at))
            return (at, 0);
        while (Bounds.Contains(at - step) && isLetter(at - step))
            at -= step;
        int length = 1;
        while (Bounds.Contains(at + step * length) && isLetter(at + step * length))
            length++;
        return (at, length);
    }

    private void Do(Slot slot, Change kind, int word)
    {
        journal.Add((slot, kind, word));
        Apply(slot, kind, word);
        for (int i = 0; kind == Change.Emptied && i < slot.Length; i++)
            Former[slot[i]] = slot.Words.Letter(word, i);
    }

    private void Apply(Slot slot, Change kind, int word)
    {
        int flag = slot.IsAcross ? InAcross : InDown, step = slot.IsAcross ? 1 : width;
        for (int i = 0, cell = slot.Start.Row * width + slot.Start.Column; i < slot.Length; i++, cell += step)
        {
            if (kind is Change.Added or Change.Removed)
                slots[2 * cell + (slot.IsAcross ? 0 : 1)] = kind == Change.Added ? slot : null;
            else if (kind == Change.Filled)
                letters[cell] |= (byte)(flag | slot.Words.Letter(word, i));
            else
                letters[cell] = (byte)((letters[cell] & ~flag) > LetterBits ? letters[cell] & ~flag : 0);
        }

        Count += kind == Change.Added ? 1 : kind == Change.Removed ? -1 : 0;
        Empty += kind is Change.Added or Change.Emptied ? 1 : -1;
        slot.Word = kind == Change.Filled ? word : null;
        if (kind == Change.Filled)
        {
            Used.Add(slot, word);
            Relatives.Add(slot, word);
        }
        else if (kind == Change.Emptied)
        {
            Used.Remove(slot, word);
            Relatives.Remove(slot, word);
        }
        else
        {
            return;
        }

        Demerit += (kind == Change.Filled ? 1 : -1) * DemeritOf(slot, word);
        if (slot.Words.TierOf(word) == Tier.Reserved && !reserved.Remove(slot))
            reserved.Add(slot);
    }
}
