using Islands.Puzzles.Pages;
using Islands.Search.Annealing;
using Islands.Search.Memetic;
using static Islands.Search.Editing.FixedLetters;

namespace Islands.Search.Editing;

/// <summary>
/// Anneals a window's pattern and the place of a theme word in it together. A clean mask is too stiff to make room for a word, so
/// it must be there while the pattern is liquid. At first it only tugs at the pattern and hops about; at the end it holds it.
/// </summary>
internal sealed class ThemeAnnealer(ThemeWord word, Area window, FixedLetters letters, Func<Area, double> crowding, Rng rng)
{
    private const int Stretches = 12;

    /// <summary>The pull on each of the word's cells, in points, at the start and at the end.</summary>
    private const double FirstPull = 150, LastPull = 1500;

    /// <summary>The word is so many times hotter than the pattern.</summary>
    private const double Jump = 2;

    /// <summary>The word does not hop to where more cells than this would have to change.</summary>
    private const int MostMismatches = 3;

    /// <summary>Defects are dear from the start, or the word would settle where nothing can clue its neighbours.</summary>
    private static readonly Schedule Cooling = new(Hot: 130, FirstDefect: 250, LastDefect: 2500, Lateness: 3);

    private Placement? place;

    /// <summary>True if the word has a slot at the end.</summary>
    public bool Anneal(Board board, Annealer annealer, int[] cells, long moves, Budget budget)
    {
        var (padded, runs) = (board.Padded, Runs(board));
        for (int stretch = 0; stretch < Stretches && runs.Count > 0; stretch++)
        {
            double done = stretch / (double)Stretches;
            letters.Pull = (int)(padded.Penalties.Scale * double.Lerp(FirstPull, LastPull, done * done));
            Hop(runs, board, Jump * Cooling.At(done, padded.Penalties).Temperature);
            budget.Spend(2 * runs.Count);
            annealer.Anneal(
                board, cells, Cooling with { From = done, To = (stretch + 1.0) / Stretches }, moves / 2 / Stretches, budget);
        }

        if (place is not { } last)
            return false;
        var repairer = new Repairer(board, Effort.ForPage(cells.Length, moves, moves), rng);
        for (long end = budget.MovesMade + moves / 2; budget.MovesMade < end && !budget.IsSpent; budget.Spend(1))
            repairer.Improve(board, cells, budget);
        letters.Remove(last);
        return Mismatches(last, board.Pattern) == 0;
    }

    private static Area AreaOf(Placement place, PaddedLayout padded) =>
        Area.Around([padded.PositionOf(place.Start), padded.PositionOf(place.End - place.Step)]);

    /// <summary>Draws the word's next place, the likelier the cheaper it is.</summary>
    private void Hop(List<(Placement Place, double Crowding)> runs, Board board, double temperature)
    {
        var former = place;
        if (former is { } left)
            letters.Remove(left);
        (place, double least) = (null, double.MaxValue);
        foreach (var (run, crowded) in runs)
        {
            if (Mismatches(run, board.Pattern) is var mismatches && mismatches > MostMismatches && run != former)
                continue;
            double noise = temperature * Math.Log(-Math.Log(rng.Fraction() + 1e-12));
            if (letters.CostOfAdding(run, board.Pattern) + mismatches * letters.Pull + crowded + noise is { } cost
                && cost < least)
            {
                (least, place) = (cost, run);
            }
        }

        if (place is { } chosen)
            letters.Add(chosen);
    }

    /// <summary>
    /// The places in the window that may become a slot for the word. Along the top or left edge, it would block all clues.
    /// </summary>
    private List<(Placement, double)> Runs(Board board)
    {
        var padded = board.Padded;
        bool May(Position at, bool isLetter) =>
            board.Pattern.IsLetter(padded.CellAt(at)) == isLetter || (window.Contains(at) && padded.IsFree(padded.CellAt(at)));
        return
        [
            .. from at in window.Positions()
               from step in new[] { Position.Across, Position.Down }
               where window.Contains(at + step * (word.Length - 1))
                   && padded.Layout[at - new Position(step.Column, step.Row)] != Cell.CutOut
                   && Enumerable.Range(-1, word.Length + 2).All(i => May(at + step * i, isLetter: i >= 0 && i < word.Length))
               let run = new Placement(word, padded.CellAt(at), step == Position.Across ? 1 : padded.Stride)
               where letters.CostOfAdding(run, board.Pattern) is not null
               select (run, Tally.PerPoint * crowding(AreaOf(run, padded))),
        ];
    }
}
