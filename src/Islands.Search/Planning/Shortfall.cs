using Islands.Puzzles.Solver;
using Islands.Search.Pricing;
using Islands.Search.Requests;

namespace Islands.Search.Planning;

/// <summary>Explains, a line at a time, why a page with words is not finished and what would help.</summary>
internal sealed class Shortfall(ListFit fit)
{
    public const string SolutionDidNotFit =
        "the solution word's letters did not all fit in; try a shorter one, more words or a larger page";

    /// <summary>The most slots, flaws or pins that are named.</summary>
    private const int PlacesNamed = 3;

    /// <summary>A length is listed if it has this share of the slots, or else if its words run out.</summary>
    private const double NoticeableShareOfSlots = 0.01;

    /// <summary>A list with up to this many words is far shorter than a built-in one, which can top it up.</summary>
    private const int MostWordsOfPool = 3000;

    /// <summary>Each built-in list fills a page of this many cells.</summary>
    private const int MostCellsForBuiltIn = 30 * 30;

    private readonly SearchJob job = fit.Job;

    /// <summary>For a job that is not even tried.</summary>
    public IReadOnlyList<string> ListsTooSmall(string reason) =>
        [reason, .. WordsByLength(fit.SafePrices.Demand), .. WaysOut()];

    /// <param name="attempt">The attempt that got furthest.</param>
    /// <param name="hasFailed">Whether an attempt was given up, rather than cut short by the end of the job.</param>
    public IReadOnlyList<string> Of(PageAttempt attempt, bool hasFailed)
    {
        if (attempt.Page is { EmptySlots: 0, Flaws: 0 })
            return [SolutionDidNotFit];
        if (attempt.Page is { Flaws: 0 } page)
            return EmptySlotsOf(page, hasFailed);
        if (!hasFailed && !job.IsFullyPinned)
            return ["the search ended before a clean mask was ready for the words; give it longer"];

        var flaws = Scorer.Score(attempt.Mask, job.Rules.AllowingCluesOf(job.Layout)).Flaws.Take(PlacesNamed);
        const string Cause = "no clean mask was found for the words; change the layout or the rules";
        return [Cause, .. flaws.Select(flaw => flaw.ToString())];
    }

    private IReadOnlyList<string> EmptySlotsOf(MasterPage page, bool hasFailed)
    {
        string count = $"{page.EmptySlots:N0} of {page.SlotCount:N0} slots are still empty";
        if (!hasFailed && !fit.IsNearEdge)
            return [count, "the lists look large enough, so give the search longer"];

        var gaps = page.EmptyIn(page.Mask.Bounds);
        var places = gaps.Take(PlacesNamed).Select(slot => slot.ToString());
        if (job.IsRevision)
            return [count, .. places, .. WaysToRevise(page, gaps)];
        return [count, .. places, .. WordsByLength(fit.DemandOf(page.Mask)), .. WaysOut()];
    }

    /// <summary>The page was finished before, so its size is not at fault.</summary>
    private static IEnumerable<string> WaysToRevise(MasterPage page, List<Slot> gaps)
    {
        var fixedNearby = page.ReservedSlots
            .Where(slot => gaps.Exists(gap => gap.Area.Grow(1).Intersect(slot.Area).Size > 0))
            .Take(PlacesNamed);
        foreach (var slot in fixedNearby)
            yield return $"{slot} is in the way, since it is locked, in the theme or in no list";
        yield return "add words, or unlock or ban an answer beside the empty slots";
    }

    private List<string> WordsByLength(WordDemand demand)
    {
        if (fit.ImpossiblePins.Count > 0)
            return [.. fit.ImpossiblePins.Take(PlacesNamed)];

        string within = job.Request.RepeatDistance is null ? "" : " within the repeat distance";
        List<string> lines = [];
        foreach (int length in ListFit.Lengths)
        {
            double needed = fit.Supply.Needed(demand, length);
            bool isCommon = demand.Slots[length] > NoticeableShareOfSlots * demand.AllSlots;
            bool runsOut = fit.Supply.ShareUsed(demand, length) > 1;
            if (needed >= 0.5 && (isCommon || runsOut))
            {
                var listed = fit.Supply.Words[length];
                lines.Add($"length {length}: about {needed:N0} needed{within}, {listed:N0} in the lists");
            }
        }

        lines.Add("a word must fit its crossings, so the lists need several times as many as the page takes");
        return lines;
    }

    private List<string> WaysOut()
    {
        const string MoreWords = "add words, short ones above all";
        if (fit.ImpossiblePins.Count > 0)
            return ["add such a word, or change the layout there"];
        if (job.IsFullyPinned)
            return [MoreWords, "or let the mask change, with --from in place of --layout"];

        // Each way is checked first, since for a very short list neither a smaller page nor repeats help.
        var request = job.Request;
        List<string> ways = [MoreWords];
        int? side = ListCapacity.LargestSide(request, limit: Math.Sqrt(fit.Supply.CompetingCells));
        if (side is not null)
            ways.Add($"or make a page of up to about {side}x{side}");
        if (ListCapacity.RepeatDistanceFor(request, side) is { } distance && distance != request.RepeatDistance)
            ways.Add($"or let answers recur, with --repeat-distance {distance}");
        if (WouldGapsHelp())
            ways.Add("or let cells stay blank, with --gaps");
        if (request.Words!.Count <= MostWordsOfPool && job.CountCells() <= MostCellsForBuiltIn)
            ways.Add("or, in English or German, give your words as --theme-pool and fill up with --words builtin");
        return ways;
    }

    private bool WouldGapsHelp()
    {
        var request = job.Request with { AllowsGaps = true };
        return RequestCheck.ObstacleToGaps(request) is null && Trial.Finishes(request);
    }
}
