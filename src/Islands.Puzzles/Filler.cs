using System.Diagnostics;
using Islands.Puzzles.Index;
using Islands.Puzzles.Pages;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles;

/// <summary>Puts a different word in every slot of a valid mask, window by window. It never changes the mask.</summary>
public sealed class Filler
{
    /// <summary>The slots that a failure names.</summary>
    private const int SlotsNamed = 5;

    /// <summary>A failure also names the lengths that have fewer than this many words for each slot.</summary>
    private const int ComfortableWordsPerSlot = 4;

    /// <summary>The tries at better words that a filled page gets for each of its slots.</summary>
    private const int PolishesPerSlot = 3;

    private readonly Grid mask;
    private readonly WordList list;
    private readonly Random random;

    public Filler(Grid mask, WordList list, int seed)
    {
        this.mask = mask;
        this.list = list;

        // A seeded Random keeps its sequence from one .NET release to the next.
        random = new Random(seed);
    }

    /// <summary>Lets an answer recur where its uses are at least this many rows or this many columns apart.</summary>
    public int? RepeatDistance { get; init => field = WordList.CheckedDistance(value); }

    /// <summary>A theme, bans and other wishes. A theme word needs a slot of its length.</summary>
    public WordConstraints Constraints { get; init; } = WordConstraints.None;

    /// <summary>Fills the mask from the words that the list has now.</summary>
    /// <param name="time">When to give up. <see cref="Timeout.InfiniteTimeSpan"/> sets no limit.</param>
    /// <param name="progress">Hears the share of slots that are filled, now and then.</param>
    /// <param name="cancellation">Gives up early.</param>
    public FillResult Fill(TimeSpan time, Action<double>? progress = null, CancellationToken cancellation = default)
    {
        var words = list.VocabularyFor(Constraints);
        words.Pins.CheckLieOnLetters(mask, "the mask");
        if (Constraints.HasWishes)
            words.Check();
        var scarce = ScarceLengths(words.Lexicon, wordsPerSlot: 1);
        if (scarce.Count > 0)
            return new FillResult(null, "the lists have too few words of some lengths", scarce);

        var page = FilledPage.OfWords(mask, words.Lexicon, RepeatDistance, random);
        page.Pin(words.Pins);
        var clock = Stopwatch.StartNew();
        var timeLimit = time == Timeout.InfiniteTimeSpan ? TimeSpan.MaxValue : time;
        bool MustStop() => clock.Elapsed >= timeLimit || cancellation.IsCancellationRequested;
        var options = new SolveOptions(AllowedWords.SoundOnly, MustStop);
        if (words.PuzzleToRevise is { } puzzle)
        {
            options = options with { KeepsFormerWords = true };
            page.Place(puzzle.Entries);
            foreach (var slot in page.Slots.EmptyIn(mask.Bounds))
                page.RefillMinimally(slot, options);
        }

        void ReportProgress() => progress?.Invoke(1 - page.Slots.EmptyCount / Math.Max(1.0, page.Slots.SlotCount));
        var filling = page.FillArea(mask.Bounds, options with { ReportProgress = ReportProgress });
        return filling.Outcome switch
        {
            WindowOutcome.Filled => Finish(page, words, options with { AllowedWords = filling.AllowedWords }),
            WindowOutcome.Impossible => Failure(page, "no fill exists with these words"),
            _ => Failure(page, cancellation.IsCancellationRequested ? "the search was interrupted" : "time ran out"),
        };
    }

    /// <summary>Works in the theme and the solution word, and improves the words unless they are to stay.</summary>
    private FillResult Finish(FilledPage page, Vocabulary words, SolveOptions options)
    {
        double spacing = ThemeWords.Spacing(mask.Bounds.Size, words.Theme.Count);
        foreach (var word in ThemeWords.Unplaced(words, page.Slots))
        {
            if (!options.MustStop())
                ThemeWords.Plant(page, word, spacing, options);
        }

        if (!options.KeepsFormerWords)
            Polish(page, options);
        if (words.Solution is { } solution && page.PlaceSolutionLetters(solution, options) is null)
        {
            char missing = SolutionCells.Choose(page.Slots, solution).MissingLetter;
            string fault = $"too few words have a {missing} of their own";
            return new FillResult(null, "the solution word's letters did not all fit in", [fault]);
        }

        return new FillResult(PuzzleBuilder.BuildWithSolution(mask, page.Letters(), words), "", []);
    }

    private static void Polish(FilledPage page, SolveOptions options)
    {
        var slots = page.Slots.SlotsIn(page.Slots.Bounds);
        for (int i = 0; i < PolishesPerSlot * slots.Count && page.Slots.Demerit > 0 && !options.MustStop(); i++)
            WordPolish.TryOnce(page, slots, options);
    }

    /// <summary>A line for each length with too few words. With repeats, one word may serve many slots.</summary>
    private List<string> ScarceLengths(Lexicon lexicon, int wordsPerSlot)
    {
        List<string> lines = [];
        foreach (var (length, slots) in mask.Words().CountBy(word => word.Length).OrderBy(count => count.Key))
        {
            int needed = wordsPerSlot * (RepeatDistance is null ? slots : 1);
            if (lexicon[length].Count < needed)
                lines.Add($"length {length}: {slots:N0} in the mask, {lexicon[length].Count:N0} in the lists");
        }

        return lines;
    }

    private FillResult Failure(FilledPage page, string reason)
    {
        var failed = page.Slots.EmptyIn(mask.Bounds).Where(slot => slot.Failures > 0);
        var worstFirst = failed.OrderByDescending(slot => slot.Failures).ToList();
        var named = worstFirst.Union(worstFirst.SelectMany(page.Slots.Crossings)).Take(SlotsNamed);
        var scarce = ScarceLengths(page.Lexicon, ComfortableWordsPerSlot);
        return new FillResult(null, reason, [.. named.Select(slot => slot.ToString()), .. scarce]);
    }
}
