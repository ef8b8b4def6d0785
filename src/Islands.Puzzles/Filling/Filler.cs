using System.Diagnostics;
using Islands.Puzzles.Filling;
using Islands.Puzzles.Words;

namespace Islands.Puzzles;

/// <summary>A puzzle, or else the reason why there is none and, a line each, the slots or word lengths at fault.</summary>
public sealed record FillResult(Puzzle? Puzzle, string Reason, IReadOnlyList<string> Faults);

/// <summary>
/// Puts a different word in every slot of a valid mask. It works through the page window by window. Where a window fails,
/// it takes back the words around the slot that failed most, in ever wider circles, and never the whole page at once.
/// </summary>
public sealed class Filler
{
    private const int WindowSide = 6, FirstFailureLimit = 60, FaultsNamed = 5;

    private readonly Grid mask;
    private readonly WordList list;
    private readonly Dictionary<int, WordsOfLength> shelves;
    private readonly List<Slot> slots;
    private readonly List<Slot>[] slotsAt;
    private readonly Random random;

    public Filler(Grid mask, WordList list, int seed)
    {
        // A seeded Random keeps its sequence from one .NET release to the next.
        (this.mask, this.list, random) = (mask, list, new Random(seed));
        shelves = Lexicon.Shelve(list, mask.Words().Select(word => word.Length), random);
        slots = [.. mask.Words().Select(word => new Slot(word, shelves[word.Length]))];
        slotsAt = [.. mask.Positions().Select(_ => new List<Slot>(2))];
        foreach (var slot in slots)
        {
            for (int i = 0; i < slot.Word.Length; i++)
                Enter(slot, i);
        }
    }

    /// <param name="time">When to give up.</param>
    /// <param name="progress">Hears the share of slots that are filled, now and then.</param>
    /// <param name="cancellation">Gives up early.</param>
    public FillResult Fill(TimeSpan time, Action<double>? progress = null, CancellationToken cancellation = default)
    {
        var scarce = ByLength().Where(length => length.Words < length.Slots).Select(Describe).ToList();
        if (scarce.Count > 0)
            return new FillResult(null, "the lists have too few words of some lengths", scarce);

        var clock = Stopwatch.StartNew();
        bool MustStop() => clock.Elapsed >= time || cancellation.IsCancellationRequested;
        var solver = new WindowSolver(random, MustStop);
        foreach (var window in Windows())
        {
            var open = SlotsIn(window).Where(slot => slot.Held < 0).ToList();
            for (int attempt = 0; open.Count > 0; attempt++)
            {
                var failuresBefore = open.ConvertAll(slot => slot.Failures);
                var outcome = solver.Solve(open, (long)(FirstFailureLimit * Math.Pow(1 + attempt, 1.3)));
                if (outcome == WindowOutcome.Filled)
                    break;
                if (outcome == WindowOutcome.Impossible && slots.TrueForAll(slot => slot.Held < 0))
                    return Failure("no fill exists with these words");
                if (MustStop())
                    return Failure(cancellation.IsCancellationRequested ? "the search was interrupted" : "time ran out");
                progress?.Invoke(ShareFilled());
                open.AddRange(
                    TakeBack(
                        open.Index().MaxBy(entry => entry.Item.Failures - failuresBefore[entry.Index]).Item,
                        radius: 1 + attempt / 2));
            }

            progress?.Invoke(ShareFilled());
        }

        HashSet<string> usedClues = [];
        return new FillResult(new Puzzle(mask, slots.ConvertAll(slot => EntryOf(slot, usedClues))), "", []);
    }

    private static string Describe((int Length, int Slots, int Words) length) =>
        $"length {length.Length}: {length.Slots:N0} in the mask, {length.Words:N0} in the lists";

    private void Enter(Slot slot, int position)
    {
        var at = slot.Word[position];
        foreach (var other in slotsAt[mask.IndexOf(at)])
        {
            int there = at.Row - other.Word.Start.Row + at.Column - other.Word.Start.Column;
            (slot.Crossings[position], other.Crossings[there]) = (new Crossing(other, there), new Crossing(slot, position));
        }

        slotsAt[mask.IndexOf(at)].Add(slot);
    }

    private IEnumerable<Area> Windows() => mask.Positions().Where(at => at.Row % WindowSide == 0 && at.Column % WindowSide == 0)
        .Select(at => new Area(at.Row, at.Column, WindowSide, WindowSide));

    private IEnumerable<Slot> SlotsIn(Area area) =>
        area.Intersect(mask.Bounds).Positions().SelectMany(at => slotsAt[mask.IndexOf(at)]).Distinct();

    private List<Slot> TakeBack(Slot trouble, int radius)
    {
        var taken = SlotsIn(Area.Around([trouble.Word.Start, trouble.Word[trouble.Word.Length - 1]]).Grow(radius))
            .Where(slot => slot.Held >= 0)
            .ToList();
        taken.ForEach(slot => slot.Release());
        return taken;
    }

    private double ShareFilled() =>
        shelves.Values.Sum(shelf => shelf.Answers.Length - WordsOfLength.CountOf(shelf.Unused)) / (double)slots.Count;

    private IEnumerable<(int Length, int Slots, int Words)> ByLength() =>
        slots.GroupBy(slot => slot.Words).Select(group => (group.Key.Length, group.Count(), group.Key.Answers.Length)).Order();

    private FillResult Failure(string reason) =>
        new(
            null,
            reason,
            [
                .. slots
                    .Where(slot => slot.Held < 0 && slot.Failures > 0)
                    .OrderByDescending(slot => slot.Failures)
                    .Take(FaultsNamed)
                    .Select(slot =>
                        $"{slot.Word.Start}: the word {(slot.Word.Arrow.IsAcross ? "across" : "down")} of {slot.Word.Length} letters"),
                .. ByLength().Where(length => length.Words < 4 * length.Slots).Select(Describe),
            ]);

    private Entry EntryOf(Slot slot, HashSet<string> usedClues)
    {
        string answer = slot.Words.Answers[slot.Held];
        string[] all = list.Listings[answer].Clues, fresh = Array.FindAll(all, clue => !usedClues.Contains(clue));
        string clue = Clues.For(fresh.Length > 0 ? fresh : all, mask[slot.Word.Clue].IsDouble);
        usedClues.Add(clue);
        return new Entry(slot.Word, answer, clue);
    }
}
