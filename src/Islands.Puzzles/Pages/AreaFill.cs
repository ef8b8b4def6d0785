using Islands.Puzzles.Index;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>Fills an area window by window, and never changes the mask.</summary>
internal static class AreaFill
{
    /// <summary>The attempts of a window's first round. Each further round gets one more.</summary>
    private const int FirstAttempts = 8;

    /// <summary>Each round doubles the search's depth, but only this many times, so limits cannot overflow.</summary>
    private const int MostDoublings = 30;

    /// <summary>Fills the area's empty slots. It allows worse words only in the windows that need them.</summary>
    public static Result Run(FilledPage page, Area area, SolveOptions options)
    {
        var allowed = options.AllowedWords;
        var widest = allowed;
        foreach (var window in WindowFiller.WindowsOf(area))
        {
            var result = FillWindow(page, window, options with { AllowedWords = allowed });
            if (result.Outcome != WindowOutcome.Filled)
                return result;

            if (result.AllowedWords > widest)
                widest = result.AllowedWords;
            allowed = OneStepStricter(page.Lexicon, result.AllowedWords);
            options.ReportProgress?.Invoke();
        }

        page.Slots.Commit();
        return new Result(WindowOutcome.Filled, widest);
    }

    private static AllowedWords OneStepStricter(Lexicon lexicon, AllowedWords allowed) =>
        Enum.GetValues<AllowedWords>().First(stricter => lexicon.Wider(stricter) >= allowed);

    /// <summary>
    /// Circles that only grow would tear up more than can be filled again, so each round starts over with a deeper
    /// search.
    /// </summary>
    private static Result FillWindow(FilledPage page, Area window, SolveOptions options)
    {
        page.Slots.Commit();
        var firstAllowed = options.AllowedWords;
        int round = 0;
        while (true)
        {
            var allowed = page.Lexicon.LevelAfterFailures(firstAllowed, round);
            var roundOptions = options with
            {
                AllowedWords = allowed,
                Attempts = FirstAttempts + round,
                Depth = Math.Pow(2, Math.Min(round, MostDoublings)),
            };
            var outcome = page.Fill(page.Slots.EmptyIn(window), roundOptions).Outcome;
            if (outcome == WindowOutcome.Impossible && allowed < AllowedWords.Related)
            {
                firstAllowed = page.Lexicon.Wider(allowed);
                round = 0;
            }
            else if (outcome != WindowOutcome.GaveUp || options.MustStop())
            {
                return new Result(outcome, allowed);
            }
            else
            {
                round++;
            }

            page.Slots.Undo();
        }
    }

    /// <param name="Outcome">How the filling ended.</param>
    /// <param name="AllowedWords">The widest choice of words that it needed.</param>
    internal readonly record struct Result(WindowOutcome Outcome, AllowedWords AllowedWords);
}
