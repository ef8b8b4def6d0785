using System.Diagnostics;
using Islands.Puzzles.Filling;

namespace Islands.Puzzles;

/// <summary>Puts a different word in every slot of a valid mask, window by window. It never changes the mask.</summary>
public sealed class Filler
{
    private const int FaultsNamed = 5, FirstAttempts = 8;

    private readonly Grid mask;
    private readonly WordList list;
    private readonly Lexicon lexicon;
    private readonly Random random;

    // A seeded Random keeps its sequence from one .NET release to the next.
    public Filler(Grid mask, WordList list, int seed) =>
        (this.mask, this.list, lexicon, random) = (mask, list, list.Lexicon, new Random(seed));

    /// <summary>Lets an answer recur where its uses are at least this many rows or this many columns apart.</summary>
    public int? RepeatDistance { get; init => field = WordList.CheckedDistance(value); }

    /// <param name="time">When to give up.</param>
    /// <param name="progress">Hears the share of slots that are filled, now and then.</param>
    /// <param name="cancellation">Gives up early.</param>
    public FillResult Fill(TimeSpan time, Action<double>? progress = null, CancellationToken cancellation = default)
    {
        var scarce = Scarce(wordsPerSlot: 1);
        if (scarce.Count > 0)
            return new FillResult(null, "the lists have too few words of some lengths", scarce);

        var grid = new SlotGrid(mask.Width, mask.Height, lexicon, RepeatDistance);
        foreach (var word in mask.Words())
            grid.Add(word.Start, word.Arrow.IsAcross, word.Length);
        var clock = Stopwatch.StartNew();
        bool MustStop() => clock.Elapsed >= time || cancellation.IsCancellationRequested;
        var filler = new WindowFiller(grid, random, MustStop);
        void Report() => progress?.Invoke(1 - grid.Empty / Math.Max(1.0, grid.Count));
        foreach (var window in WindowFiller.WindowsOf(mask.Bounds))
        {
            grid.Commit();
            var outcome = WindowOutcome.GaveUp;

            // Circles that only grow would tear up more than can be filled again, so they start over with a deeper search.
            for (int round = 0; outcome == WindowOutcome.GaveUp && (round == 0 || !MustStop()); round++)
            {
                grid.Undo();
                filler.Depth = Math.Pow(2, Math.Min(round, 30));
                outcome = filler.Fill(grid.EmptyIn(window), FirstAttempts + round, Report);
            }

            if (outcome == WindowOutcome.Impossible)
                return Failure(grid, "no fill exists with these words");
            if (outcome == WindowOutcome.GaveUp)
                return Failure(grid, cancellation.IsCancellationRequested ? "the search was interrupted" : "time ran out");
            Report();
        }

        return new FillResult(list.PuzzleOf(mask, PageLetters.Of(grid)), "", []);
    }

    /// <summary>The lengths with fewer words than so many for each slot. With repeats, one word may serve many slots.</summary>
    private List<string> Scarce(int wordsPerSlot) =>
    [
        .. mask.Words().CountBy(word => word.Length).OrderBy(slots => slots.Key)
            .Where(slots => lexicon[slots.Key].Count < wordsPerSlot * (RepeatDistance is null ? slots.Value : 1))
            .Select(slots => $"length {slots.Key}: {slots.Value:N0} in the mask, {lexicon[slots.Key].Count:N0} in the lists"),
    ];

    private FillResult Failure(SlotGrid grid, string reason)
    {
        var worst = grid.EmptyIn(grid.Bounds).Where(slot => slot.Failures > 0).OrderByDescending(slot => slot.Failures);
        var crossed =
            worst.SelectMany(slot => Enumerable.Range(0, slot.Length).Select(i => grid.Crossing(slot, i))).OfType<Slot>();
        var named = worst.Union(crossed).Take(FaultsNamed).Select(slot => slot.ToString());
        return new FillResult(null, reason, [.. named, .. Scarce(wordsPerSlot: 4)]);
    }
}
