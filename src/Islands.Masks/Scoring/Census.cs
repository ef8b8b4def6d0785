using System.Collections.Immutable;

namespace Islands.Masks.Scoring;

/// <summary>
/// Counts what a <see cref="Mix"/> is about in an area, treating every run as a word. A census is one array. Its
/// entries up to <see cref="LongestRun"/> count the runs of that length, and the constants below name the others.
/// </summary>
internal static class Census
{
    /// <summary>Longer runs count as this long.</summary>
    public const int LongestRun = Mix.LongestWord + 1;

    /// <summary>The index of the number of uncrossed letters, which are the runs of length one.</summary>
    public const int Uncrossed = 1;

    /// <summary>The index of the number of letters.</summary>
    public const int Letters = LongestRun + 1;

    /// <summary>The index of the number of clue cells.</summary>
    public const int Clues = Letters + 1;

    /// <summary>The index of the number of double cells.</summary>
    public const int Doubles = Clues + 1;

    /// <summary>The length of a census.</summary>
    public const int Size = Doubles + 1;

    /// <summary>The fewest letters that make a run a word.</summary>
    private const int ShortestWord = 2;

    /// <summary>A run belongs to the area in which it starts.</summary>
    public static int[] Of(Grid mask, Area area)
    {
        int[] census = new int[Size];
        foreach (var at in area.Positions())
        {
            var cell = mask[at];
            if (cell.IsLetter)
            {
                census[Letters]++;
                CountRunStartingAt(mask, at, Position.Across, census);
                CountRunStartingAt(mask, at, Position.Down, census);
            }
            else if (cell != Cell.CutOut)
            {
                census[Clues]++;
                if (cell.IsDouble)
                    census[Doubles]++;
            }
        }

        return census;
    }

    /// <summary>Computes one + times × other, entry by entry.</summary>
    public static int[] Sum(int[] one, int[] other, int times = 1) =>
        [.. one.Zip(other, (count, otherCount) => count + times * otherCount)];

    public static int Words(ReadOnlySpan<int> census)
    {
        int words = 0;
        foreach (int count in census[ShortestWord..Letters])
            words += count;
        return words;
    }

    public static Mix MixOf(int[] census)
    {
        double words = Math.Max(1.0, Words(census));
        var wordLengths = Enumerable
            .Range(ShortestWord, Mix.LongestWord - ShortestWord + 1)
            .ToImmutableSortedDictionary(length => length, length => census[length] / words);
        double crossed = 1 - census[Uncrossed] / Math.Max(1.0, census[Letters]);
        double doubles = census[Doubles] / Math.Max(1.0, census[Clues]);
        return new Mix(wordLengths, crossed, doubles);
    }

    private static void CountRunStartingAt(Grid mask, Position letter, Position direction, int[] census)
    {
        if (mask[letter - direction].IsLetter)
            return;
        int length = Math.Min(mask.LettersFrom(letter, direction), LongestRun);
        census[length]++;
    }
}
