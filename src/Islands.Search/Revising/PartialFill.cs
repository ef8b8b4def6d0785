using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Islands.Puzzles.Index;

namespace Islands.Search.Revising;

/// <summary>A word that a revision has put in, and through <paramref name="Earlier"/> those before it.</summary>
/// <param name="Place">As seen from the context's corner.</param>
/// <param name="Number">Its number among the lexicon's words of its length.</param>
/// <param name="Earlier">The word that was put in before.</param>
internal sealed record NewWord(Place Place, int Number, NewWord? Earlier);

/// <summary>
/// One mask for a site, on the way from the old answers to a finished page. A slot is open, or it holds an old answer
/// or a new word. A new word that disagrees with an old answer breaks it, and so opens its slot.
/// </summary>
internal sealed class PartialFill
{
    private const byte OldAcross = 1;
    private const byte OldDown = 2;
    private const byte OpenAcross = 4;
    private const byte OpenDown = 8;

    /// <summary>The cell's letter belongs to a new word, a locked one, or one that leaves the context.</summary>
    private const byte Firm = 16;

    /// <summary>What a word's merit counts, per unit below the best, against the cost of changing an answer.</summary>
    private const double MeritWeight = 0.15;

    /// <summary>An open slot counts this much beyond its difficulty, or a wide gap would look nearly done.</summary>
    private const double DistancePerOpenSlot = 3;

    /// <summary>Stands for a difficulty that must be worked out again.</summary>
    private const double Stale = double.NaN;

    private readonly Draft draft;
    private readonly WordStock stock;
    private readonly int width;
    private readonly double costPerWord;

    /// <summary>By cell, the number of its letter.</summary>
    private readonly byte[] letters;

    /// <summary>By cell, the flags above.</summary>
    private readonly byte[] states;

    private readonly List<Place> open = [];

    /// <summary>For each open slot. A new word changes only a few, and working out the rest takes most time.</summary>
    private readonly List<double> difficulties = [];

    /// <summary>Starts with those answers of a draft that have their slots in a mask.</summary>
    public PartialFill(Draft draft, MaskVariant variant, WordStock stock, RevisionCosts costs, double scale)
    {
        this.draft = draft;
        this.stock = stock;
        Variant = variant;
        width = variant.Mask.Width;
        costPerWord = costs.PerWord;
        letters = new byte[variant.Mask.Bounds.Size];
        states = new byte[letters.Length];
        Cost = costs.PerPoint * variant.AddedPenalty / scale;

        foreach (var answer in draft.Answers)
        {
            if (answer.IsFirm || answer.Place.IsRunOf(variant.Mask))
                KeepOld(answer);
        }

        // A word at the context's edge can have its clue outside, so the slots are found by their letters.
        foreach (var place in Place.RunsOf(variant.Mask))
        {
            if ((states[CellOf(place.Start)] & OldFlag(place.IsAcross)) == 0)
                Open(place);
        }
    }

    private PartialFill(PartialFill model)
    {
        draft = model.draft;
        stock = model.stock;
        width = model.width;
        costPerWord = model.costPerWord;
        letters = new byte[model.letters.Length];
        states = new byte[letters.Length];
        Variant = model.Variant;
        CopyFrom(model);
    }

    public MaskVariant Variant { get; private set; }

    /// <summary>The latest of the new words.</summary>
    public NewWord? Words { get; private set; }

    /// <summary>The cost of the mask, of the new words, and of a word for each open slot. It only grows.</summary>
    public double Cost { get; private set; }

    public bool IsFinished => open.Count == 0;

    public NewWord FirstWord
    {
        get
        {
            var word = Words!;
            while (word.Earlier is not null)
                word = word.Earlier;
            return word;
        }
    }

    public IReadOnlyList<Place> OpenSlots => open;

    public PartialFill Clone() => new(this);

    public void CopyFrom(PartialFill other)
    {
        other.letters.CopyTo(letters, 0);
        other.states.CopyTo(states, 0);
        open.Clear();
        open.AddRange(other.open);
        difficulties.Clear();
        difficulties.AddRange(other.difficulties);
        Variant = other.Variant;
        Words = other.Words;
        Cost = other.Cost;
    }

    /// <summary>The answers that stand now, to go on from with another mask.</summary>
    public Draft ToDraft()
    {
        bool IsUnbroken(Place place) =>
            place.IsRunOf(Variant.Mask) && (states[CellOf(place.Start)] & OldFlag(place.IsAcross)) != 0;
        List<PlacedAnswer> answers = [.. draft.Answers.Where(old => old.IsFirm || IsUnbroken(old.Place))];
        for (var word = Words; word is not null; word = word.Earlier)
        {
            string text = stock.Spell(word.Place.Length, word.Number);
            answers.Add(new PlacedAnswer(word.Place, text, IsFirm: false, IsNew: true));
        }

        return new Draft(Variant.Mask, answers);
    }

    /// <summary>How hard it is to finish: the number of open slots, and their difficulties.</summary>
    public double Remaining() => Estimate() - Cost + DistancePerOpenSlot * open.Count;

