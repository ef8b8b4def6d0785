namespace Islands.Puzzles.Filling;

/// <summary>Sorts a word list onto shelves for one mask and one seed.</summary>
internal static class Lexicon
{
    /// <summary>A cell's possible letters are the bits of one number. Words with rarer letters than these are left out.</summary>
    public const int MostLetters = 64;

    /// <summary>
    /// Merit is in the units of <see cref="WordsOfLength.Commonness"/>, where 1 is worth making a crossing e times harder.
    /// </summary>
    private const float ScoreMerit = 6, ClueMerit = 10, Chance = 1.5f;

    public static Dictionary<int, WordsOfLength> Shelve(WordList list, IEnumerable<int> lengths, Random random)
    {
        var byLength = lengths
            .Distinct()
            .ToDictionary(length => length, _ => new List<(string Answer, double Score, string[] Clues)>());
        int[] uses = new int[char.MaxValue + 1];
        foreach (var (answer, listing) in list.Listings)
        {
            if (!byLength.TryGetValue(answer.Length, out var words))
                continue;
            words.Add((answer, listing.Score ?? WordList.DefaultScore, listing.Clues));
            foreach (char letter in answer)
                uses[letter]++;
        }

        var letters = Enumerable
            .Range(0, uses.Length)
            .Where(letter => uses[letter] > 0)
            .OrderByDescending(letter => uses[letter])
            .Take(MostLetters)
            .Index()
            .ToDictionary(entry => (char)entry.Item, entry => (byte)entry.Index);

        // Scores count by their rank, so that lists may use any scale.
        double[] scores = [.. byLength.Values.SelectMany(words => words.Select(word => word.Score)).Distinct().Order()];
        float Merit(double score, string[] clues) =>
            ScoreMerit * Array.BinarySearch(scores, score) / Math.Max(1, scores.Length - 1)
            + ClueMerit * Words.Clues.Aptness(clues)
            + Chance * random.NextSingle();

        return byLength.OrderBy(entry => entry.Key).ToDictionary(entry => entry.Key, entry =>
        {
            var words = entry.Value.Where(word => letters.Count < MostLetters || word.Answer.All(letters.ContainsKey))
                .Select(word => (word.Answer, Merit: Merit(word.Score, word.Clues))).ToList();
            words.Sort((one, other) => other.Merit.CompareTo(one.Merit));
            return new WordsOfLength(entry.Key, words, letters);
        });
    }
}
