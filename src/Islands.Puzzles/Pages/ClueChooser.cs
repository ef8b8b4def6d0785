using Islands.Puzzles.Index;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Pages;

/// <summary>Gives the answers of a page their clues, as a matching in which no clue stands twice if that can be helped.</summary>
internal sealed class ClueChooser
{
    /// <summary>A clue is freed by moving at most so many others.</summary>
    private const int LongestChain = 4;

    private readonly Entry[] entries;
    private readonly string[][] choices;
    private readonly Dictionary<string, int> holders = new(StringComparer.OrdinalIgnoreCase);

    private ClueChooser(Grid mask, Entry[] entries, Vocabulary words)
    {
        var written = (words.Brief.Earlier?.Entries ?? []).Where(entry => entry.Clue.Length > 0).ToLookup(entry => entry.Answer);
        HashSet<string?> answers = [.. entries.Select(entry => entry.Answer)];
        string[] ChoicesFor(Entry entry)
        {
            if (written[entry.Answer].OrderByDescending(old => old.Word.Start == entry.Word.Start).FirstOrDefault() is { } kept)
                return [kept.Clue];
            var (clues, isHalf) = (words[entry.Answer].Clues, mask[entry.Word.Clue].IsDouble);
            var fitting = clues.Where(clue => words.Brief.Fits(clue, isHalf)).ToList();

            // In a whole cell, the main sense is worth a longer clue.
            int roomy = isHalf ? Clues.HalfCellClue : Clues.LongestApt;

            // A clue that is another word's answer gives that one away.
            return [.. (fitting.Count > 0 ? fitting : [.. clues])
                .OrderBy(clue => answers.Contains(words.Alphabet.Spell(clue))).ThenBy(clue => Math.Max(roomy, clue.Length))];
        }

        (this.entries, choices) = (entries, Array.ConvertAll(entries, ChoicesFor));
    }

    public static Entry[] Choose(Grid mask, Entry[] entries, Vocabulary words)
    {
        var chooser = new ClueChooser(mask, entries, words);
        Dictionary<string, int> repeats = [];
        foreach (int i in Enumerable.Range(0, entries.Length).OrderBy(i => chooser.choices[i].Length))
        {
            if (chooser.Give(i, LongestChain, []) || chooser.choices[i].MinBy(repeats.GetValueOrDefault) is not { } clue)
                continue;
            (entries[i], repeats[clue]) = (entries[i] with { Clue = clue }, repeats.GetValueOrDefault(clue) + 1);
        }

        return entries;
    }

    private bool Give(int entry, int moves, HashSet<int> moved)
    {
        moved.Add(entry);
        bool IsGivenUp(string held) => moves > 0 && !moved.Contains(holders[held]) && Give(holders[held], moves - 1, moved);
        string? clue = Array.Find(choices[entry], one => !holders.ContainsKey(one)) ?? Array.Find(choices[entry], IsGivenUp);
        if (clue is not null)
            (holders[clue], entries[entry]) = (entry, entries[entry] with { Clue = clue });
        return clue is not null;
    }
}
