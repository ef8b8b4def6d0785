using System.Diagnostics;
using Islands.Puzzles;
using Islands.Search.Revising;

namespace Islands.Search;

/// <summary>
/// Changes the words and the mask of a finished page together, around one place and on one thread. It keeps no page of
/// its own: each method takes one and returns another. Locked entries stay, banned answers stay off, and the solution
/// word keeps its letters. An entry with a pinned letter changes only if an edit is aimed at its cells. Several threads
/// may use it at once.
/// </summary>
public sealed class PageReviser
{
    /// <summary>An area is made anew in windows with up to this many cells on a side.</summary>
    private const int WindowSide = 6;

    /// <summary>
    /// A window gets this many steps of a <see cref="SiteSearch"/>, in which its penalty still falls.
    /// </summary>
    private const int LeastStepsPerWindow = 4;

    /// <summary>A window that is not filled after this many steps is hemmed in by locked words.</summary>
    private const int MostStepsPerWindow = 60;

    /// <summary>Improving looks at the cells up to this far from a random one.</summary>
    private const int ImprovingReach = 2;

    /// <summary>A better mask that does not fill in this many steps is left for another place.</summary>
    private const int StepsPerImprovement = 2;

    private readonly Supplies supplies;
    private readonly ulong seed;
    private readonly Rng seeds;

    /// <summary>Under rules with a mix, this takes a moment. The first search indexes the words.</summary>
    /// <param name="request">The layout, rules, words, wishes and repeat distance that the page was made with.</param>
    /// <exception cref="InputException">The request has no words.</exception>
    public PageReviser(PageRequest request)
    {
        supplies = new Supplies(request);
        seed = request.Seed;
        seeds = new Rng(request.Seed);
    }

    /// <summary>Other answers for a word, of other lengths too, each on a finished page. They come as found.</summary>
    /// <param name="puzzle">The page.</param>
    /// <param name="word">One of its words. It gives way even if it is locked.</param>
    /// <param name="pattern">Letters, with ? for any one and * for any number of them. Empty allows all.</param>
    /// <param name="cancellation">Ends the list.</param>
    public IEnumerable<Revision> Suggest(Puzzle puzzle, Word word, string pattern, CancellationToken cancellation)
    {
        var entry = puzzle.Entries.FirstOrDefault(entry => entry.Word == word)
            ?? throw new InputException($"{word.Clue}: the page has no such word with its clue there");

        // The same question gets the same list, however many were asked in between.
        var suggester = new Suggester(supplies, puzzle, entry, new(pattern, supplies.Words.Alphabet), new Rng(seed));
        return suggester.Suggest(cancellation).Select(WithSolution).OfType<Revision>();
    }

    /// <summary>Puts any answer, listed or not, in any place and locks it. Clue cells and words make room.</summary>
    /// <param name="puzzle">The page.</param>
    /// <param name="start">The cell of the first letter.</param>
    /// <param name="isAcross">The direction.</param>
    /// <param name="text">A word or phrase, in any case.</param>
    /// <param name="cancellation">Gives up early.</param>
    /// <exception cref="InputException">It is banned or cannot be spelled, or no mask has room for it.</exception>
    public Revision Type(Puzzle puzzle, Position start, bool isAcross, string text, CancellationToken cancellation) =>
        new Typing(supplies, puzzle, start, isAcross, text).Run(NewRng(), cancellation);

    /// <summary>Takes an answer off the page wherever it stands, locked or not, and adds it to the bans.</summary>
    public Revision Ban(Puzzle puzzle, string answer, IProgress<double>? progress, CancellationToken cancellation)
    {
        string spelled = puzzle.Entries.Any(entry => entry.Answer == answer) ? answer : Typing.Spell(supplies, answer);
        var chain = new RevisionChain(supplies, puzzle with { Banned = [.. puzzle.Banned.Union([spelled])] });
        int uses = puzzle.Entries.Count(entry => entry.Answer == spelled);
        for (int done = 0; chain.Puzzle.Entries.FirstOrDefault(one => one.Answer == spelled) is { } entry; done++)
        {
            progress?.Report(done / (double)uses);
            var target = Place.Of(entry.Word).Area;
            var site = new Site(supplies, chain.Puzzle, target.Grow(Site.Margin));
            site.Dropped.Add(entry);
            if (!chain.TryAdd(new SiteSearch(site, target, RevisionCosts.FewChanges, NewRng()).Run(cancellation)))
                return Revision.Refused([.. Obstacles.Around(chain.Puzzle, target).Except([entry])]);
        }

        return chain.Result();
    }

