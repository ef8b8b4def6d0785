using Islands.Puzzles.Index;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Pages;

/// <summary>
/// Gives the answers of a page their clues, so that no clue stands twice if that can be helped. It is a matching: an
/// answer whose clues are all taken asks one of their holders to move on to another clue.
/// </summary>
internal sealed class ClueChooser
{
    /// <summary>A clue is freed by moving at most this many others.</summary>
    private const int LongestChain = 4;

    private readonly Grid mask;
    private readonly Entry[] entries;
    private readonly Vocabulary words;
    private readonly ILookup<string, Entry> keptByAnswer;
    private readonly HashSet<string?> answers;

    /// <summary>For each entry, the clues that it may have, the best first.</summary>
    private readonly string[][] choices;

    /// <summary>For each clue that is taken, the index of its entry.</summary>
    private readonly Dictionary<string, int> holders = new(StringComparer.OrdinalIgnoreCase);

    private ClueChooser(Grid mask, Entry[] entries, Vocabulary words, IEnumerable<Entry> kept)
    {
        this.mask = mask;
        this.entries = entries;
        this.words = words;
        keptByAnswer = kept.Where(entry => entry.Clue.Length > 0).ToLookup(entry => entry.Answer);
        answers = [.. entries.Select(entry => entry.Answer)];
        choices = Array.ConvertAll(entries, ChoicesFor);
    }

    /// <summary>An answer that has a clue among the <paramref name="kept"/> entries keeps that one.</summary>
    public static Entry[] Choose(Grid mask, Entry[] entries, Vocabulary words, IEnumerable<Entry> kept)
    {
        var chooser = new ClueChooser(mask, entries, words, kept);
        Dictionary<string, int> repeats = [];
        foreach (int i in Enumerable.Range(0, entries.Length).OrderBy(i => chooser.choices[i].Length))
        {
            if (chooser.TryGiveOwnClue(i, LongestChain, moved: []))
                continue;

            if (chooser.choices[i].MinBy(repeats.GetValueOrDefault) is { } leastRepeated)
            {
                entries[i] = entries[i] with { Clue = leastRepeated };
                repeats[leastRepeated] = repeats.GetValueOrDefault(leastRepeated) + 1;
            }
        }

        return entries;
    }

    private string[] ChoicesFor(Entry entry)
    {
        var kept = keptByAnswer[entry.Answer]
            .OrderByDescending(old => old.Word.Start == entry.Word.Start)
            .ThenByDescending(old => old.Word == entry.Word);
        if (kept.FirstOrDefault() is { } nearest)
            return [nearest.Clue];

        bool isHalfCell = mask[entry.Word.Clue].IsDouble;
        string[] clues = words[entry.Answer].Clues;
        string[] fitting = Array.FindAll(clues, clue => words.ClueFit.Fits(clue, isHalfCell));

        // Up to this length, clues keep their order. In a whole cell, the main sense is worth a longer clue.
        int comfortableLength = isHalfCell ? Clues.HalfCellClue : Clues.LongestMainSenseClue;
        bool GivesAnotherAway(string clue) => answers.Contains(words.Alphabet.Spell(clue));
        var usable = fitting.Length > 0 ? fitting : clues;
        return [.. usable.OrderBy(GivesAnotherAway).ThenBy(clue => Math.Max(comfortableLength, clue.Length))];
    }

    /// <summary>Gives an entry a clue that no other has.</summary>
    private bool TryGiveOwnClue(int entry, int movesLeft, HashSet<int> moved)
    {
        moved.Add(entry);
        string? clue = Array.Find(choices[entry], one => !holders.ContainsKey(one));
        clue ??= FreeAClue(entry, movesLeft, moved);
        if (clue is null)
            return false;

        holders[clue] = entry;
        entries[entry] = entries[entry] with { Clue = clue };
        return true;
    }

    private string? FreeAClue(int entry, int movesLeft, HashSet<int> moved)
    {
        if (movesLeft == 0)
            return null;

        foreach (string clue in choices[entry])
        {
            if (moved.Contains(holders[clue]))
                continue;
            if (TryGiveOwnClue(holders[clue], movesLeft - 1, moved))
                return clue;
        }

        return null;
    }
}
