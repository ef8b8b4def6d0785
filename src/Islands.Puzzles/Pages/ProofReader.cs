using Islands.Puzzles.Index;
using Islands.Puzzles.Lists;
using Islands.Puzzles.Solver;

namespace Islands.Puzzles.Pages;

/// <summary>Finds what an editor would want to change on a finished page.</summary>
internal sealed class ProofReader
{
    /// <summary>This many of the lowest scores are named, if they are below the page's median.</summary>
    private const int LowestScoresNamed = 3;

    private readonly FilledPage page;
    private readonly Puzzle puzzle;
    private readonly Vocabulary words;
    private readonly Dictionary<Slot, Entry> entries;

    private ProofReader(FilledPage page, Puzzle puzzle, Vocabulary words)
    {
        this.page = page;
        this.puzzle = puzzle;
        this.words = words;
        entries = puzzle.Entries.ToDictionary(entry => page.SlotOf(entry.Word));
    }

    /// <summary>The weightiest remark for each entry that has any, the weightiest first.</summary>
    public static List<Remark> Read(FilledPage page, Puzzle puzzle, Vocabulary words)
    {
        var reader = new ProofReader(page, puzzle, words);
        List<Remark> remarks = [];
        foreach (var (slot, entry) in reader.entries)
        {
            var listing = words[entry.Answer];
            remarks.AddRange(reader.AboutClue(slot, entry, listing));
            remarks.AddRange(reader.AboutAnswer(slot, entry));
        }

        remarks.AddRange(reader.RepeatedClues());
        remarks.AddRange(reader.LowestScores());
        return [.. remarks.OrderByDescending(remark => remark.Weight).DistinctBy(remark => remark.Entry)];
    }

    private static string NameOf(Entry entry) => $"{entry.Answer} at {entry.Word.Start}";

    private static string KindOfObscurity(Doubts doubts)
    {
        if (doubts.HasFlag(Doubts.Coarse))
            return "has a coarse sense too";
        if (doubts.HasFlag(Doubts.Abbreviation))
            return "is an abbreviation";
        return doubts.HasFlag(Doubts.Name) ? "is a name" : "is rare";
    }

    private IEnumerable<Remark> AboutClue(Slot slot, Entry entry, Listing listing)
    {
        if (entry.Clue.Length == 0 && (slot.IsReserved || listing.IsInPool))
            yield return new Remark(entry, "needs a clue", RemarkWeight.OwnWordWithoutClue);
        else if (entry.Clue.Length == 0 && words.HasClues)
            yield return new Remark(entry, "needs a clue", RemarkWeight.NoClue);

        bool isKnownToBeFair = listing.IsVetted && (entry.Clue.Length == 0 || listing.Clues.Contains(entry.Clue));
        if (!isKnownToBeFair && Fairness.FaultOf(entry.Clue, entry.Answer, words.Alphabet) is { } fault)
            yield return new Remark(entry, $"has a clue that {fault}", RemarkWeight.UnfairClue);
        if (!words.ClueFit.Fits(entry.Clue, isHalfCell: puzzle.Mask[entry.Word.Clue].IsDouble))
            yield return new Remark(entry, "has a clue that is too long for its cell", RemarkWeight.ClueTooLong);
    }

    private IEnumerable<Remark> AboutAnswer(Slot slot, Entry entry)
    {
        if (words.IsBanned(entry.Answer))
            yield return new Remark(entry, "is banned", RemarkWeight.Banned);

        foreach (var place in page.Slots.Relatives.SharingStem(slot, slot.Word!.Value))
        {
            var other = entries[page.Slots.At(place.Corner, isAcross: place.Width > 1)!];
            if (other.Answer != entry.Answer)
                yield return new Remark(entry, $"shares a stem with {NameOf(other)}", RemarkWeight.SharedStemOrClue);
        }

        var doubts = words.DoubtsAbout(entry.Answer);
        if (doubts.HasFlag(Doubts.Recurs))
            yield return new Remark(entry, "was in an earlier puzzle", RemarkWeight.RecurringOrCrossingObscure);
        if ((doubts & Doubts.Obscure) != Doubts.None)
            yield return AboutObscureAnswer(slot, entry, doubts);
    }

    private Remark AboutObscureAnswer(Slot slot, Entry entry, Doubts doubts)
    {
        string kind = KindOfObscurity(doubts);
        if (page.Slots.Crossings(slot).FirstOrDefault(other => other.Tier == Tier.Obscure) is not { } crossing)
            return new Remark(entry, kind, doubts.HasFlag(Doubts.Coarse) ? RemarkWeight.Coarse : RemarkWeight.Obscure);

        string reason = $"{kind}, and crosses {entries[crossing].Answer}, which is obscure too";
        return new Remark(entry, reason, RemarkWeight.RecurringOrCrossingObscure);
    }

    /// <summary>Where answers may recur, so may clues.</summary>
    private IEnumerable<Remark> RepeatedClues()
    {
        var clued = entries.Where(one => one.Value.Clue.Length > 0);
        foreach (var sameClue in clued.GroupBy(one => one.Value.Clue, StringComparer.OrdinalIgnoreCase))
        {
            foreach (var (earlier, later) in sameClue.Zip(sameClue.Skip(1)))
            {
                string reason = $"has the same clue as {NameOf(earlier.Value)}";
                if (page.Slots.Used.AreClose(earlier.Key.Area, later.Key.Area))
                    yield return new Remark(later.Value, reason, RemarkWeight.SharedStemOrClue);
            }
        }
    }

    private IEnumerable<Remark> LowestScores()
    {
        var scored = puzzle.Entries
            .Select(entry => (Entry: entry, Listing: words[entry.Answer]))
            .Where(one => one.Listing is { Score: not null, IsReserved: false })
            .OrderBy(one => one.Listing.Score)
            .ToList();
        foreach (var (entry, listing) in scored.Take(LowestScoresNamed))
        {
            string reason = $"has one of the page's lowest scores, {listing.Score:0.##}";
            if (listing.Score < scored[scored.Count / 2].Listing.Score)
                yield return new Remark(entry, reason, RemarkWeight.LowScore);
        }
    }
}
