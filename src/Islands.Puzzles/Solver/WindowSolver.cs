using System.Numerics;
using System.Runtime.CompilerServices;
using Islands.Puzzles.Index;

namespace Islands.Puzzles.Solver;

/// <summary>
/// Fills some slots by backtracking, with the words around them fixed and the empty slots around them kept fillable.
/// It decides one crossing's letter at a time, so that words which differ only where nothing crosses them are never
/// tried apart. Once every crossing has its letter, a <see cref="WordPlacer"/> picks the words.
/// </summary>
internal sealed class WindowSolver
{
    /// <summary>Empty slots up to this many crossings away, the halo, are kept fillable without being filled.</summary>
    private const int HaloDepth = 2;

    /// <summary>A letter that stood in a cell before suits the words around it, so it is tried first.</summary>
    private const float FormerLetterFactor = 300;

    /// <summary>What choosing a crossing costs in <see cref="Steps"/>, whatever the number of slots.</summary>
    private const int StepsPerChoice = 100;

    /// <summary>What each slot adds to that.</summary>
    private const int StepsPerSlotCompared = 8;

    /// <summary>What weighing a slot's letters costs in steps, whatever the number of its words.</summary>
    private const int StepsPerWeighing = 40;

    /// <summary>What each word adds to that.</summary>
    private const int StepsPerWordWeighed = 3;

    private readonly SlotGrid grid;
    private readonly Random random;
    private readonly Propagator propagator;
    private readonly WordPlacer placer;
    private readonly Stack<Decision> decisions = [];

    /// <summary>The slots to fill, and after them the halo.</summary>
    private readonly List<Slot> open = [];
    private readonly HashSet<Slot> opened = [];
    private readonly float[] ownWeights = new float[Lexicon.MostLetters];
    private readonly float[] crossingWeights = new float[Lexicon.MostLetters];
    private List<float> failuresBefore = [];

    public WindowSolver(SlotGrid grid, Random random)
    {
        this.grid = grid;
        this.random = random;
        propagator = new Propagator(grid);
        placer = new WordPlacer(grid, propagator, random);
    }

    /// <inheritdoc cref="Propagator.Steps"/>
    public long Steps => propagator.Steps;

    /// <summary>The failures of the last solve by slot, those of the halo included.</summary>
    public IEnumerable<(Slot Slot, float Failures)> LastFailures =>
        open.Zip(failuresBefore, (slot, before) => (slot, slot.Failures - before));

    /// <param name="slots">The empty slots to fill.</param>
    /// <param name="failureLimit">The dead ends after which it gives up.</param>
    /// <param name="preference">How much a word is wanted, by its merit.</param>
    /// <param name="options">The words that it may take, and when to stop.</param>
    public WindowOutcome Solve(List<Slot> slots, long failureLimit, float[] preference, SolveOptions options)
    {
        OpenWithHalo(slots, options.Horizon ?? grid.Bounds);
        failuresBefore = open.ConvertAll(slot => slot.Failures);
        decisions.Clear();
        long failuresLeft = failureLimit;
        bool isConsistent = propagator.Open(open, new WordChoice(grid, options.AllowedWords));
        while (true)
        {
            while (!isConsistent)
            {
                failuresLeft--;
                if (failuresLeft < 0)
                    return WindowOutcome.GaveUp;
                if (decisions.Count == 0)
                    return WindowOutcome.Impossible;
                isConsistent = RuleOut(decisions.Pop());
            }

            if (options.MustStop())
                return WindowOutcome.GaveUp;

            if (MostUrgentCrossing(slots.Count) is { } crossing)
                isConsistent = Decide(crossing, BestLetter(crossing, preference));
            else if (placer.TryPlace(slots.Count, preference, options, ref failuresLeft))
                return WindowOutcome.Filled;
            else
                isConsistent = false;
        }
    }

    /// <summary>Gives a crossing one letter. False if that leaves a slot with no word.</summary>
    private bool Decide(Crossing crossing, ulong letter)
    {
        decisions.Push(new Decision(crossing, letter, propagator.Mark()));
        return propagator.Restrict(crossing.Slot, crossing.End, letter);
    }