    /// <summary>The <see cref="Cost"/> plus a guess of what the open slots will add. Infinite at a dead end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Estimate()
    {
        double estimate = Cost;
        for (int slot = 0; slot < open.Count; slot++)
            estimate += DifficultyAt(slot);
        return estimate;
    }

    /// <summary>
    /// A hash of the open slots and their demands. Two fills that share it have much the same future.
    /// </summary>
    public int Frontier()
    {
        int sum = 0;
        foreach (var place in open)
        {
            var demands = new Demand[place.Length];
            ReadDemands(place, demands);
            var hash = new HashCode();
            hash.Add(place);
            hash.AddBytes(MemoryMarshal.AsBytes(demands.AsSpan()));
            sum += hash.ToHashCode();
        }

        return sum;
    }

    public Place HardestSlot() => open[Enumerable.Range(0, open.Count).MaxBy(DifficultyAt)];

    /// <inheritdoc cref="WordStock.WordsFor"/>
    public List<int> WordsFor(Place place, int most)
    {
        Span<Demand> demands = stackalloc Demand[place.Length];
        ReadDemands(place, demands);
        return stock.WordsFor(demands, most);
    }

    public bool Allows(Place place, int word) => stock.Allows(place, word, Words);

    /// <summary>Puts one of the <see cref="WordsFor"/> an open slot into it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Put(Place place, int word)
    {
        var words = stock.Lexicon[place.Length];
        for (int i = 0; i < place.Length; i++)
            Write(place[i], words.Letter(word, i), place.IsAcross);
        int slot = open.IndexOf(place);
        open.RemoveAt(slot);
        difficulties.RemoveAt(slot);
        MarkCrossingsStale(place);
        Words = new NewWord(place, word, Words);
        Cost += MeritWeight * Math.Max(0, stock.Lexicon.BestMerit - words.Merits[word]) / WordsOfLength.StepsPerMerit;
    }

    private static byte OldFlag(bool isAcross) => isAcross ? OldAcross : OldDown;

    private static byte OpenFlag(bool isAcross) => isAcross ? OpenAcross : OpenDown;

    private int CellOf(Position at) => at.Row * width + at.Column;

    private void KeepOld(PlacedAnswer answer)
    {
        if (answer.IsNew)
            Cost += costPerWord;

        var place = answer.Place;
        for (int i = 0; i < place.Length; i++)
        {
            if (!Variant.Mask.Bounds.Contains(place[i]))
                continue;
            int cell = CellOf(place[i]);
            letters[cell] = stock.NumberOf(answer.Text[i]);
            states[cell] |= OldFlag(place.IsAcross);
            if (answer.IsFirm)
                states[cell] |= Firm;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Open(Place place)
    {
        for (int i = 0; i < place.Length; i++)
        {
            ref byte state = ref states[CellOf(place[i])];
            state = (byte)((state & ~OldFlag(place.IsAcross)) | OpenFlag(place.IsAcross));
        }

        MarkCrossingsStale(place);
        open.Add(place);
        difficulties.Add(Stale);
        Cost += costPerWord;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void MarkCrossingsStale(Place place)
    {
        for (int slot = 0; slot < open.Count; slot++)
        {
            if (open[slot].Crosses(place))
                difficulties[slot] = Stale;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(Position at, byte letter, bool isAcross)
    {
        int cell = CellOf(at);
        bool breaksOldAnswer = (states[cell] & OldFlag(!isAcross)) != 0 && letters[cell] != letter;
        if (breaksOldAnswer)
            Open(RunThrough(at, !isAcross));
        letters[cell] = letter;
        states[cell] = (byte)((states[cell] & ~OpenFlag(isAcross)) | Firm);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Place RunThrough(Position at, bool isAcross)
    {
        var step = isAcross ? Position.Across : Position.Down;
        var start = at;
        while (Variant.Mask[start - step].IsLetter)
            start -= step;
        return new Place(start, isAcross, Variant.Mask.LettersFrom(start, step));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double DifficultyAt(int slot)
    {
        if (double.IsNaN(difficulties[slot]))
            difficulties[slot] = DifficultyOf(open[slot]);
        return difficulties[slot];
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double DifficultyOf(Place place)
    {
        Span<Demand> demands = stackalloc Demand[place.Length];
        int openCrossings = ReadDemands(place, demands);
        return stock.DifficultyOf(demands, openCrossings);
    }

    /// <summary>Returns the number of cells in which another open slot crosses this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int ReadDemands(Place place, Span<Demand> demands)
    {
        int openCrossings = 0;
        int step = place.IsAcross ? 1 : width;
        for (int i = 0, cell = CellOf(place.Start); i < place.Length; i++, cell += step)
        {
            byte state = states[cell];
            if ((state & Firm) != 0)
                demands[i] = Demand.Firm(letters[cell]);
            else if ((state & OldFlag(!place.IsAcross)) != 0)
                demands[i] = Demand.Yielding(letters[cell]);
            else if ((state & OpenFlag(!place.IsAcross)) != 0)
                openCrossings++;
        }

        return openCrossings;
    }
}
