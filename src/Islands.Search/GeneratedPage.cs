using Islands.Puzzles;
using Islands.Puzzles.Pages;
using Islands.Search.Annealing;
using Islands.Search.Planning;

namespace Islands.Search;

/// <summary>The best page that a search found.</summary>
public sealed class GeneratedPage
{
    /// <summary>Has the plain scorer confirm the mask, and straightens the arrows of an acceptable one.</summary>
    internal GeneratedPage(PageRequest request, SearchState state)
    {
        var rules = request.Rules.AllowingCluesOf(request.Layout);
        Mask = state.Mask;
        Score = Scorer.Score(Mask, rules);
        Shortfall = state.Shortfall;

        // The thesis's algorithms return what they found, and a revised puzzle keeps the arrows that its editor knows.
        bool mayChangeArrows = request.Algorithm == Algorithm.Islands && request.Constraints.PuzzleToRevise is null;
        if (mayChangeArrows && Score.IsAcceptable)
            Mask = ArrowStraightener.Straighten(Mask, request.Layout, request.Rules);
        if (Mask.DistanceTo(state.Mask) > 0)
            Score = Scorer.Score(Mask, rules);

        bool isFinished = Score.IsAcceptable && Shortfall.Count == 0 && state.Letters?.Fills(Mask) == true;
        if (!isFinished)
            return;

        Puzzle = PuzzleBuilder.BuildWithSolution(Mask, state.Letters!, request.Vocabulary()!);
        if (Puzzle is null)
            Shortfall = [Planning.Shortfall.SolutionDidNotFit];
    }

    /// <summary>The mask. If the search ended too soon or the rules are too tight, it has flaws.</summary>
    public Grid Mask { get; }

    /// <summary>Its score under the request's rules. Check <see cref="Score.IsAcceptable"/> before using it.</summary>
    public Score Score { get; }

    /// <summary>The finished page, or null if the request had no words or the search did not finish one.</summary>
    public Puzzle? Puzzle { get; }

    /// <summary>If there are words but no <see cref="Puzzle"/>: what ran out, and the ways out, a line each.</summary>
    public IReadOnlyList<string> Shortfall { get; }
}
