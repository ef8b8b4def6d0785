using System.Collections.Immutable;

namespace Islands.Masks;

/// <summary>
/// The shares, each from 0 to 1, that a page has or should have. A share that is left out may have any value.
/// </summary>
/// <param name="WordLengths">Of the words, by length. The lengths that are left out share the remainder.</param>
/// <param name="Crossed">Of the letters, those in two words.</param>
/// <param name="Doubles">Of the clue cells, those with two arrows.</param>
internal sealed record Mix(ImmutableSortedDictionary<int, double> WordLengths, double? Crossed, double? Doubles)
{
    /// <summary>The longest word that a mix can name.</summary>
    public const int LongestWord = 30;

    /// <summary>A mix holds in every part of a page that is this high and wide.</summary>
    public const int PartSide = 30;

    /// <summary>Stands in for a total share of zero, to avoid dividing by it.</summary>
    private const double TinyShare = 1e-9;

    /// <summary>The mix that a set of masks has.</summary>
    public static Mix Of(MaskStatistics masks)
    {
        var wordLengths = masks.WordLengths.Keys
            .Where(length => length is >= 2 and <= LongestWord)
            .ToImmutableSortedDictionary(length => length, masks.ShareOfLength);
        return new Mix(wordLengths, masks.CrossedShare, masks.DoubleShare);
    }

    /// <summary>A mix from one percentage for each word length, starting at <paramref name="shortest"/>.</summary>
    public static Mix Of(int shortest, double[] percentages, double? crossed, double? doubles)
    {
        var wordLengths = percentages
            .Index()
            .ToImmutableSortedDictionary(entry => entry.Index + shortest, entry => entry.Item / 100);
        return new Mix(wordLengths, crossed, doubles);
    }

    /// <summary>Without the lengths that the rules forbid, whose shares go to the others in proportion.</summary>
    public Mix Within(Rules rules)
    {
        var kept = WordLengths.Where(share => rules.AllowsWordLength(share.Key)).ToList();
        double factor = WordLengths.Values.Sum() / Math.Max(TinyShare, kept.Sum(share => share.Value));
        var scaled = kept.ToImmutableSortedDictionary(share => share.Key, share => share.Value * factor);
        return this with { WordLengths = scaled };
    }

    /// <summary>The total variation distance of another mix's word lengths from these: 0 (the same) to 1.</summary>
    public double LengthDistanceTo(Mix actual)
    {
        double[] gaps = [.. WordLengths.Select(share => actual.WordLengths.GetValueOrDefault(share.Key) - share.Value)];

        // The lengths that this mix leaves out count as one. All gaps add up to zero, which gives the size of theirs.
        double gapOfOtherLengths = Math.Abs(gaps.Sum());
        return (gaps.Sum(Math.Abs) + gapOfOtherLengths) / 2;
    }
}
