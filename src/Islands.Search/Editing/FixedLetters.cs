using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Pricing;

namespace Islands.Search.Editing;

/// <summary>
/// The letters of a region that the solver cannot change: pinned letters and those of theme words. They correct the
/// <see cref="WordPrices"/> in an anneal. A run that they cross costs more the fewer words agree with them, so clue
/// cells go where no word would fit. The cells of a fixed word, and the two at its ends, are too expensive to flip.
/// </summary>
/// <remarks>Cells are numbered as in the <see cref="PaddedLayout"/>. Costs are in hundredths of a point.</remarks>
internal sealed class FixedLetters
{
    /// <summary>The share of a run's open letters that are assumed to be crossed.</summary>
    private const double CrossedShare = 0.8;

    /// <summary>
    /// However low the prices are, a unit of <see cref="ThemePlacementCost.Difficulty"/> costs this many points of the
    /// default rules. A run with hardly any words does not fill, even where the list is ample.
    /// </summary>
    private const double LeastPointsPerDifficulty = 40;

    /// <summary>The cost of flipping a cell that must stay. No gain of a move comes near it.</summary>
    private const long Prohibitive = 1L << 44;

    /// <summary>Added to a count of words, so that its logarithm is always finite.</summary>
    private const double WordCountPadding = 0.01;

    /// <summary>2⁶⁴ divided by the golden ratio, a usual multiplier for spreading hashes over 64 bits.</summary>
    private const ulong HashMultiplier = 0x9E3779B97F4A7C15;

    /// <summary>The code of a cell whose letter is not fixed.</summary>
    private const byte NoLetter = 0;

    private readonly PaddedLayout padded;
    private readonly SlotGrid grid;
    private readonly AllowedWords allowedWords;

    /// <summary>By cell, the number of its fixed letter plus 1, or <see cref="NoLetter"/>.</summary>
    private readonly byte[] letterCodes;

    /// <summary>By cell, what fixes its letter.</summary>
    private readonly Owners[] owners;

    /// <summary>By cell, how many fixed words end just before it or start just after it.</summary>
    private readonly byte[] wordEnds;

    private readonly List<WordPlacement> words = [];

    /// <summary>The ratings computed so far, by a hash of the run's length and fixed letters.</summary>
    private readonly Dictionary<ulong, RunRating> ratingCache = [];

    private float costPerChoice;
    private float costPerDifficulty;

    public FixedLetters(PaddedLayout padded, SlotGrid grid, AllowedWords allowedWords)
    {
        this.padded = padded;
        this.grid = grid;
        this.allowedWords = allowedWords;
        letterCodes = new byte[padded.Size];
        owners = new Owners[padded.Size];
        wordEnds = new byte[padded.Size];

        foreach (var (at, letter) in grid.Pins)
        {
            int cell = padded.CellAt(at);
            letterCodes[cell] = CodeOf(letter);
            owners[cell] = Owners.Pin;
        }

        FollowPage();
    }

    [Flags]
    private enum Owners : byte
    {
        None = 0,
        AcrossWord = 1,
        DownWord = 2,
        Pin = 4,
    }

    /// <summary>The fixed words, in no order.</summary>
    public IReadOnlyList<WordPlacement> Words => words;

    /// <summary>Sets the <see cref="WordPrices.Weight"/> under which the next anneal runs.</summary>
    public void SetWeight(double weight)
    {
        costPerChoice = (float)(Tally.PerPoint * weight);
        costPerDifficulty = Math.Max(costPerChoice, (float)(padded.Penalties.Scale * LeastPointsPerDifficulty));
    }

    public bool HasLetter(int cell) => letterCodes[cell] != NoLetter;

    /// <summary>Whether a fixed word runs through the cell in the given direction.</summary>
    public bool IsInWord(int cell, bool isAcross) => (owners[cell] & WordOwner(isAcross)) != Owners.None;

    /// <summary>Whether a cell must stay as it is, because it has a fixed letter or ends a fixed word.</summary>
    public bool MustKeep(int cell) => owners[cell] != Owners.None || wordEnds[cell] != 0;

