using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Index;

/// <summary>Scores the answers of a list from 1 to 100 by how often they occur in some body of text.</summary>
internal sealed class WordFrequencies
{
    private readonly IReadOnlyDictionary<string, Listing> counted;

    /// <summary>By count: the percentage of the counted answers that are no commoner, ties included.</summary>
    private readonly Dictionary<double, double> scoreByCount = [];

    /// <param name="counted">Words with their counts as scores.</param>
    /// <param name="listed">The answers that are ranked against each other.</param>
    public WordFrequencies(IReadOnlyDictionary<string, Listing> counted, IReadOnlyDictionary<string, Listing> listed)
    {
        this.counted = counted;
        double[] counts = [.. listed.Select(one => CountOf(one.Key, one.Value)).OfType<double>().Order()];
        for (int i = 0; i < counts.Length; i++)
            scoreByCount[counts[i]] = Math.Ceiling(100.0 * (i + 1) / counts.Length);
    }

    public bool HasCounts => counted.Values.Any(listing => listing.Score is not null);

    /// <summary>The listing with its score by frequency. An answer with no count is rare.</summary>
    public Listing Ranked(string answer, Listing listing) =>
        CountOf(answer, listing) is { } count && scoreByCount.TryGetValue(count, out double score)
            ? listing with { Score = score, Doubts = listing.Doubts & ~Doubts.Rare }
            : listing with { Score = 0, Doubts = listing.Doubts | Doubts.Rare };

    /// <summary>That Henry is a common name does not make the unit of that name a common word.</summary>
    private double? CountOf(string answer, Listing listing) =>
        counted.TryGetValue(answer, out var entry) && listing.Doubts.HasFlag(entry.Doubts) ? entry.Score : null;
}