    /// <summary>Takes a decision back and forbids its letter. False if that leaves a slot with no word.</summary>
    private bool RuleOut(Decision decision)
    {
        var (slot, end) = decision.Crossing;
        propagator.BackTo(decision.Mark);
        return propagator.Restrict(slot, end, propagator.LettersOf(end.Cell) & ~decision.Letter);
    }

    private void OpenWithHalo(List<Slot> slots, Area horizon)
    {
        open.Clear();
        open.AddRange(slots);
        opened.Clear();
        opened.UnionWith(slots);
        int ringStart = 0;
        for (int depth = 0; depth < HaloDepth; depth++)
        {
            int ringEnd = open.Count;
            for (int number = ringStart; number < ringEnd; number++)
                OpenCrossings(open[number], horizon);
            ringStart = ringEnd;
        }
    }

    private void OpenCrossings(Slot slot, Area horizon)
    {
        for (int i = 0; i < slot.Length; i++)
        {
            if (grid.Crossing(slot, i) is not { Word: null } other || other.Area.Intersect(horizon).Size == 0)
                continue;
            if (opened.Add(other))
                open.Add(other);
        }
    }

    /// <summary>The undecided crossing with the fewest letters left per past failure of its two slots.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Crossing? MostUrgentCrossing(int slotsToFill)
    {
        Crossing? urgent = null;
        float leastRoom = float.MaxValue;
        for (int number = 0; number < slotsToFill; number++)
        {
            ref readonly var slot = ref propagator[number];
            if (slot.Count == 1)
                continue;

            foreach (var end in propagator.EndsOf(number))
            {
                ulong letters = propagator.LettersOf(end.Cell);
                if (BitOperations.IsPow2(letters))
                    continue;

                float failures = 1 + slot.Slot.Failures + propagator[end.Other].Slot.Failures;
                float room = BitOperations.PopCount(letters) / failures;
                if (room < leastRoom)
                {
                    leastRoom = room;
                    urgent = new Crossing(number, end);
                }
            }
        }

        propagator.Steps += StepsPerChoice + StepsPerSlotCompared * slotsToFill;
        return urgent;
    }

    /// <summary>The bit of the letter that leaves the two slots the most, and the most wanted, word pairs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private ulong BestLetter(Crossing crossing, float[] preference)
    {
        var (number, end) = crossing;
        WeighLetters(number, end.Position, preference, ownWeights);
        WeighLetters(end.Other, end.OtherPosition, preference, crossingWeights);
        int former = grid.FormerLetters.GetValueOrDefault(propagator[number].Slot[end.Position], -1);
        int best = 0;
        float bestValue = -1;
        for (ulong rest = propagator.LettersOf(end.Cell); rest != 0; rest &= rest - 1)
        {
            int letter = BitOperations.TrailingZeroCount(rest);
            float noise = 1 + random.NextSingle();
            float bonus = letter == former ? FormerLetterFactor : 1;
            float value = ownWeights[letter] * crossingWeights[letter] * noise * bonus;
            if (value > bestValue)
            {
                best = letter;
                bestValue = value;
            }
        }

        return 1UL << best;
    }

    /// <summary>Adds up, for each letter at a position of a slot, how much its words there are wanted.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WeighLetters(int number, int position, float[] preference, float[] byLetter)
    {
        var words = propagator[number].Slot.Words;
        var candidates = propagator.Candidates(number);
        var column = words.Column(position);
        byte[] merits = words.Merits;
        Array.Clear(byLetter);
        foreach (int word in candidates)
            byLetter[column[word]] += preference[merits[word]];

        // Of a slot with many words only a sample is listed, which misses the rarer letters.
        if (candidates.Length < propagator[number].Count)
        {
            var shares = words.Shares(position);
            for (int letter = 0; letter < shares.Length; letter++)
                byLetter[letter] += shares[letter] * preference[merits[candidates[^1]]];
        }

        propagator.Steps += StepsPerWeighing + StepsPerWordWeighed * candidates.Length;
    }

    /// <summary>A crossing, seen from the open slot with this number.</summary>
    private readonly record struct Crossing(int Slot, Propagator.End End);

    /// <summary>A letter, as its bit, that a crossing was given, and the propagator's state before that.</summary>
    private readonly record struct Decision(Crossing Crossing, ulong Letter, (int, int) Mark);
}
