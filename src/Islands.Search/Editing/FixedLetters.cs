using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Pricing;

namespace Islands.Search.Editing;

/// <summary>
/// The letters of a region that cannot change: pinned letters and those of reserved words. They affect the annealer in
/// two ways. Each run costs more the fewer words agree with its fixed letters, so clue cells go where no word would
/// fit. And each cell that keeps a reserved word from having its slot costs the <see cref="MismatchCost"/>.
/// </summary>
/// <remarks>Cells are numbered as in the <see cref="PaddedLayout"/>. Costs are in hundredths of a point.</remarks>
internal sealed class FixedLetters
{
    /// <summary>The share of a run's open letters that are assumed to be crossed.</summary>
    private const double CrossedShare = 0.8;

    /// <summary>The points of the default rules for a unit of <see cref="ThemePlacementCost.Difficulty"/>.</summary>
    private const double PointsPerDifficulty = 50;

    /// <summary>The cap on the cost of one run, in points of the default rules.</summary>
    private const double MostPointsPerRun = 1300;

    /// <summary>Added to both word counts of a share, so that the share and its logarithm are always finite.</summary>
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

    /// <summary>By cell, how many reserved words end just before it or start just after it.</summary>
    private readonly byte[] wordEnds;

    /// <summary>The ratings computed so far, by a hash of the run's length and fixed letters.</summary>
    private readonly Dictionary<ulong, RunRating> ratingCache = [];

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

