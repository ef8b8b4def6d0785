using Islands.Puzzles;

namespace Islands.Search.Revising;

/// <summary>
/// Finds other answers for a word. It rates the words of its slot and of longer and shorter ones, and then tries to
/// finish the page around each of the most promising.
/// </summary>
internal sealed class Suggester
{
    /// <summary>Without a pattern, an answer may be up to this many letters longer or shorter.</summary>
    private const int UsualLengthChange = 2;

    /// <summary>With a pattern that has a star, it may be up to this many.</summary>
    private const int LargestLengthChange = 4;

    /// <summary>The anneals for each slot other than the word's own.</summary>
    private const int Anneals = 3;

    /// <summary>The masks of a slot, the most promising first, on which its words are rated.</summary>
    private const int MasksPerSlot = 4;

    /// <summary>The words that are rated on each mask.</summary>
    private const int WordsPerMask = 60;

    /// <summary>The answers that the first beam tries. A wider one tries fewer, and so takes as long.</summary>
    private const int MostTried = 120;

    /// <summary>Each answer of a length counts against the next by this cost, so that the lengths take turns.</summary>
    private const double CostPerEarlierAnswer = 0.7;

    /// <summary>
    /// The widths of the beams that prove answers. Each tries those at which the ones before have failed.
    /// </summary>
    private static readonly int[] Widths = [24, 160];

    private readonly Site site;
    private readonly Draft draft;
    private readonly Place own;
    private readonly AnswerPattern pattern;
    private readonly WordStock stock;
    private readonly Rng rng;
    private readonly List<Place> slots;

    public Suggester(Supplies supplies, Puzzle puzzle, Entry entry, AnswerPattern pattern, Rng rng)
    {
        this.pattern = pattern;
        this.rng = rng;
        var ownOnPage = Place.Of(entry.Word);
        var possible = SlotsFor(ownOnPage, pattern, supplies)
            .Where(slot => Obstacles.StaysOnPage(puzzle.Mask, slot))
            .Where(slot => Obstacles.LockedAgainst(puzzle, slot, answer: null).All(locked => locked == entry))
            .ToList();
        var reach = Area.Around([.. possible.Append(ownOnPage).SelectMany(slot => slot.Ends)]);
        site = new Site(supplies, puzzle, reach.Grow(Site.Margin));
        site.Dropped.Add(entry);
        own = site.PlaceOf(entry);
        slots = possible.ConvertAll(slot => slot.SeenFrom(site.Context.Corner));
        draft = site.FirstDraft();
        stock = new WordStock(site, draft, own.Area, site.UsualWords());
    }

    /// <summary>Each has another answer. They come as they are proven, roughly the smallest change first.</summary>
    public IEnumerable<Revision> Suggest(CancellationToken cancellation)
    {
        var unproven = RankedAnswers(cancellation).Take(MostTried).ToList();
        foreach (int width in Widths)
        {
            foreach (var starts in unproven.Take(MostTried * Widths[0] / width).ToList())
            {
                var fill = BeamFiller.Fill(starts, width, double.PositiveInfinity, cancellation);
                if (cancellation.IsCancellationRequested)
                    yield break;
                if (fill is not { IsFinished: true })
                    continue;

                unproven.Remove(starts);
                if (Splice.Into(site, fill, fill.FirstWord.Place) is { } revision)
                    yield return revision;
            }
        }
    }

    /// <summary>The word's own slot, and those that share its first or its last letter.</summary>
    private static IEnumerable<Place> SlotsFor(Place own, AnswerPattern pattern, Supplies supplies)
    {
        int change = pattern.IsEmpty ? UsualLengthChange : LargestLengthChange;
        var lengths = pattern.Length is { } exact ? [exact] : Enumerable.Range(own.Length - change, 2 * change + 1);
        return lengths
            .OrderBy(length => Math.Abs(length - own.Length))
            .Where(length => supplies.Rules.AllowsWordLength(length) && supplies.Lexicon[length].Count > 0)
            .SelectMany(length => new[] { own.Start, own[own.Length - length] }
                .Select(start => new Place(start, own.IsAcross, length)))
            .Distinct();
    }

    /// <summary>For each answer, the partial fills that have it in place.</summary>
    private IEnumerable<List<PartialFill>> RankedAnswers(CancellationToken cancellation)
    {
        var answers = slots
            .SelectMany(slot => FillsWithAWordIn(slot, cancellation))
            .GroupBy(fill => (fill.Words!.Place.Length, fill.Words.Number))
            .Select(fills => (fills.Key.Length, Fills: fills.ToList(), Estimate: fills.Min(fill => fill.Estimate())))
            .Where(answer => double.IsFinite(answer.Estimate))
            .OrderBy(answer => answer.Estimate);
        return answers
            .GroupBy(answer => answer.Length)
            .SelectMany(ofLength => ofLength.Select(
                (answer, earlier) => (answer.Fills, Rank: answer.Estimate + CostPerEarlierAnswer * earlier)))
            .OrderBy(answer => answer.Rank)
            .Select(answer => answer.Fills);
    }

    private IEnumerable<PartialFill> FillsWithAWordIn(Place slot, CancellationToken cancellation)
    {
        var costs = RevisionCosts.FewChanges;
        var starts = new MaskSampler(site, draft, slot, stock, costs, rng)
            .Draw(slot.Area, Anneals, cancellation)
            .Select(variant => new PartialFill(draft, variant, stock, costs, site.Supplies.Scale))
            .Where(start => start.OpenSlots.Contains(slot))
            .OrderBy(start => start.Estimate());
        foreach (var start in starts.Take(MasksPerSlot))
        {
            var words = start.WordsFor(slot, pattern.IsEmpty ? WordsPerMask : int.MaxValue)
                .Where(word => pattern.IsEmpty || pattern.Matches(stock.Spell(slot.Length, word)))
                .Where(word => start.Allows(slot, word));
            foreach (int word in words.Take(WordsPerMask))
            {
                var fill = start.Clone();
                fill.Put(slot, word);
                yield return fill;
            }
        }
    }
}
