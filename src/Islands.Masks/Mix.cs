using System.Collections.Immutable;

namespace Islands.Masks;

/// <summary>The shares, each from 0 to 1, that a page has or should have. One that is left out may be anything.</summary>
/// <param name="WordLengths">Of the words, by length. The lengths that are left out have the rest between them.</param>
/// <param name="Crossed">Of the letters, those in two words.</param>
/// <param name="Doubles">Of the clue cells, those with two arrows.</param>
internal sealed record Mix(ImmutableSortedDictionary<int, double> WordLengths, double? Crossed, double? Doubles)
{
    /// <summary>The longest word that a mix can name.</summary>
    public const int LongestWord = 30;

    /// <summary>A mix holds in every part of a page that is this high and wide.</summary>
    public const int PartSide = 30;

    public static Mix Of(MaskStatistics masks) =>
        new(
            masks.WordLengths.Keys.Where(length => length is >= 2 and <= LongestWord)
                .ToImmutableSortedDictionary(length => length, masks.ShareOfLength),
            masks.CrossedShare,
            masks.DoubleShare);

    /// <summary>From percentages for the lengths from the shortest on.</summary>
    public static Mix Of(int shortest, double[] percentages, double? crossed, double? doubles) =>
        new(
            percentages.Index().ToImmutableSortedDictionary(share => share.Index + shortest, share => share.Item / 100),
            crossed,
            doubles);

    /// <summary>Without the lengths that the rules forbid, whose shares go to the others in proportion.</summary>
    public Mix Within(Rules rules)
    {
        var kept = WordLengths.Where(share => share.Key >= rules.ShortestWord && !(share.Key > rules.LongestWord)).ToList();
        double factor = WordLengths.Values.Sum() / Math.Max(1e-9, kept.Sum(share => share.Value));
        return this with { WordLengths = kept.ToImmutableSortedDictionary(share => share.Key, share => share.Value * factor) };
    }

    /// <summary>The total variation distance of another mix's word lengths from these, from 0 (the same) to 1.</summary>
    public double LengthDistanceTo(Mix actual)
    {
        double[] gaps = [.. WordLengths.Select(share => actual.WordLengths.GetValueOrDefault(share.Key) - share.Value)];
        return (gaps.Sum(Math.Abs) + Math.Abs(gaps.Sum())) / 2;
    }
}
