using Islands.Puzzles.Index;
using Islands.Search.Pricing;
using Islands.Search.Work;

namespace Islands.Search.Planning;

/// <summary>
/// The third step of a <see cref="PageAttempt"/>. A filled page mostly has the letters of its solution word. If it does
/// not, islands work them in, one visit at a time.
/// </summary>
internal sealed class SolutionPlacing
{
    /// <summary>
    /// The letters are sought in a part of the page with at most this many cells, which holds the longest solution word
    /// and takes the coordinator only a moment to look through.
    /// </summary>
    private const int LargestArea = 2500;

    /// <summary>The attempt is given up after this many visits. All but the first may use any word.</summary>
    private const int MostVisits = 4;

    /// <summary>The moves of a visit. It ends far sooner unless the word is hopeless.</summary>
    private const long MovesPerVisit = 20_000_000;

    private readonly SearchJob job;
    private readonly MasterPage page;
    private readonly WordPrices prices;
    private readonly AllowedWords allowedWords;
    private readonly Rng rng;
    private int visits;
    private bool isAwaited;

    public SolutionPlacing(SearchJob job, MasterPage page, WordPrices prices, AllowedWords allowedWords)
    {
        this.job = job;
        this.page = page;
        this.prices = prices;
        this.allowedWords = allowedWords;
        rng = new Rng(job.Seed);
        page.LookForSolutionIn(RandomArea());
    }

    public bool HasFailed => page.LacksSolution && visits >= MostVisits;

    public PlannedWork? Next(Capacity capacity)
    {
        if (isAwaited || HasFailed)
            return null;

        var area = RandomArea();
        var from = page.Cut(area, visits == 0 ? allowedWords : AllowedWords.Related);
        var item = new PlaceSolutionWord(from, job.Words.Solution!.Text)
        {
            Rules = job.Rules,
            Prices = prices,
            Moves = Math.Min(capacity.MovesToHandOut, MovesPerVisit),
        };
        isAwaited = true;
        return new PlannedWork(item, area, TakeIn)
        {
            IsGroundwork = true,
            IsRace = true,
            WhenLost = () => isAwaited = false,
        };

        bool TakeIn(WorkResult result)
        {
            isAwaited = false;
            visits++;
            bool isKept = page.Graft(from, (FilledResult)result);
            page.LookForSolutionIn(area);
            return isKept;
        }
    }

    private Area RandomArea()
    {
        var bounds = page.Mask.Bounds;
        int squareHeight = Math.Min(bounds.Height, (int)Math.Sqrt(LargestArea));
        int width = Math.Min(bounds.Width, LargestArea / squareHeight);
        int height = Math.Min(bounds.Height, LargestArea / width);
        return new Area(rng.Between(0, bounds.Height - height), rng.Between(0, bounds.Width - width), height, width);
    }
}
