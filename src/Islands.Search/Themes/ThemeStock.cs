using Islands.Puzzles.Solver;
using Islands.Search.Annealing;
using Islands.Search.Editing;

namespace Islands.Search.Themes;

/// <summary>The theme words that an island may put on its region, move about or lift.</summary>
internal sealed class ThemeStock(SlotGrid grid, Area area, ThemeOffer offer)
{
    private readonly HashSet<WordPlacement> staying = [];
    private readonly List<WordId> missing = [];
    private readonly List<WordId> unusedPool = [];

    /// <summary>The area within which the words must lie.</summary>
    public Area Area => area;

    /// <summary>The wanted words that are not on the page.</summary>
    public IReadOnlyList<WordId> Missing => missing;

    /// <summary>The pool's words that are not on the page.</summary>
    public IReadOnlyList<WordId> UnusedPool => unusedPool;

    public bool IsFromPool(WordId word) => word.Number < grid.Lexicon[word.Length].PoolCount;

    public bool MustStay(WordPlacement placed) => staying.Contains(placed);

    /// <summary>Takes note of the words that are on the page now.</summary>
    public void FollowPage(PaddedLayout padded)
    {
        staying.Clear();
        foreach (var slot in grid.SlotsIn(grid.Bounds))
        {
            if (slot is { Word: not null, IsFixed: true } && !MayMove(slot))
                staying.Add(WordPlacement.Of(slot, padded));
        }

        missing.Clear();
        missing.AddRange(offer.Wanted.Except(grid.Reserved.Select(WordId.In)));
        unusedPool.Clear();
        if (offer.UsesPool)
            ListUnusedPool();
    }

    private bool MayMove(Slot slot) =>
        area.Intersect(slot.Area) == slot.Area && (slot.IsFromPool || offer.Wanted.Contains(WordId.In(slot)));

    private void ListUnusedPool()
    {
        var centre = area.Corner + new Position(area.Height / 2, area.Width / 2);
        int longest = Math.Min(grid.Lexicon.LongestWord, Math.Max(area.Width, area.Height));
        for (int length = Pattern.ShortestWord; length <= longest; length++)
        {
            var probe = new Slot(centre, isAcross: true, grid.Lexicon[length]);
            for (int word = 0; word < probe.Words.PoolCount; word++)
            {
                if (grid.Used.Allows(probe, word))
                    unusedPool.Add(new WordId(length, word));
            }
        }
    }
}
