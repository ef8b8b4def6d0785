using System.Diagnostics;
using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles;

/// <summary>Puts a different word in every slot of a valid mask, window by window. It never changes the mask.</summary>
public sealed class Filler
{
    private const int FaultsNamed = 5, FirstAttempts = 8, PolishesPerSlot = 3;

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

        var grid = Workbench.For(mask, list.Vocabulary, RepeatDistance, list.Brief.Earlier);
        var clock = Stopwatch.StartNew();
        bool MustStop() => clock.Elapsed >= time || cancellation.IsCancellationRequested;
        var filler = new WindowFiller(grid, random, MustStop);
        var reviser = new Reviser(grid, filler, random, MustStop);
        void Report() => progress?.Invoke(1 - grid.Empty / Math.Max(1.0, grid.Count));
        foreach (var slot in list.Brief.Earlier is null ? [] : grid.EmptyIn(grid.Bounds))
            reviser.Mend(slot, AllowedWords.None);

        var widest = grid.Choice.AllowedWords = AllowedWords.None;
        foreach (var window in WindowFiller.WindowsOf(mask.Bounds))
        {
            var outcome = FillWindow(grid, filler, window, MustStop, Report);
            if (outcome == WindowOutcome.Impossible)
                return Failure(grid, "no fill exists with these words");
            if (outcome == WindowOutcome.GaveUp)
                return Failure(grid, cancellation.IsCancellationRequested ? "the search was interrupted" : "time ran out");
            widest = (AllowedWords)Math.Max((int)widest, (int)grid.Choice.AllowedWords);

            // The next window begins a step stricter than this one ended.
            grid.Choice.AllowedWords = Enum.GetValues<AllowedWords>().First(allowedWords => lexicon.Wider(allowedWords) >= grid.Choice.AllowedWords);
            Report();
        }

        grid.Commit();
        grid.Choice.AllowedWords = widest;
        return Finish(grid, reviser, MustStop);
    }

    /// <summary>
    /// Circles that only grow would tear up more than can be filled again, so they start over with a deeper search.
    /// </summary>
    private WindowOutcome FillWindow(SlotGrid grid, WindowFiller filler, Area window, Func<bool> mustStop, Action report)
    {
        grid.Commit();
        var first = grid.Choice.AllowedWords;
        for (int round = 0; ; round++)
        {
            (filler.Depth, grid.Choice.AllowedWords) = (Math.Pow(2, Math.Min(round, 30)), lexicon.After(first, round));
            var outcome = filler.Fill(grid.EmptyIn(window), FirstAttempts + round, report);
            if (outcome == WindowOutcome.Impossible && grid.Choice.AllowedWords < AllowedWords.Related)
                (first, round, outcome) = (lexicon.Wider(grid.Choice.AllowedWords), -1, WindowOutcome.GaveUp);
            filler.Depth = 1;
            if (outcome != WindowOutcome.GaveUp || (round >= 0 && mustStop()))
                return outcome;
            grid.Undo();
        }
    }

    /// <summary>Works in the theme and the solution word, and improves the words unless they are to stay.</summary>
    private FillResult Finish(SlotGrid grid, Reviser reviser, Func<bool> mustStop)
    {
        var slots = grid.SlotsIn(grid.Bounds);
        var theme = ThemeWord.Unplaced(list.Vocabulary, grid);
        foreach (var word in theme.TakeWhile(_ => !mustStop()))
            reviser.Plant(word, new ThemePlacementCost(grid, ThemeWord.Spacing(mask.Bounds.Size, list.Brief.Theme.Count)));
        int polishes = list.Brief.Earlier is null ? PolishesPerSlot * slots.Count : 0;
        for (; polishes > 0 && grid.Demerit > 0 && !mustStop(); polishes--)
            reviser.Polish(slots);
        return list.Brief.Solution is { } solution && reviser.Supply(solution) is null
            ? new FillResult(null, "the solution word's letters did not all fit in",
                [$"too few words have a {solution.Choose(grid).Lacking} of their own"])
            : new FillResult(list.PuzzleOf(mask, PageLetters.Of(grid)), "", []);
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
        var named = worst.Union(worst.SelectMany(grid.Crossings)).Take(FaultsNamed).Select(slot => slot.ToString());
        return new FillResult(null, reason, [.. named, .. Scarce(wordsPerSlot: 4)]);
    }
}
