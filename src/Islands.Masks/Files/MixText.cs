using System.Collections.Immutable;

namespace Islands.Masks.Files;

/// <summary>The "mix" of a rules file.</summary>
internal static class MixText
{
    /// <summary>Shares that were rounded to whole percentages may add up to this much more than 1.</summary>
    private const double RoundingTolerance = 0.03;

    /// <summary>Shares are written with this many decimals, which is hundredths of a percent.</summary>
    private const int ShareDecimals = 4;

    /// <summary>Overrides the rules' own mix, key by key.</summary>
    public static Mix? Parse(JsonField field, Rules rules)
    {
        field.AllowOnly("wordLengths", "crossed", "doubles");
        var wordLengths = field.Override("wordLengths", rules.Mix?.WordLengths, lengths => ReadLengths(lengths, rules));
        double? crossed = field.Override("crossed", rules.Mix?.Crossed, share => share.Number(0, 1));
        double? doubleShare = field.Override("doubles", rules.Mix?.Doubles, share => share.Number(0, 1));
        var mix = new Mix(wordLengths ?? ImmutableSortedDictionary<int, double>.Empty, crossed, doubleShare);

        double mostDoubles = rules.ClueCells.Any(cell => cell.IsDouble) ? rules.LargestDoubleShare : 0;
        if (mix.Doubles > mostDoubles && field["doubles"] is { } doubles)
            throw doubles.Error($"must be at most {mostDoubles}, by \"clueCells\" and \"largestDoubleShare\"");
        return mix is { WordLengths.IsEmpty: true, Crossed: null, Doubles: null } ? null : mix;
    }

    /// <summary>Writes the mix as the last member of a rules file, starting with the comma before it.</summary>
    public static string Format(Mix mix)
    {
        const string Comment = "The shares that the search holds: of words by length, of crossed letters and of "
            + "double cells. null means any.";
        static string Share(double? share) => share is { } stated ? $"{Math.Round(stated, ShareDecimals)}" : "null";
        string lengths = string.Join(", ", mix.WordLengths.Select(share => $"\"{share.Key}\": {Share(share.Value)}"));
        return $$"""
            ,
              // {{Comment}}
              "mix": {
                "wordLengths": { {{lengths}} },
                "crossed": {{Share(mix.Crossed)}},
                "doubles": {{Share(mix.Doubles)}}
              }
            """;
    }

    private static ImmutableSortedDictionary<int, double> ReadLengths(JsonField field, Rules rules)
    {
        SortedDictionary<int, double> shares = [];
        foreach (var (key, entry) in field.Members())
        {
            if (!int.TryParse(key, out int length) || length is < 2 or > Mix.LongestWord)
                throw entry.Error($"is not a known key; the keys here are the numbers from 2 to {Mix.LongestWord}");
            double share = entry.Number(0, 1);
            if (shares.ContainsKey(length))
                throw entry.Error("is given twice");
            if (share > 0 && !rules.AllowsWordLength(length))
                throw entry.Error("must be 0, since \"shortestWord\" or \"longestWord\" rules out such words");
            shares.Add(length, share);
        }

        double sum = shares.Values.Sum();
        if (sum > 1 + RoundingTolerance)
            throw field.Error($"must add up to at most 1, not {sum:0.###}");
        return shares.ToImmutableSortedDictionary();
    }
}
