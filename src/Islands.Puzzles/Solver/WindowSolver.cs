using System.Numerics;
using System.Runtime.CompilerServices;
using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>
/// Fills some slots by backtracking, with the words around them fixed and the empty slots around them kept fillable. It decides
/// one crossing's letter at a time, so that words which differ only where nothing crosses them are never tried apart.
/// </summary>
internal sealed class WindowSolver(SlotGrid grid, Random random, Func<bool> mustStop)
{
    /// <summary>Empty slots up to this many crossings away are kept arc consistent.</summary>
    private const int HaloDepth = 2;

    /// <summary>
    /// A letter that stood in a cell before is known to suit the words around it, so it is nearly always tried first.
    /// </summary>
    private const float FormerLetterFactor = 300;

    private readonly Propagator propagator = new(grid);
    private readonly Stack<(int Slot, Propagator.End End, ulong Letter, (int, int) Mark)> decisions = [];
    private readonly List<Slot> open = [];
    private readonly HashSet<Slot> opened = [];
    private readonly float[] mine = new float[Lexicon.MostLetters], theirs = new float[Lexicon.MostLetters];
    private List<float> failuresBefore = [];
    private int wanted;
    private long failuresLeft;
    private float[] byMerit = [];

    /// <summary>Only empty slots with a cell in here are kept fillable.</summary>
    public Area Horizon { get; set; } = grid.Bounds;

    /// <summary>Whether a slot gets its former word back wherever that fits.</summary>
    public bool IsSparing { get; set; }

    public long Steps => propagator.Steps;

    /// <summary>The failures of the last solve by slot, those of the halo included.</summary>
    public IEnumerable<(Slot Slot, float Failures)> Blame =>
        open.Zip(failuresBefore, (slot, before) => (slot, slot.Failures - before));

    /// <summary><paramref name="preference"/> says how much a word is wanted, by its merit.</summary>
    public WindowOutcome Solve(List<Slot> slots, long mostFailures, float[] preference)
    {
        (wanted, failuresLeft, byMerit) = (slots.Count, mostFailures, preference);
        OpenWithHalo(slots);
        failuresBefore = open.ConvertAll(slot => slot.Failures);
        decisions.Clear();
        for (bool isConsistent = propagator.Open(open); ;)
        {
            while (!isConsistent)
            {
                if (--failuresLeft < 0)
                    return WindowOutcome.GaveUp;
                if (!decisions.TryPop(out var last))
                    return WindowOutcome.Impossible;
                propagator.BackTo(last.Mark);
                isConsistent = propagator.Restrict(last.Slot, last.End, propagator.LettersOf(last.End.Cell) & ~last.Letter);
            }

            if (mustStop())
                return WindowOutcome.GaveUp;
            if (MostUrgent() is var (number, end))
            {
                ulong letter = BestLetter(number, end);
                decisions.Push((number, end, letter, propagator.Mark()));
                isConsistent = propagator.Restrict(number, end, letter);
            }
            else if (isConsistent = PlaceWords([.. Enumerable.Range(0, wanted).OrderBy(slot => propagator[slot].Count)]))
            {
                return WindowOutcome.Filled;
            }
        }
    }

    private void OpenWithHalo(List<Slot> slots)
    {
        open.Clear();
        open.AddRange(slots);
        opened.Clear();
        opened.UnionWith(slots);
        for (int depth = 0, next = 0; depth < HaloDepth; depth++)
        {
            for (int end = open.Count; next < end; next++)
            {
                for (int i = 0; i < open[next].Length; i++)
                {
                    if (grid.Crossing(open[next], i) is { Word: null } other && other.Area.Intersect(Horizon).Size > 0
                        && opened.Add(other))
                    {
                        open.Add(other);
                    }
                }
            }
        }
    }

