using System.Runtime.CompilerServices;
using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Search.Revising;

/// <summary>
/// The words that may newly go into a site, and how well they suit a slot. A slot's letters are given as a
/// <see cref="Demand"/> for each cell. Places are seen from the context's corner.
/// </summary>
internal sealed class WordStock
{
    /// <summary>Words are grouped by the crossing answers that they break: none, one, two, or more.</summary>
    private const int Groups = 4;

    /// <summary>
    /// A word counts this much less for each answer that it breaks, since that needs a new word in turn.
    /// </summary>
    private const double BreakFactor = 0.005;

    /// <summary>A slot needs only one word, so plenty of them do not make up for a lack in another slot.</summary>
    private const double LeastDifficulty = -1;

    /// <summary>2⁶⁴ divided by the golden ratio, a usual multiplier for spreading hashes over 64 bits.</summary>
    private const ulong HashMultiplier = 0x9E3779B97F4A7C15;

    /// <summary>It has no slots, and serves only for its record of the used, related and banned words.</summary>
    private readonly SlotGrid page;
    private readonly Supplies supplies;
    private readonly WordChoice choice;
    private readonly Position centre;
    private readonly double halfCrossingCost;
    private readonly Dictionary<int, ulong[]> freeByLength = [];
    private readonly Dictionary<ulong, float> difficulties = [];

    /// <summary>For each group, a bitset of the words that break at most that many answers. It is reused.</summary>
    private ulong[] groups = [];

    public WordStock(Site site, Draft draft, Area target, AllowedWords allowedWords)
    {
        supplies = site.Supplies;
        Lexicon = supplies.Lexicon;
        page = new SlotGrid(1, 1, Lexicon, site.Supplies.RepeatDistance);
        choice = new WordChoice(page, allowedWords);
        centre = target.Corner + new Position(target.Height / 2, target.Width / 2);
        halfCrossingCost = Lexicon.Crossings.Typical / 2;
        foreach (var answer in draft.Answers)
            Use(answer.Place, answer.Text, keepsRelativesAway: true);
        foreach (var entry in site.Surrounding)
            Use(site.PlaceOf(entry), entry.Answer, keepsRelativesAway: true);
        foreach (var entry in site.Dropped)
            Use(site.PlaceOf(entry), entry.Answer, keepsRelativesAway: false);

        foreach (string answer in site.Puzzle.Banned)
        {
            if (Lexicon.Find(answer) is { } word)
                page.Banned.Add(new WordId(answer.Length, word));
        }
    }

    public Lexicon Lexicon { get; }

    /// <summary>Records an answer that stands on the page.</summary>
    private void Use(Place place, string answer, bool keepsRelativesAway)
    {
        if (supplies.Find(answer) is not { } word)
            return;

        var slot = SlotAt(place);
        page.Used.Add(slot, word);
        if (keepsRelativesAway)
            page.Relatives.Add(slot, word);
    }

    public string Spell(int length, int word) =>
        string.Concat(Enumerable.Range(0, length).Select(i => Lexicon.Letters[Lexicon[length].Letter(word, i)]));

    /// <summary>Whether a new word gets along with the page, and with the other new words.</summary>
    public bool Allows(Place place, int word, NewWord? others)
    {
        var slot = SlotAt(place);
        for (var other = others; other is not null; other = other.Earlier)
        {
            if (choice.Clash(slot, word, SlotAt(other.Place), other.Number))
                return false;
        }

        return choice.Allows(slot, word);
    }

    /// <summary>A letter that no listed word has gets the first number after the alphabet.</summary>
    public byte NumberOf(char letter)
    {
        int number = Lexicon.Letters.IndexOf(letter);
        return (byte)(number < 0 ? Lexicon.Letters.Length : number);
    }

