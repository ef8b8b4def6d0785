namespace Islands.Puzzles.Filling;

/// <summary>
/// A word list as the filler needs it: by length, in numbered letters, without clues. It never changes, so threads share it, and
/// the same lists give the same lexicon on every machine.
/// </summary>
internal sealed class Lexicon
{
    /// <summary>A cell's possible letters are the bits of one number. Words with rarer letters than these are left out.</summary>
    public const int MostLetters = 64;

    /// <summary>A difference of 1 in merit is worth making a crossing e times harder.</summary>
    private const float ScoreMerit = 6, ClueMerit = 10;

    private readonly WordsOfLength[] byLength;
    private readonly Lazy<CrossingCosts> crossings;

    private Lexicon(string letters, WordsOfLength[] byLength) =>
        (Letters, this.byLength, crossings) = (letters, byLength, new(() => CrossingCosts.Of(this)));

    /// <summary>The letters by their numbers, the most common first.</summary>
    public string Letters { get; }

    public CrossingCosts Crossings => crossings.Value;

    public int LongestWord => byLength.Length - 1;

    public int Count => byLength.Sum(words => words.Count);

    public WordsOfLength this[int length] => length <= LongestWord ? byLength[length] : new(length, Letters.Length, [], []);

    public static Lexicon Of(WordList list)
    {
        int[] uses = new int[char.MaxValue + 1];
        foreach (string answer in list.Listings.Keys)
        {
            foreach (char letter in answer)
                uses[letter]++;
        }

        var present = Enumerable.Range(0, uses.Length).Where(letter => uses[letter] > 0).ToList();
        string letters =
            string.Concat(present.OrderByDescending(letter => uses[letter]).Take(MostLetters).Select(code => (char)code));
        byte[] numbers = new byte[uses.Length];
        foreach (var (number, letter) in letters.Index())
            numbers[letter] = (byte)number;

        // Scores count by their rank, so that lists may use any scale.
        double[] scores = [.. list.Listings.Values.Select(listing => listing.Score ?? WordList.DefaultScore).Distinct().Order()];
        float Merit(WordList.Listing listing) =>
            ScoreMerit * Array.BinarySearch(scores, listing.Score ?? WordList.DefaultScore) / Math.Max(1, scores.Length - 1)
            + ClueMerit * Words.Clues.Aptness(listing.Clues);

        var groups = list.Listings
            .Where(entry => present.Count <= MostLetters || !entry.Key.AsSpan().ContainsAnyExcept(letters))
            .ToLookup(entry => entry.Key.Length,
                entry => (Answer: entry.Key, Merit: (byte)(WordsOfLength.PerMerit * Merit(entry.Value))));
        int longest = groups.Select(group => group.Key).DefaultIfEmpty(0).Max();
        return new Lexicon(
            letters, [.. Enumerable.Range(0, longest + 1).Select(length => Numbered(length, [.. groups[length]]))]);

        WordsOfLength Numbered(int length, (string Answer, byte Merit)[] words)
        {
            Array.Sort(Array.ConvertAll(words, word => ((ulong)(byte)~word.Merit << 56) | (Scrambled(word.Answer) >> 8)), words);
            byte[] columns = new byte[length * words.Length];
            for (int word = 0; word < words.Length; word++)
            {
                for (int i = 0; i < length; i++)
                    columns[i * words.Length + word] = numbers[words[word].Answer[i]];
            }

            return new WordsOfLength(length, letters.Length, columns, Array.ConvertAll(words, word => word.Merit));
        }
    }

    /// <summary>Reads what <see cref="ToBytes"/> wrote.</summary>
    public static Lexicon FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        string letters = reader.ReadString();
        var byLength = new WordsOfLength[reader.ReadInt32()];
        for (int length = 0; length < byLength.Length; length++)
        {
            int count = reader.ReadInt32();
            byLength[length] =
                new WordsOfLength(length, letters.Length, reader.ReadBytes(length * count), reader.ReadBytes(count));
        }

        return new Lexicon(letters, byLength);
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Letters);
        writer.Write(byLength.Length);
        foreach (var words in byLength)
        {
            writer.Write(words.Count);
            for (int i = 0; i < words.Length; i++)
                writer.Write(words.Column(i));
            writer.Write(words.Merits);
        }

        return bytes.ToArray();
    }

    /// <summary>Words of equal merit stand in no order of their letters, so that any stretch of them is a fair sample.</summary>
    private static ulong Scrambled(string answer)
    {
        ulong hash = 0;
        foreach (char letter in answer)
            hash = (hash ^ (hash >> 29) ^ letter) * 0x9E3779B97F4A7C15;
        return (hash ^ (hash >> 32)) * 0xBF58476D1CE4E5B9;
    }
}
