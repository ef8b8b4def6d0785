using Islands.Puzzles;
using Islands.Search.Annealing;
using Islands.Search.Planning;

namespace Islands.Search;

/// <summary>The best page that a search found.</summary>
public sealed class GeneratedPage
{
    /// <summary>Has the plain scorer confirm the mask, and straightens the arrows of an acceptable one.</summary>
    internal GeneratedPage(PageRequest job, SearchState state)
    {
        var mask = state.Mask;
        var rules = job.Rules.AllowingCluesOf(job.Layout);
        var score = Scorer.Score(mask, rules);
        bool straightens = job.Algorithm == Algorithm.Islands && score.IsAcceptable && job.Words?.Brief.Earlier is null;
        Mask = straightens ? ArrowStraightener.Straighten(mask, job.Layout, job.Rules) : mask;
        Score = Mask.DistanceTo(mask) > 0 ? Scorer.Score(Mask, rules) : score;
        Puzzle = Score.IsAcceptable && state.Letters?.Fills(Mask) == true ? job.Words?.PuzzleOf(Mask, state.Letters) : null;
        Shortfall = state.Shortfall;
    }

    /// <summary>The mask. If the search ended too soon or the rules are too tight, it has flaws.</summary>
    public Grid Mask { get; }

    /// <summary>Its score under the request's rules. Check <see cref="Score.IsAcceptable"/> before you use the mask.</summary>
    public Score Score { get; }

    /// <summary>The finished page, or null if the request had no words or the search ended before every slot held one.</summary>
    public Puzzle? Puzzle { get; }

    /// <summary>If there are words but no <see cref="Puzzle"/>: what ran out, and the ways out, a line each.</summary>
    public IReadOnlyList<string> Shortfall { get; }
}