        foreach (var slot in grid.Reserved)
            Add(slot);
    }

    [Flags]
    private enum Owners : byte
    {
        None = 0,
        AcrossWord = 1,
        DownWord = 2,
        Pin = 4,
    }

    /// <summary>The cost of each cell that keeps a reserved word from having its slot.</summary>
    public int MismatchCost { get; set; }

    public bool HasLetter(int cell) => letterCodes[cell] != NoLetter;

    /// <summary>Whether a reserved word runs through the cell in the given direction.</summary>
    public bool IsReserved(int cell, bool isAcross) => (owners[cell] & WordOwner(isAcross)) != Owners.None;

    /// <summary>Whether a cell must stay as it is, because it has a fixed letter or ends a reserved word.</summary>
    public bool MustKeep(int cell) => owners[cell] != Owners.None || wordEnds[cell] != 0;

    /// <summary>Fixes the letters of the reserved word in a slot.</summary>
    public void Add(Slot slot)
    {
        int step = slot.IsAcross ? 1 : padded.Stride;
        Add(new WordPlacement(WordId.In(slot), padded.CellAt(slot.Start), step));
    }

    public void Add(WordPlacement placement)
    {
        ToggleLetters(placement);
        wordEnds[placement.CellBefore]++;
        wordEnds[placement.CellAfter]++;
    }

    public void Remove(WordPlacement placement)
    {
        ToggleLetters(placement);
        wordEnds[placement.CellBefore]--;
        wordEnds[placement.CellAfter]--;
    }

    /// <summary>What a word would add to the cost of the runs. Null if fixed letters are in its way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? CostOfAdding(WordPlacement placement, Pattern pattern)
    {
        if (HasLetter(placement.CellBefore) || HasLetter(placement.CellAfter))
            return null;

        var word = placement.Word;
        var words = grid.Lexicon[word.Length];
        int crossingRunsCost = 0;
        for (int i = 0; i < word.Length; i++)
        {
            int cell = placement.CellOfLetter(i);
            if (wordEnds[cell] > 0 || IsReserved(cell, placement.IsAcross))
                return null;

            byte code = CodeOf(words.Letter(word.Number, i));
            if (!HasLetter(cell))
                crossingRunsCost += CostOfFixing(cell, code, pattern.Reaches[cell], inAcrossRun: !placement.IsAcross);
            else if (letterCodes[cell] != code)
                return null;
        }

        // The word's own run needs no other word any more, so its cost goes away.
        return crossingRunsCost - RateRun(placement.Start, placement.Step, word.Length).Cost;
    }

    /// <summary>Of the words of a run's length, the share that agrees with its fixed letters.</summary>
    public float ShareAgreeing(int start, int step, int length) => RateRun(start, step, length).ShareAgreeing;

    /// <summary>How much more a cell costs as a clue cell than as a letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int ClueOverLetter(int cell, Reach reach)
    {
        int acrossCost = CostOfSplitting(cell, 1, reach.Left, reach.Right);
        int downCost = CostOfSplitting(cell, padded.Stride, reach.Up, reach.Down);

        // A clue cell is a mismatch on a fixed letter. A letter is a mismatch for each word that should end here.
        int mismatchesAsClue = owners[cell] == Owners.None ? 0 : 1;
        int mismatchesAsLetter = wordEnds[cell];
        return acrossCost + downCost + MismatchCost * (mismatchesAsClue - mismatchesAsLetter);
    }

    private static byte CodeOf(int letter) => (byte)(letter + 1);

    private static Owners WordOwner(bool isAcross) => isAcross ? Owners.AcrossWord : Owners.DownWord;

    /// <summary>Adds a word to the owners of its cells, or removes it. A letter stays while it has an owner.</summary>
    private void ToggleLetters(WordPlacement placement)
    {
        var word = placement.Word;
        var words = grid.Lexicon[word.Length];
        for (int i = 0; i < word.Length; i++)
        {
            int cell = placement.CellOfLetter(i);
            owners[cell] ^= WordOwner(placement.IsAcross);
            letterCodes[cell] = owners[cell] == Owners.None ? NoLetter : CodeOf(words.Letter(word.Number, i));
        }
    }

    /// <summary>What fixing a letter in an open cell would add to the cost of one run through that cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CostOfFixing(int cell, byte code, Reach reach, bool inAcrossRun)
    {
        int step = inAcrossRun ? 1 : padded.Stride;
        int lettersBefore = inAcrossRun ? reach.Left : reach.Up;
        int lettersAfter = inAcrossRun ? reach.Right : reach.Down;
        int start = cell - lettersBefore * step;
        int length = lettersBefore + 1 + lettersAfter;

        int costWithout = RateRun(start, step, length).Cost;
        letterCodes[cell] = code;
        int costWith = RateRun(start, step, length).Cost;
        letterCodes[cell] = NoLetter;
        return costWith - costWithout;
    }

    /// <summary>What the two runs on either side of a clue cell cost, minus the one run through a letter.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int CostOfSplitting(int cell, int step, int lettersBefore, int lettersAfter)
    {
        int start = cell - lettersBefore * step;
        int splitCost = RateRun(start, step, lettersBefore).Cost + RateRun(cell + step, step, lettersAfter).Cost;
        int joinedCost = RateRun(start, step, lettersBefore + 1 + lettersAfter).Cost;
        return splitCost - joinedCost;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private RunRating RateRun(int start, int step, int length)
    {
        ulong hash = (ulong)length;
        int combinedCodes = NoLetter;
        var combinedOwners = Owners.None;
        for (int i = 0; i < length; i++)
        {
            int cell = start + i * step;
            hash = hash * HashMultiplier + letterCodes[cell];
            combinedCodes |= letterCodes[cell];
            combinedOwners |= owners[cell];
        }

        bool hasNothingFixed = combinedCodes == NoLetter && combinedOwners == Owners.None;
        bool holdsReservedWord = (combinedOwners & WordOwner(isAcross: step == 1)) != Owners.None;
        if (hasNothingFixed || length < WordDemand.ShortestSlot || holdsReservedWord)
            return new RunRating(ShareAgreeing: 1, Cost: 0);

        ref var rating = ref CollectionsMarshal.GetValueRefOrAddDefault(ratingCache, hash, out bool isCached);
        if (!isCached)
            rating = ComputeRating(start, step, grid.Lexicon[length]);
        return rating;
    }

    /// <summary>Counts the words that agree with a run, and charges for the difficulty that its letters add.</summary>
    private RunRating ComputeRating(int start, int step, WordsOfLength words)
    {
        int?[] requiredLetters = new int?[words.Length];
        int openCells = 0;
        for (int i = 0; i < words.Length; i++)
        {
            int cell = start + i * step;
            if (HasLetter(cell))
                requiredLetters[i] = letterCodes[cell] - 1;
            else
                openCells++;
        }

        double allWords = words.CountAllowed(allowedWords);
        double agreeingWords = words.EstimateMatches(requiredLetters, allowedWords);
        double shareAgreeing = (agreeingWords + WordCountPadding) / (allWords + WordCountPadding);

        // A run pays half of each crossing, and the crossing run pays the other half.
        double costPerOpenCell = CrossedShare * grid.Lexicon.Crossings.Typical / 2;
        double difficultyWithLetters = ThemePlacementCost.Difficulty(agreeingWords, costPerOpenCell * openCells);
        double difficultyWithoutLetters = ThemePlacementCost.Difficulty(allWords, costPerOpenCell * words.Length);
        double addedDifficulty = difficultyWithLetters - difficultyWithoutLetters;
        double points = Math.Clamp(PointsPerDifficulty * addedDifficulty, 0, MostPointsPerRun);
        return new RunRating((float)shareAgreeing, (int)(padded.Penalties.Scale * points));
    }

    /// <summary>What a run's fixed letters do to it: the share of the words that they leave, and their cost.</summary>
    private readonly record struct RunRating(float ShareAgreeing, int Cost);
}
