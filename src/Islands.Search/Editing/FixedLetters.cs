using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;
using Islands.Search.Annealing;

namespace Islands.Search.Editing;

/// <summary>
/// The letters of a region that cannot change: those of reserved words and pinned ones. It prices each run by the words that
/// agree with them, so that the annealer puts clue cells where no word would fit, and it draws the pattern to the words' slots.
/// </summary>
internal sealed class FixedLetters
{
    /// <summary>The share of a run's other letters that are taken to be crossed.</summary>
    private const double Crossed = 0.8;

    /// <summary>The points for a unit of <see cref="ThemePlacementCost.Strain"/>, and the most for one run.</summary>
    private const double Points = 50, MostPoints = 1300;

    private const byte InAcross = 1, InDown = 2, Pinned = 4;

    private readonly PaddedLayout padded;
    private readonly SlotGrid grid;
    private readonly AllowedWords allowedWords;

    /// <summary>By cell: a letter's number plus 1, what fixes it, and how many words end before it or start after it.</summary>
    private readonly byte[] letters, owners, ends;
    private readonly Dictionary<ulong, (float Share, int Cost)> known = [];

    public FixedLetters(PaddedLayout padded, SlotGrid grid, AllowedWords allowedWords)
    {
        (this.padded, this.grid, this.allowedWords) = (padded, grid, allowedWords);
        (letters, owners, ends) = (new byte[padded.Size], new byte[padded.Size], new byte[padded.Size]);
        foreach (var (at, letter) in grid.Pins)
            (letters[padded.CellAt(at)], owners[padded.CellAt(at)]) = ((byte)(letter + 1), Pinned);
        foreach (var slot in grid.Reserved)
            Add(slot);
    }

    /// <summary>The cost of each cell that keeps a word from having its slot.</summary>
    public int Pull { get; set; }

    public bool Has(int cell) => letters[cell] != 0;

    public bool IsReserved(int cell, bool isAcross) => (owners[cell] & (isAcross ? InAcross : InDown)) != 0;

    /// <summary>Whether a reserved word needs the cell as it is.</summary>
    public bool Holds(int cell) => owners[cell] + ends[cell] != 0;

    public void Add(Slot slot) =>
        Add(new Placement(ThemeWord.In(slot), padded.CellAt(slot.Start), slot.IsAcross ? 1 : padded.Stride));

    public void Add(Placement place) => Toggle(place, 1);

    public void Remove(Placement place) => Toggle(place, -1);

    /// <summary>The cells that are not as a word needs them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Mismatches(Placement place, Pattern pattern)
    {
        int count = (pattern.IsLetter(place.Start - place.Step) ? 1 : 0) + (pattern.IsLetter(place.End) ? 1 : 0);
        for (int cell = place.Start; cell < place.End; cell += place.Step)
            count += pattern.IsLetter(cell) ? 0 : 1;
        return count;
    }

    /// <summary>What a word's letters would add to the runs that cross it. Null if fixed letters are in its way.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int? CostOfAdding(Placement place, Pattern pattern)
    {
        if (Has(place.Start - place.Step) || Has(place.End))
            return null;
        var (words, aside, cost) = (grid.Lexicon[place.Word.Length], padded.Stride + 1 - place.Step, 0);
        for (int i = 0, cell = place.Start; cell < place.End; i++, cell += place.Step)
        {
            byte letter = (byte)(words.Letter(place.Word.Number, i) + 1);
            if (ends[cell] > 0 || IsReserved(cell, place.Step == 1) || (Has(cell) && letters[cell] != letter))
                return null;
            if (Has(cell))
                continue;
            var reach = pattern.Reaches[cell];
            var (before, after) = aside == 1 ? (reach.Left, reach.Right) : (reach.Up, reach.Down);
            cost -= Of(cell - before * aside, aside, before + after + 1).Cost;
            letters[cell] = letter;
            cost += Of(cell - before * aside, aside, before + after + 1).Cost;
            letters[cell] = 0;
        }

        return cost - Of(place.Start, place.Step, place.Word.Length).Cost;
    }

    /// <summary>The share of the words of a run's length that agree with it.</summary>
    public float ShareAgreeing(int start, int step, int length) => Of(start, step, length).Share;

    /// <summary>What a clue in a cell costs over a letter, in hundredths of a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int ClueOverLetter(int cell, Reach reach)
    {
        int Along(int step, int before, int after) =>
            Of(cell - before * step, step, before).Cost + Of(cell + step, step, after).Cost
                - Of(cell - before * step, step, before + after + 1).Cost;
        return Along(1, reach.Left, reach.Right) + Along(padded.Stride, reach.Up, reach.Down)
            + Pull * (Math.Sign(owners[cell]) - ends[cell]);
    }

    private void Toggle(Placement place, int sign)
    {
        for (int i = 0, cell = place.Start; cell < place.End; i++, cell += place.Step)
        {
            owners[cell] ^= place.Step == 1 ? InAcross : InDown;
            letters[cell] = (byte)(owners[cell] == 0 ? 0 : grid.Lexicon[place.Word.Length].Letter(place.Word.Number, i) + 1);
        }

        ends[place.Start - place.Step] += (byte)sign;
        ends[place.End] += (byte)sign;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (float Share, int Cost) Of(int start, int step, int length)
    {
        var (key, fixers) = ((ulong)length, 0);
        for (int i = 0, cell = start; i < length; i++, cell += step)
            (key, fixers) = (key * 0x9E3779B97F4A7C15 + letters[cell], fixers | (letters[cell] << 8) | owners[cell]);
        if (fixers == 0 || length < 2 || (fixers & (step == 1 ? InAcross : InDown)) != 0)
            return (1, 0);
        ref var entry = ref CollectionsMarshal.GetValueRefOrAddDefault(known, key, out bool isKnown);
        return isKnown ? entry : entry = Count(start, step, grid.Lexicon[length]);
    }

    private (float, int) Count(int start, int step, WordsOfLength words)
    {
        int?[] pattern = [.. Enumerable.Range(0, words.Length)
            .Select(i => Has(start + i * step) ? letters[start + i * step] - 1 : (int?)null)];
        double all = words.CountUnder(allowedWords), count = words.CountAgreeing(pattern, allowedWords);
        double crossing = Crossed * grid.Lexicon.Crossings.Typical / 2;
        double strain = ThemePlacementCost.Strain(count, crossing * pattern.Count(letter => letter is null))
            - ThemePlacementCost.Strain(all, crossing * words.Length);
        return ((float)((count + 0.01) / (all + 0.01)),
            (int)(padded.Penalties.Scale * Math.Clamp(Points * strain, 0, MostPoints)));
    }

    /// <summary>A word at a cell of the padded layout, with the step from each of its letters to the next.</summary>
    internal readonly record struct Placement(ThemeWord Word, int Start, int Step)
    {
        /// <summary>The cell after its last.</summary>
        public int End => Start + Word.Length * Step;
    }
}
