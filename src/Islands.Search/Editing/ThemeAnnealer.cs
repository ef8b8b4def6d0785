using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Memetic;

namespace Islands.Search.Editing;

/// <summary>
/// Anneals a window's pattern together with the place of a theme word in it. A clean mask is too stiff to make room for
/// a word, so the word must be there while the pattern is still hot. The anneal runs in stretches, and before each one
/// the word may move. Cells that do not match the word's slot are cheap at first and expensive at the end, so the word
/// begins by moving freely and ends by forcing the pattern to fit it.
/// </summary>
/// <param name="word">The theme word.</param>
/// <param name="window">The area in which the word may lie.</param>
/// <param name="letters">The region's fixed letters. The word is among them only during the anneal.</param>
/// <param name="crowding">The points that a place costs for being close to other theme words.</param>
/// <param name="rng">The source of all random draws.</param>
internal sealed class ThemeAnnealer(
    WordId word,
    Area window,
    FixedLetters letters,
    Func<Area, double> crowding,
    Rng rng)
{
    /// <summary>The number of stretches. More give the word more chances to move, but fewer moves in between.</summary>
    private const int Stretches = 12;

    /// <summary>The cost of a mismatched cell at the start, in points of the default rules.</summary>
    private const double FirstMismatchPoints = 150;

    /// <summary>The cost that a mismatched cell approaches at the end, in points of the default rules.</summary>
    private const double LastMismatchPoints = 1500;

    /// <summary>The word's place is drawn at this many times the pattern's temperature.</summary>
    private const double WordTemperatureFactor = 2;

    /// <summary>The word does not move to a place where more cells than this would have to be flipped.</summary>
    private const int MostMismatches = 3;

    /// <summary>The moves charged to the budget for the time that rating one place takes.</summary>
    private const int MovesPerPlaceRated = 2;

    /// <summary>Added to a random fraction, so that its logarithm is finite.</summary>
    private const double SmallestFraction = 1e-12;

    /// <summary>
    /// Defects are expensive from the start. Otherwise the word would settle where its neighbours can get no clues.
    /// </summary>
    private static readonly Schedule Cooling =
        new(StartTemperature: 130, StartDefectPrice: 250, EndDefectPrice: 2500, DefectPriceExponent: 3);

    private static readonly Position[] Directions = [Position.Across, Position.Down];

    /// <summary>Where the word lies. Null until it has a place.</summary>
    private WordPlacement? placement;

    /// <summary>Spends half of the moves on the anneal, and half on repairs with the word at its final place.</summary>
    /// <returns>Whether the pattern has a slot for the word at the end.</returns>
    public bool Anneal(Board board, Annealer annealer, int[] cells, long moves, Budget budget)
    {
        var candidates = FindCandidates(board);
        if (candidates.Count > 0)
            Cool(board, annealer, cells, candidates, moves / 2, budget);
        if (placement is not { } finalPlacement)
            return false;

        var repairer = new Repairer(board, Effort.ForPage(cells.Length, moves, moves), rng);
        long endOfRepairs = budget.MovesMade + moves / 2;
        while (budget.MovesMade < endOfRepairs && !budget.IsSpent)
        {
            repairer.Improve(board, cells, budget);

            // This ends the loop even if a repair makes no moves.
            budget.Spend(1);
        }

        letters.Remove(finalPlacement);
        return finalPlacement.MismatchesIn(board.Pattern) == 0;
    }

    private void Cool(
        Board board,
        Annealer annealer,
        int[] cells,
        List<Candidate> candidates,
        long moves,
        Budget budget)
    {
        var penalties = board.Padded.Penalties;
        for (int stretch = 0; stretch < Stretches; stretch++)
        {
            double from = stretch / (double)Stretches;
            double to = (stretch + 1) / (double)Stretches;
            double mismatchPoints = double.Lerp(FirstMismatchPoints, LastMismatchPoints, from * from);
            letters.MismatchCost = (int)(penalties.Scale * mismatchPoints);

            double wordTemperature = WordTemperatureFactor * Cooling.At(from, penalties).Temperature;
            MoveWord(candidates, board.Pattern, wordTemperature);
            budget.Spend(MovesPerPlaceRated * candidates.Count);

            annealer.Anneal(board, cells, Cooling with { From = from, To = to }, moves / Stretches, budget);
        }
    }

    private void MoveWord(List<Candidate> candidates, Pattern pattern, double temperature)
    {
        if (placement is { } previous)
            letters.Remove(previous);
        placement = DrawPlacement(candidates, pattern, temperature);
        if (placement is { } next)
            letters.Add(next);
    }

    /// <summary>
    /// Draws a place with a probability in proportion to exp(−cost / temperature). Taking the cheapest place after
    /// adding Gumbel noise to each cost does that in one pass.
    /// </summary>
    private WordPlacement? DrawPlacement(List<Candidate> candidates, Pattern pattern, double temperature)
    {
        WordPlacement? cheapest = null;
        double lowestCost = double.MaxValue;
        foreach (var (place, crowdingCost) in candidates)
        {
            // The word may always stay where it is.
            int mismatches = place.MismatchesIn(pattern);
            if (mismatches > MostMismatches && place != placement)
                continue;

            double fraction = rng.Fraction() + SmallestFraction;
            double noise = temperature * Math.Log(-Math.Log(fraction));
            if (letters.CostOfAdding(place, pattern) is not { } lettersCost)
                continue;

            double cost = lettersCost + mismatches * letters.MismatchCost + crowdingCost + noise;
            if (cost < lowestCost)
            {
                lowestCost = cost;
                cheapest = place;
            }
        }

        return cheapest;
    }

    /// <summary>The places in the window that can become a slot, and where no fixed letter is in the way.</summary>
    private List<Candidate> FindCandidates(Board board)
    {
        var padded = board.Padded;
        List<Candidate> candidates = [];
        foreach (var start in window.Positions())
        {
            foreach (var direction in Directions)
            {
                if (!CanBecomeSlot(board, start, direction))
                    continue;

                int step = direction == Position.Across ? 1 : padded.Stride;
                var place = new WordPlacement(word, padded.CellAt(start), step);
                if (letters.CostOfAdding(place, board.Pattern) is null)
                    continue;

                double crowdingCost = Tally.PerPoint * crowding(place.AreaIn(padded));
                candidates.Add(new Candidate(place, crowdingCost));
            }
        }

        return candidates;
    }

    private bool CanBecomeSlot(Board board, Position start, Position direction)
    {
        var lastLetter = start + direction * (word.Length - 1);
        if (!window.Contains(lastLetter))
            return false;

        // Along the top or left edge, the word would block the clues of all runs that cross it.
        var sideways = direction == Position.Across ? Position.Down : Position.Across;
        if (board.Padded.Layout[start - sideways] == Cell.CutOut)
            return false;

        for (int i = 0; i < word.Length; i++)
        {
            if (!CanBecome(board, start + direction * i, isLetter: true))
                return false;
        }

        return CanBecome(board, start - direction, isLetter: false)
            && CanBecome(board, lastLetter + direction, isLetter: false);
    }

    /// <summary>Whether a cell is already as wanted, or the anneal may flip it.</summary>
    private bool CanBecome(Board board, Position at, bool isLetter)
    {
        int cell = board.Padded.CellAt(at);
        bool mayFlip = window.Contains(at) && board.Padded.IsFree(cell);
        return mayFlip || board.Pattern.IsLetter(cell) == isLetter;
    }

    /// <summary>A possible place for the word, with its crowding in hundredths of a point.</summary>
    private readonly record struct Candidate(WordPlacement Place, double CrowdingCost);
}
