using Islands.Puzzles.Lists;

namespace Islands.Puzzles;

/// <summary>The entries of a word list that were skipped for the same reason.</summary>
public sealed class SkippedEntries
{
    /// <summary>How many entries are kept to show to the user. The others are only counted.</summary>
    private const int EntriesKept = 5;

    private readonly List<ListEntry> first = [];

    internal SkippedEntries(string reason) => Reason = reason;

    /// <summary>Words that complete "the entry …", such as "has fewer than two letters".</summary>
    public string Reason { get; }

    /// <summary>How many entries were skipped for this reason.</summary>
    public int Count { get; private set; }

    /// <summary>The first few of them. There is at least one.</summary>
    public IReadOnlyList<ListEntry> First => first;

    internal void Add(ListedWord word)
    {
        Count++;
        if (first.Count < EntriesKept)
            first.Add(new ListEntry(word.Line, word.Text, word.Score, clues: []));
    }
}
