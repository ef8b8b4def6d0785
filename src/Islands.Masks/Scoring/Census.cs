using System.Collections.Immutable;

namespace Islands.Masks.Scoring;

/// <summary>
/// What a <see cref="Mix"/> is about, counted in an area with every run taken for a word. A census is one array: the runs by
/// their length, where a run of one is an uncrossed letter, and then the letters, the clue cells and the double cells.
/// </summary>
internal static class Census
{
    /// <summary>Longer runs count as this long.</summary>
    public const int LongestRun = Mix.LongestWord + 1;

    public const int Uncrossed = 1, Letters = LongestRun + 1, Clues = Letters + 1, Doubles = Clues + 1, Size = Doubles + 1;

    /// <summary>A run belongs to the area in which it starts.</summary>
    public static int[] Of(Grid mask, Area area)
    {
        int[] census = new int[Size];
        foreach (var at in area.Positions().Where(at => mask[at] != Cell.CutOut))
        {
            census[mask[at].IsLetter ? Letters : Clues]++;
            census[Doubles] += mask[at].IsDouble ? 1 : 0;
            foreach (var step in (ReadOnlySpan<Position>)[Position.Across, Position.Down])
            {
                if (mask[at].IsLetter && !mask[at - step].IsLetter)
                    census[Math.Min(mask.LettersFrom(at, step), LongestRun)]++;
            }
        }

        return census;
    }

    public static int[] Sum(int[] one, int[] other, int times = 1) => [.. one.Zip(other, (own, more) => own + times * more)];

    public static int Words(ReadOnlySpan<int> census)
    {
        int words = 0;
        foreach (int count in census[2..Letters])
            words += count;
        return words;
    }

    public static Mix MixOf(int[] census) =>
        new(
            Enumerable.Range(2, Mix.LongestWord - 1)
                .ToImmutableSortedDictionary(length => length, length => census[length] / Math.Max(1.0, Words(census))),
            1 - census[Uncrossed] / Math.Max(1.0, census[Letters]),
            census[Doubles] / Math.Max(1.0, census[Clues]));
}
