using Islands.Puzzles.Index;
using Islands.Puzzles.Lists;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>An entry that is worth a look. The higher the weight, the more so.</summary>
internal sealed record Remark(Entry Entry, string Reason, int Weight);

/// <summary>Finds what an editor would want to change on a finished page.</summary>
internal sealed class ProofReader
{
    public const int Weightiest = 10;

    /// <summary>So many of the lowest scores are named, if they are low for their list.</summary>
    private const int WeakestNamed = 3;

    private readonly Puzzle puzzle;
    private readonly Vocabulary words;
    private readonly SlotGrid grid;
    private readonly Dictionary<Slot, Entry> entries;

    private ProofReader(Puzzle puzzle, Vocabulary words, int? repeatDistance)
    {
        (this.puzzle, this.words, grid) = (puzzle, words, Workbench.For(puzzle.Mask, words, repeatDistance, puzzle));
        entries = puzzle.Entries.ToDictionary(entry => grid.At(entry.Word.Start, entry.Word.Arrow.IsAcross)!);
    }

    /// <summary>The weightiest first, and one for each entry at most.</summary>
    public static List<Remark> Read(Puzzle puzzle, Vocabulary words, int? repeatDistance)
    {
        var reader = new ProofReader(puzzle, words, repeatDistance);
        var all = reader.entries.Keys.SelectMany(reader.About).Concat(reader.Twins()).Concat(reader.Weakest());
        return [.. all.OrderByDescending(remark => remark.Weight).DistinctBy(remark => remark.Entry)];
    }

    private static string Named(Entry entry) => $"{entry.Answer} at {entry.Word.Start}";

    private IEnumerable<Remark> About(Slot slot)
    {
        var (entry, listing) = (entries[slot], words[entries[slot].Answer]);
        Remark Say(int weight, string reason) => new(entry, reason, weight);
        if (entry.Clue.Length == 0 && (words.HasClues || listing.IsReserved))
            yield return Say(listing.IsReserved ? Weightiest : 6, "needs a clue");
        if (!listing.IsVetted && Fairness.FaultOf(entry.Clue, entry.Answer, words.Alphabet) is { } fault)
            yield return Say(9, $"has a clue that {fault}");
        if (!words.Brief.Fits(entry.Clue, puzzle.Mask[entry.Word.Clue].IsDouble))
            yield return Say(8, "has a clue that is too long for its cell");
        foreach (var place in grid.Relatives.SharingStem(slot, slot.Word!.Value))
        {
            if (entries[grid.At(place.Corner, place.Width > 1)!] is var other && other.Answer != entry.Answer)
                yield return Say(7, $"shares a stem with {Named(other)}");
        }

        if (listing.Doubts.HasFlag(Doubts.Recurs))
            yield return Say(5, "was in an earlier puzzle");
        if ((listing.Doubts & Doubts.Obscure) == Doubts.None)
            yield break;
        string kind = listing.Doubts.HasFlag(Doubts.Coarse) ? "has a coarse sense too"
            : listing.Doubts.HasFlag(Doubts.Abbreviation) ? "is an abbreviation"
            : listing.Doubts.HasFlag(Doubts.Name) ? "is a name"
            : "is rare";
        yield return grid.Crossings(slot).FirstOrDefault(other => other.Tier == Tier.Obscure) is { } crossing
            ? Say(5, $"{kind}, and crosses {entries[crossing].Answer}, which is obscure too")
            : Say(listing.Doubts.HasFlag(Doubts.Coarse) ? 4 : 3, kind);
    }

    /// <summary>Where answers may recur, so may clues.</summary>
    private IEnumerable<Remark> Twins() =>
        from same in entries.Where(one => one.Value.Clue.Length > 0)
            .GroupBy(one => one.Value.Clue, StringComparer.OrdinalIgnoreCase)
        from pair in same.Zip(same.Skip(1))
        where grid.Used.AreClose(pair.First.Key.Area, pair.Second.Key.Area)
        select new Remark(pair.Second.Value, $"has the same clue as {Named(pair.First.Value)}", 7);

    private IEnumerable<Remark> Weakest()
    {
        var scored = puzzle.Entries.Select(entry => (Entry: entry, Listing: words[entry.Answer]))
            .Where(one => one.Listing is { Score: not null, IsReserved: false }).OrderBy(one => one.Listing.Score).ToList();
        return scored.Take(WeakestNamed).Where(one => one.Listing.Score < scored[scored.Count / 2].Listing.Score)
            .Select(one => new Remark(one.Entry, $"has one of the page's lowest scores, {one.Listing.Score:0.##}", 1));
    }
}