    /// <summary>Fixes the words that are fixed on the page, and no others.</summary>
    public void FollowPage()
    {
        var slots = grid.SlotsIn(grid.Bounds).Where(slot => slot is { Word: not null, IsFixed: true });
        SetWords([.. slots.Select(slot => WordPlacement.Of(slot, padded))]);
    }

    public void SetWords(ReadOnlySpan<WordPlacement> placements)
    {
        while (words.Count > 0)
            Remove(words[^1]);
        foreach (var placement in placements)
            Add(placement);
    }

    public void Add(WordPlacement placement)
    {
        words.Add(placement);
        ToggleLetters(placement);
        wordEnds[placement.CellBefore]++;
        wordEnds[placement.CellAfter]++;
    }

    public void Remove(WordPlacement placement)
    {
        words.RemoveAt(words.LastIndexOf(placement));
        ToggleLetters(placement);
        wordEnds[placement.CellBefore]--;
        wordEnds[placement.CellAfter]--;
    }

    /// <summary>Whether no fixed letter is in a word's way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Admits(WordPlacement placement)
    {
        if (HasLetter(placement.CellBefore) || HasLetter(placement.CellAfter))
            return false;

        var (length, number) = placement.Word;
        var ofLength = grid.Lexicon[length];
        for (int i = 0; i < length; i++)
        {
            int cell = placement.CellOfLetter(i);
            if (wordEnds[cell] > 0 || IsInWord(cell, placement.IsAcross))
                return false;
            if (HasLetter(cell) && letterCodes[cell] != CodeOf(ofLength.Letter(number, i)))
                return false;
        }

        return true;
    }

    /// <summary>What a word that is admitted to a run of its length would add to the cost of the runs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long CostOfAdding(WordPlacement placement, Pattern pattern)
    {
        var (length, number) = placement.Word;
        var ofLength = grid.Lexicon[length];

        // The word's own run needs no other word any more, so its cost goes away.
        long cost = -CostOfRun(placement.Start, placement.Step, length);
        for (int i = 0; i < length; i++)
        {
            int cell = placement.CellOfLetter(i);
            if (!HasLetter(cell))
            {
                byte code = CodeOf(ofLength.Letter(number, i));
                cost += CostOfFixing(cell, code, pattern.Reaches[cell], inAcrossRun: !placement.IsAcross);
            }
            else
            {
                // The prices have charged for a crossing here, which is now certain to agree.
                cost -= (long)(costPerChoice * grid.Lexicon.Crossings.Typical);
            }
        }

        return cost;
    }

    /// <summary>The choices that a run loses by its fixed letters: minus the logarithm of the share left.</summary>
    public float ChoicesLost(int start, int step, int length) => RateRun(start, step, length).ChoicesLost;

    /// <summary>How much more a cell costs as a clue cell than as a letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public long ClueOverLetter(int cell, Reach reach)
    {
        if (MustKeep(cell))
            return HasLetter(cell) ? Prohibitive : -Prohibitive;
        return CostOfSplitting(cell, 1, reach.Left, reach.Right)
            + CostOfSplitting(cell, padded.Stride, reach.Up, reach.Down);
    }

    private static byte CodeOf(int letter) => (byte)(letter + 1);

    private static Owners WordOwner(bool isAcross) => isAcross ? Owners.AcrossWord : Owners.DownWord;

    /// <summary>Adds a word to the owners of its cells, or removes it. A letter stays while it has an owner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ToggleLetters(WordPlacement placement)
    {
        var (length, number) = placement.Word;
        var ofLength = grid.Lexicon[length];
        for (int i = 0; i < length; i++)
        {
            int cell = placement.CellOfLetter(i);
            owners[cell] ^= WordOwner(placement.IsAcross);
            letterCodes[cell] = owners[cell] == Owners.None ? NoLetter : CodeOf(ofLength.Letter(number, i));
        }
    }