    /// <summary>The undecided crossing with the fewest letters left per past failure of its two slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int Slot, Propagator.End End)? MostUrgent()
    {
        (int, Propagator.End)? urgent = null;
        float least = float.MaxValue;
        for (int number = 0; number < wanted; number++)
        {
            ref readonly var slot = ref propagator[number];
            if (slot.Count == 1)
                continue;
            foreach (var end in propagator.EndsOf(number))
            {
                ulong letters = propagator.LettersOf(end.Cell);
                if (BitOperations.IsPow2(letters))
                    continue;
                float room = BitOperations.PopCount(letters) / (1 + slot.Slot.Failures + propagator[end.Other].Slot.Failures);
                if (room < least)
                    (least, urgent) = (room, (number, end));
            }
        }

        propagator.Steps += 100 + 8 * wanted;
        return urgent;
    }

    /// <summary>The letter that leaves the two slots the most, and the most wanted, pairs of words.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong BestLetter(int number, Propagator.End end)
    {
        Weigh(number, end.Position, mine);
        Weigh(end.Other, end.OtherPosition, theirs);
        int former = grid.Former.GetValueOrDefault(propagator[number].Slot[end.Position], -1);
        var (best, bestValue) = (0, -1f);
        for (ulong rest = propagator.LettersOf(end.Cell); rest != 0; rest &= rest - 1)
        {
            int letter = BitOperations.TrailingZeroCount(rest);
            float value = mine[letter] * theirs[letter] * (1 + random.NextSingle()) * (letter == former ? FormerLetterFactor : 1);
            if (value > bestValue)
                (best, bestValue) = (letter, value);
        }

        return 1UL << best;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Weigh(int number, int position, float[] byLetter)
    {
        var words = propagator[number].Slot.Words;
        var candidates = propagator.Candidates(number);
        var column = words.Column(position);
        byte[] merits = words.Merits;
        Array.Clear(byLetter);
        foreach (int word in candidates)
            byLetter[column[word]] += byMerit[merits[word]];

        // A sample misses the rarer letters.
        var shares = candidates.Length < propagator[number].Count ? words.Shares(position) : [];
        for (int letter = 0; letter < shares.Length; letter++)
            byLetter[letter] += shares[letter] * byMerit[merits[candidates[^1]]];
        propagator.Steps += 40 + 3 * candidates.Length;
    }

    /// <summary>With every crossing decided, gives each slot its most wanted word, no two the same.</summary>
    private bool PlaceWords(ReadOnlySpan<int> numbers)
    {
        int first = grid.Mark;
        List<List<int>> untried = [];
        for (int placed = 0; placed < numbers.Length;)
        {
            var slot = propagator[numbers[placed]].Slot;
            if (untried.Count == placed)
                untried.Add([.. propagator.Candidates(numbers[placed])]);
            if (TakeBest(slot, untried[placed]) is { } word)
            {
                grid.Fill(slot, word);
                placed++;
                continue;
            }

            // Nearly always, it is an earlier word of the same length that is in the way.
            slot.Failures++;
            do
                untried.RemoveAt(placed--);
            while (placed >= 0 && (propagator[numbers[placed]].Slot.Length != slot.Length || untried[placed].Count == 0));
            if (placed < 0 || --failuresLeft < 0)
            {
                grid.Undo(first);
                return false;
            }

            grid.Undo(first + placed);
        }

        return true;
    }

    private int? TakeBest(Slot slot, List<int> words)
    {
        for (; words.Count > 0; propagator.Steps += 100 + 4 * words.Count)
        {
            var (best, bestValue) = (0, -1f);
            for (int i = 0; i < words.Count; i++)
            {
                float value = IsSparing && grid.WasIn(slot, words[i])
                    ? float.MaxValue
                    : byMerit[slot.Words.Merits[words[i]]] * (1 + 3 * random.NextSingle());
                if (value > bestValue)
                    (best, bestValue) = (i, value);
            }

            int word = words[best];
            words.RemoveAt(best);
            if (grid.Choice.Allows(slot, word))
                return word;
        }

        return null;
    }
}