    /// <summary>Minus the logarithm of the words that a slot can count on. It is infinite if there are none.</summary>
    /// <param name="demands">One for each cell.</param>
    /// <param name="openCrossings">The open slots that cross it. Each pair must agree on a letter.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double DifficultyOf(ReadOnlySpan<Demand> demands, int openCrossings) =>
        Math.Max(LeastDifficulty, DifficultyAlone(demands) + openCrossings * halfCrossingCost);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private float DifficultyAlone(ReadOnlySpan<Demand> demands)
    {
        ulong hash = (ulong)demands.Length;
        foreach (var demand in demands)
            hash = hash * HashMultiplier + demand.Code + 1;
        if (difficulties.TryGetValue(hash, out float known))
            return known;

        int blocks = Group(demands);
        double words = 0;
        double weight = 1;
        int counted = 0;
        for (int group = 0; group < Groups; group++)
        {
            int count = Bitsets.Count(groups.AsSpan(group * blocks, blocks));
            words += weight * (count - counted);
            counted = count;
            weight *= BreakFactor;
        }

        float difficulty = (float)-Math.Log(words);
        difficulties[hash] = difficulty;
        return difficulty;
    }

    /// <summary>A slot's words: those that break the fewest answers first, and among them the best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> WordsFor(ReadOnlySpan<Demand> demands, int most)
    {
        int blocks = Group(demands);
        List<int> words = [];
        for (int i = 0; i < Groups * blocks && words.Count < most; i++)
        {
            ulong bits = i < blocks ? groups[i] : groups[i] & ~groups[i - blocks];
            for (; bits != 0 && words.Count < most; bits = Bitsets.WithoutLowest(bits))
                words.Add(Bitsets.LowestWord(i % blocks, bits));
        }

        return words;
    }

    private Slot SlotAt(Place place) => new(place.Start, place.IsAcross, Lexicon[place.Length]);

    /// <summary>Fills the <see cref="groups"/>, and returns the number of blocks in each.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Group(ReadOnlySpan<Demand> demands)
    {
        ulong[] free = FreeWords(demands.Length);
        int blocks = free.Length;
        if (groups.Length < Groups * blocks)
            groups = new ulong[Groups * blocks];
        for (int group = 0; group < Groups; group++)
            free.CopyTo(groups, group * blocks);

        for (int position = 0; position < demands.Length && blocks > 0; position++)
        {
            var demand = demands[position];
            if (demand.IsNone)
                continue;

            var agreeing = demand.Letter < Lexicon.Letters.Length
                ? Lexicon[demands.Length].With(position, demand.Letter)
                : new ulong[blocks];
            if (demand.IsFirm)
                Require(agreeing);
            else
                Prefer(agreeing);
        }

        return blocks;
    }

    private void Require(ReadOnlySpan<ulong> agreeing)
    {
        for (int group = 0; group < Groups; group++)
            Bitsets.Intersect(groups.AsSpan(group * agreeing.Length, agreeing.Length), agreeing);
    }

    /// <summary>A word that disagrees moves on by one group. The last group holds them all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Prefer(ReadOnlySpan<ulong> agreeing)
    {
        int blocks = agreeing.Length;
        for (int group = Groups - 2; group > 0; group--)
        {
            var own = groups.AsSpan(group * blocks, blocks);
            var fewer = groups.AsSpan((group - 1) * blocks, blocks);
            for (int block = 0; block < blocks; block++)
                own[block] = (own[block] & agreeing[block]) | fewer[block];
        }

        Bitsets.Intersect(groups.AsSpan(0, blocks), agreeing);
    }

    /// <summary>The words that are free at the target. <see cref="Allows"/> has the last say for each slot.</summary>
    private ulong[] FreeWords(int length)
    {
        if (freeByLength.TryGetValue(length, out ulong[]? known))
            return known;

        var slot = SlotAt(new Place(centre, IsAcross: true, length));
        ulong[] free = new ulong[slot.Words.Blocks];
        if (free.Length > 0)
            choice.Allowed(slot, free);

        int[] words = new int[Bitsets.Count(free)];
        Bitsets.List(free, words);
        Array.Clear(free);
        foreach (int word in words.AsSpan(0, choice.Sift(slot, words)))
            Bitsets.Add(free, word);
        freeByLength[length] = free;
        return free;
    }
}
