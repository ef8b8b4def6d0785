using Islands.Puzzles;
using Islands.Puzzles.Pages;

namespace Islands.Search.Revising;

/// <summary>Puts an answer that an editor has typed into a place of the page.</summary>
internal sealed class Typing
{
    /// <summary>These take about a second, and often find a page that changes fewer answers than the first.</summary>
    private const int LeastSteps = 16;

    private readonly Supplies supplies;
    private readonly Puzzle puzzle;
    private readonly Place place;
    private readonly string answer;
    private readonly string? enumeration;

    /// <exception cref="InputException">No change of the page could make room for the word.</exception>
    public Typing(Supplies supplies, Puzzle puzzle, Position start, bool isAcross, string text)
    {
        this.supplies = supplies;
        this.puzzle = puzzle;
        var words = supplies.Words;
        answer = Spell(supplies, text);
        enumeration = Enumerations.Of(text, words.Alphabet) ?? words.EnumerationOf(answer);
        place = new Place(start, isAcross, answer.Length);

        if (words.IsBanned(answer) || puzzle.Banned.Contains(answer))
            throw new InputException($"{answer} is banned, so it cannot go on the page");
        words.RequireLetters(answer, "no word of the lists has the letter");
        if (!supplies.Rules.AllowsWordLength(answer.Length))
            throw new InputException($"the page's rules allow no word as long or as short as {answer}");
        if (!Obstacles.StaysOnPage(puzzle.Mask, place))
            throw new InputException($"{answer} would run off the page or into a cut-out");

        var clueCells = Arrow.All.Where(arrow => arrow.IsAcross == isAcross).Select(arrow => start - arrow.Offset);
        if (clueCells.All(at => puzzle.Mask[at] == Cell.CutOut))
            throw new InputException($"{answer} would have no cell for its clue");
    }

    public static string Spell(Supplies supplies, string text) =>
        supplies.Words.Alphabet.Spell(text) ?? throw new InputException(
            $"{InputException.Quote(text)} has a digit, a sign or a letter of another language");

    public Revision Run(Rng rng, CancellationToken cancellation)
    {
        if (puzzle.Entries.FirstOrDefault(entry => entry.Answer == answer && Place.Of(entry.Word) == place) is { } same)
            return Locking(new Revision(puzzle, [same], addedPenalty: 0));

        var repeats = puzzle.Entries.Where(entry => entry.Answer == answer && IsTooClose(Place.Of(entry.Word)));
        List<Entry> inTheWay = [.. Obstacles.LockedAgainst(puzzle, place, answer).Union(repeats)];
        if (inTheWay.Count > 0)
            return Revision.Refused(inTheWay);

        var site = new Site(supplies, puzzle, place.Area.Grow(Site.Margin));
        site.Typed = new PlacedAnswer(place.SeenFrom(site.Context.Corner), answer, IsFirm: true, IsNew: true);
        site.Dropped.UnionWith(site.Entries.Where(entry => Obstacles.Collides(entry, place, answer)));
        var search = new SiteSearch(site, place.Area, RevisionCosts.FewChanges, rng) { LeastSteps = LeastSteps };
        return search.Run(cancellation) is { } revision
            ? Locking(revision)
            : Revision.Refused(Obstacles.Around(puzzle, place.Area));
    }

    /// <summary>The same answer further along the same line is no repeat, since the new one takes its cells.</summary>
    private bool IsTooClose(Place other)
    {
        bool isOverwritten = other.IsAcross == place.IsAcross && other.Touches(place.Area);
        var reach = place.Area.Grow((supplies.RepeatDistance ?? Grid.LongestSide) - 1);
        return !isOverwritten && other.Touches(reach);
    }

    private Revision Locking(Revision revision)
    {
        var typed = revision.NewEntries[0];
        var locked = typed with { IsLocked = true, Enumeration = enumeration };
        var entries = revision.Puzzle!.Entries.Select(entry => entry.Word == typed.Word ? locked : entry);
        var page = revision.Puzzle with { Entries = [.. entries] };
        var chain = new RevisionChain(supplies, puzzle);
        return chain.TryAdd(new Revision(page, [], revision.AddedPenalty)) ? chain.Result(place) : Revision.Refused([]);
    }
}
