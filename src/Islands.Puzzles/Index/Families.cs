using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Index;

/// <summary>
/// Groups the words that should not stand close together. Each word gets its family's number, or 0 if it has none.
/// </summary>
internal static class Families
{
    private const int ShortestStem = 3;

    /// <summary>A clue that more words have is a placeholder or a category.</summary>
    private const int MostWithOneClue = 30;

    /// <summary>What plurals and the like end in, in most of the languages.</summary>
    private static readonly string[] CommonEndings = ["S", "ES", "-E", "-N", "-EN", "ED", "ED=E", "-ER", "-ER=E", "ING", "ING=E"];

    /// <summary>
    /// A word belongs with the longest listed word that it is with an ending. With all of them, CARED would tie CARE to CAR.
    /// </summary>
    public static int[] ByStem(string[] answers, Language? language)
    {
        var numbers = new Dictionary<string, int>(answers.Length);
        foreach (var (number, answer) in answers.Index())
            numbers[answer] = number;
        var bySpan = numbers.GetAlternateLookup<ReadOnlySpan<char>>();
        var endings = (language?.Endings ?? CommonEndings).Select(ending => ending.Split('='))
            .ToLookup(ending => ending[0][^1], ending => (
                Added: ending[0].TrimStart('-'), Dropped: ending.ElementAtOrDefault(1) ?? "",
                    Shortest: ShortestStem + ending[0].Count('-')));
        int[] parents = [.. Enumerable.Range(0, answers.Length)];
        int Root(int word)
        {
            while (parents[word] != word)
                word = parents[word] = parents[parents[word]];
            return word;
        }

        foreach (var (number, answer) in answers.Index())
        {
            int stemOf = number;
            foreach (var (added, dropped, shortest) in endings[answer[^1]])
            {
                if (answer.Length - added.Length + Math.Min(1, dropped.Length) < shortest
                    || !answer.EndsWith(added, StringComparison.Ordinal))
                {
                    continue;
                }

                // RUNNING doubles the last letter of RUN.
                var stem = answer.AsSpan(0, answer.Length - added.Length);
                if (bySpan.TryGetValue(dropped.Length == 0 ? stem : string.Concat(stem, dropped), out int other)
                    || (dropped.Length == 0 && stem.Length > shortest && stem[^2] == stem[^1]
                    && bySpan.TryGetValue(stem[..^1], out other)))
                {
                    stemOf = stemOf == number || answers[other].Length > answers[stemOf].Length ? other : stemOf;
                }
            }

            parents[Root(number)] = Root(stemOf);
        }

        return Numbered([.. Enumerable.Range(0, answers.Length).Select(Root)], int.MaxValue);
    }

    /// <summary>Words with several clues can nearly always be given different ones, so only those with one count.</summary>
    public static int[] ByClue(Listing[] listings)
    {
        Dictionary<string, int> first = new(StringComparer.OrdinalIgnoreCase);
        return Numbered(
            [.. listings.Select(
                (listing, word) => listing.Clues is [var only] && !first.TryAdd(only, word) ? first[only] : word)],
            MostWithOneClue);
    }

    private static int[] Numbered(int[] roots, int largest)
    {
        int[] sizes = new int[roots.Length], numbers = new int[roots.Length];
        foreach (int root in roots)
            sizes[root]++;
        for (int root = 0, count = 0; root < roots.Length; root++)
            numbers[root] = sizes[root] > 1 && sizes[root] <= largest ? ++count : 0;
        return Array.ConvertAll(roots, root => numbers[root]);
    }
}
