using Islands.Search.Pricing;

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

        var places = page.EmptyIn(page.Mask.Bounds).Take(PlacesNamed).Select(slot => slot.ToString());
        return [count, .. places, .. WordsByLength(fit.DemandOf(page.Mask)), .. WaysOut()];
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
        if (ListCapacity.LargestSide(job.Request, Math.Sqrt(fit.Supply.CompetingCells)) is not { } side)
            return [MoreWords, "or try a smaller page, or let answers recur with --repeat-distance"];

        return
        [
            MoreWords,
            $"or make a page of up to about {side}x{side}",
            $"or let answers recur, with --repeat-distance {WordSupply.DistanceFor(side * side)}",
        ];
    }
}