    /// <summary>What fixing a letter in an open cell would add to the cost of one run through that cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long CostOfFixing(int cell, byte code, Reach reach, bool inAcrossRun)
    {
        int step = inAcrossRun ? 1 : padded.Stride;
        int lettersBefore = inAcrossRun ? reach.Left : reach.Up;
        int lettersAfter = inAcrossRun ? reach.Right : reach.Down;
        int start = cell - lettersBefore * step;
        int length = lettersBefore + 1 + lettersAfter;

        long costWithout = CostOfRun(start, step, length);
        letterCodes[cell] = code;
        long costWith = CostOfRun(start, step, length);
        letterCodes[cell] = NoLetter;
        return costWith - costWithout;
    }

    /// <summary>What the two runs on either side of a clue cell cost, minus the one run through a letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long CostOfSplitting(int cell, int step, int lettersBefore, int lettersAfter)
    {
        int start = cell - lettersBefore * step;
        long splitCost = CostOfRun(start, step, lettersBefore) + CostOfRun(cell + step, step, lettersAfter);
        return splitCost - CostOfRun(start, step, lettersBefore + 1 + lettersAfter);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long CostOfRun(int start, int step, int length)
    {
        var rating = RateRun(start, step, length);
        return (long)(costPerChoice * rating.FillsLost + costPerDifficulty * rating.AddedDifficulty);
    }

    /// <summary>For a run that is not itself a fixed word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private RunRating RateRun(int start, int step, int length)
    {
        ulong hash = (ulong)length;
        int combinedCodes = NoLetter;
        for (int i = 0; i < length; i++)
        {
            byte code = letterCodes[start + i * step];
            hash = hash * HashMultiplier + code;
            combinedCodes |= code;
        }

        if (combinedCodes == NoLetter || length < WordDemand.ShortestSlot)
            return default;

        ref var rating = ref CollectionsMarshal.GetValueRefOrAddDefault(ratingCache, hash, out bool isCached);
        if (!isCached)
            rating = ComputeRating(start, step, grid.Lexicon[length]);
        return rating;
    }

    /// <summary>Counts the words that agree with a run's fixed letters.</summary>
    private RunRating ComputeRating(int start, int step, WordsOfLength ofLength)
    {
        Span<int?> requiredLetters = stackalloc int?[ofLength.Length];
        int fixedCells = 0;
        for (int i = 0; i < ofLength.Length; i++)
        {
            int cell = start + i * step;
            requiredLetters[i] = HasLetter(cell) ? letterCodes[cell] - 1 : null;
            fixedCells += HasLetter(cell) ? 1 : 0;
        }

        double allWords = ofLength.CountAllowed(allowedWords);
        double agreeingWords = ofLength.EstimateMatches(requiredLetters, allowedWords);
        double choicesLost = Math.Log((allWords + WordCountPadding) / (agreeingWords + WordCountPadding));
        double crossingCost = grid.Lexicon.Crossings.Typical;

        // A run pays half of each crossing, and the crossing run pays the other half.
        double costPerOpenCell = CrossedShare * crossingCost / 2;
        int openCells = ofLength.Length - fixedCells;
        double difficultyWithLetters = ThemePlacementCost.Difficulty(agreeingWords, costPerOpenCell * openCells);
        double difficultyWithout = ThemePlacementCost.Difficulty(allWords, costPerOpenCell * ofLength.Length);
        return new RunRating(
            (float)choicesLost,
            FillsLost: (float)(choicesLost - fixedCells * crossingCost),
            AddedDifficulty: (float)Math.Max(0, difficultyWithLetters - difficultyWithout));
    }

    /// <summary>What a run's fixed letters do to it.</summary>
    /// <param name="ChoicesLost">Minus the logarithm of the share of its words that agree with them.</param>
    /// <param name="FillsLost">That, less what the prices have charged for typical crossings in their cells.</param>
    /// <param name="AddedDifficulty">What they add to its <see cref="ThemePlacementCost.Difficulty"/>.</param>
    private readonly record struct RunRating(float ChoicesLost, float FillsLost, float AddedDifficulty);
}