    /// <summary>Gives an area another mask and other words, but for the locked ones.</summary>
    public Revision Remake(Puzzle puzzle, Area area, IProgress<double>? progress, CancellationToken cancellation)
    {
        var chain = new RevisionChain(supplies, puzzle);
        var old = puzzle.Entries.Where(entry => !supplies.IsFirm(entry)).Select(KeyOf).ToHashSet();
        var windows = Windows.Over(area.Intersect(puzzle.Mask.Bounds), WindowSide).ToList();
        foreach (var (done, window) in windows.Index())
        {
            progress?.Report(done / (double)windows.Count);
            var site = new Site(supplies, chain.Puzzle, window.Grow(Site.Margin));
            site.Dropped.UnionWith(
                site.Entries.Where(entry => old.Contains(KeyOf(entry)) && Place.Of(entry.Word).Touches(window)));

            // A window that locked words hem in stays as it is.
            var search = new SiteSearch(site, window, RevisionCosts.Balanced, NewRng())
            {
                LeastSteps = LeastStepsPerWindow,
                MostSteps = MostStepsPerWindow,
            };
            if (site.Dropped.Count > 0)
                chain.TryAdd(search.Run(cancellation));
            if (cancellation.IsCancellationRequested)
                return Revision.Refused([]);
        }

        return chain.Puzzle == puzzle ? Revision.Refused(Obstacles.Around(puzzle, area)) : chain.Result();
    }

    /// <summary>Lowers the penalty for a time. If it is cancelled, it gives the best page so far.</summary>
    public Revision Improve(Puzzle puzzle, TimeSpan time, IProgress<double>? progress, CancellationToken cancellation)
    {
        var chain = new RevisionChain(supplies, puzzle);
        var rng = NewRng();
        var clock = Stopwatch.StartNew();
        var bounds = puzzle.Mask.Bounds;
        while (clock.Elapsed < time && !cancellation.IsCancellationRequested)
        {
            progress?.Report(clock.Elapsed / time);
            var centre = new Position(rng.Below(bounds.Height), rng.Below(bounds.Width));
            var target = Area.Around([centre]).Grow(rng.Between(1, ImprovingReach));
            var site = new Site(supplies, chain.Puzzle, target.Grow(Site.Margin));
            var search = new SiteSearch(site, target, RevisionCosts.LowPenalty, rng)
            {
                MostSteps = StepsPerImprovement,
                PenaltyLimit = 0,
            };
            chain.TryAdd(search.Run(cancellation));
        }

        return chain.Result();
    }

    /// <summary>Adds, moves or removes a cut-out, and repairs the page around it. Pictures are the caller's.</summary>
    /// <param name="puzzle">The page.</param>
    /// <param name="removed">Any cell of a cut-out that goes back to the page.</param>
    /// <param name="added">A rectangle that is cut out.</param>
    /// <param name="progress">Hears the share that is done.</param>
    /// <param name="cancellation">Gives up early.</param>
    /// <exception cref="InputException">The rectangle leaves the page, or touches a cut-out that stays.</exception>
    public Revision Recut(
        Puzzle puzzle, Position? removed, Area? added, IProgress<double>? progress, CancellationToken cancellation) =>
        new Recutting(supplies, puzzle, removed, added).Run(NewRng(), progress, cancellation);

    private static (Place, string) KeyOf(Entry entry) => (Place.Of(entry.Word), entry.Answer);

    private static Revision? WithSolution(Revision revision) =>
        SolutionKeeper.Keep(revision.Puzzle!) is { } kept
            ? new Revision(kept, revision.NewEntries, revision.AddedPenalty)
            : null;

    private Rng NewRng()
    {
        lock (seeds)
            return new Rng(seeds.Next());
    }
}
