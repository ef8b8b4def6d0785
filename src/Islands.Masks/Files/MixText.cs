using System.Collections.Immutable;

namespace Islands.Masks.Files;

/// <summary>The "mix" of a rules file.</summary>
internal static class MixText
{
    /// <summary>Shares that were rounded to whole percentages may add up to this much more than 1.</summary>
    private const double Rounding = 0.03;

    /// <summary>Overrides the rules' own mix, key by key.</summary>
    public static Mix? Parse(JsonField field, Rules rules)
    {
        field.AllowOnly("wordLengths", "crossed", "doubles");
        var mix = new Mix(
            field.Override("wordLengths", rules.Mix?.WordLengths, lengths => Lengths(lengths, rules))
                ?? ImmutableSortedDictionary<int, double>.Empty,
            field.Override("crossed", rules.Mix?.Crossed, share => share.Number(0, 1)),
            field.Override("doubles", rules.Mix?.Doubles, share => share.Number(0, 1)));
        double mostDoubles = rules.ClueCells.Any(cell => cell.IsDouble) ? rules.LargestDoubleShare : 0;
        if (mix.Doubles > mostDoubles && field["doubles"] is { } doubles)
            throw doubles.Error($"must be at most {mostDoubles}, by \"clueCells\" and \"largestDoubleShare\"");
        return mix is { WordLengths.IsEmpty: true, Crossed: null, Doubles: null } ? null : mix;
    }

    /// <summary>As the last member of the file. The shares are kept to hundredths of a percent.</summary>
    public static string Format(Mix mix)
    {
        static string Share(double? share) => share is { } stated ? $"{Math.Round(stated, 4)}" : "null";
        string lengths = string.Join(", ", mix.WordLengths.Select(share => $"\"{share.Key}\": {Share(share.Value)}"));
        return $$"""
            ,
              // The shares that the search holds: of words by length, of crossed letters and of double cells. null means any.
              "mix": {
                "wordLengths": { {{lengths}} },
                "crossed": {{Share(mix.Crossed)}},
                "doubles": {{Share(mix.Doubles)}}
              }
            """;
    }

    private static ImmutableSortedDictionary<int, double> Lengths(JsonField field, Rules rules)
    {
        SortedDictionary<int, double> shares = [];
        foreach (var (key, entry) in field.Members())
        {
            if (!int.TryParse(key, out int length) || length is < 2 or > Mix.LongestWord)
                throw entry.Error($"is not a known key; the keys here are the numbers from 2 to {Mix.LongestWord}");
            if (!shares.TryAdd(length, entry.Number(0, 1)))
                throw entry.Error("is given twice");
            if (shares[length] > 0 && (length < rules.ShortestWord || length > rules.LongestWord))
                throw entry.Error("must be 0, since \"shortestWord\" or \"longestWord\" rules out such words");
        }

        return shares.Values.Sum() is var sum && sum > 1 + Rounding
            ? throw field.Error($"must add up to at most 1, not {sum:0.###}")
            : shares.ToImmutableSortedDictionary();
    }
}
