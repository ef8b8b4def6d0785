using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Index;

/// <summary>Numbers and ranks the answers of a vocabulary.</summary>
internal sealed class LexiconBuilder
{
    /// <summary>A difference of 1 in merit is worth making a crossing e times harder.</summary>
    private const float ScoreMerit = 6, ClueMerit = 10, TierMerit = 5;

    private readonly string[] answers;
    private readonly Listing[] listings;
    private readonly string letters;
    private readonly byte[] numbers = new byte[char.MaxValue + 1];
    private readonly double[] scores;
    private readonly int[] byStem, byClue;
    private readonly int stemFamilies;
    private readonly HashSet<int> reservedStems;

    private LexiconBuilder(Vocabulary words)
    {
        answers = [.. words.Answers];
        int[] uses = new int[char.MaxValue + 1];
        foreach (string answer in answers)
        {
            foreach (char letter in answer)
                uses[letter]++;
        }

        var present = Enumerable.Range(0, uses.Length).Where(letter => uses[letter] > 0).ToList();
        letters =
            string.Concat(present.OrderByDescending(letter => uses[letter]).Take(Lexicon.MostLetters).Select(code => (char)code));
        foreach (var (number, letter) in letters.Index())
            numbers[letter] = (byte)number;
        if (present.Count > letters.Length)
            answers = Array.FindAll(answers, answer => !answer.AsSpan().ContainsAnyExcept(letters));

        var stemming = Task.Run(() => Families.ByStem(answers, words.Alphabet.Language));
        listings = [.. answers.AsParallel().AsOrdered().Select(answer => words[answer])];
        scores = [.. listings.Select(listing => listing.Score ?? Listing.DefaultScore).Distinct().Order()];
        (byClue, byStem) = (Families.ByClue(listings), stemming.GetAwaiter().GetResult());
        stemFamilies = byStem.DefaultIfEmpty().Max();
        reservedStems = [.. byStem.Where((family, word) => family != 0 && listings[word].IsReserved)];
    }

    public static Lexicon Build(Vocabulary words)
    {
        var builder = new LexiconBuilder(words);
        var byLength = Enumerable.Range(0, builder.answers.Length).ToLookup(word => builder.answers[word].Length);
        var lengths = ParallelEnumerable.Range(0, byLength.Select(group => group.Key).DefaultIfEmpty().Max() + 1).AsOrdered();
        return new Lexicon(
            builder.letters,
            [.. lengths.Select(length => builder.Numbered(length, [.. byLength[length]]))],
            builder.stemFamilies,
            builder.stemFamilies + builder.byClue.DefaultIfEmpty().Max());
    }

    /// <summary>Words of equal merit stand in no order of their letters, so that any stretch of them is a fair sample.</summary>
    private static ulong Scrambled(string answer)
    {
        ulong hash = 0;
        foreach (char letter in answer)
            hash = (hash ^ (hash >> 29) ^ letter) * 0x9E3779B97F4A7C15;
        return (hash ^ (hash >> 32)) * 0xBF58476D1CE4E5B9;
    }

    private Tier TierOf(int word) => listings[word] switch
    {
        { IsReserved: true } => Tier.Reserved,
        var (_, _, doubts, _) when doubts.HasFlag(Doubts.Recurs) || reservedStems.Contains(byStem[word]) => Tier.Recurring,
        var (_, _, doubts, _) when (doubts & (Doubts.Obscure | Doubts.UnfairClue)) != Doubts.None => Tier.Obscure,
        { Doubts: not Doubts.None } => Tier.Unclued,
        _ => Tier.Sound,
    };

    /// <summary>Scores count by their rank, so that lists may use any scale.</summary>
    private byte MeritOf(int word) => (byte)(WordsOfLength.PerMerit * (
        ScoreMerit * Array.BinarySearch(scores, listings[word].Score ?? Listing.DefaultScore) / Math.Max(1, scores.Length - 1)
        + ClueMerit * Clues.Aptness(listings[word].Clues)
        + TierMerit * Math.Max(0, Tier.Recurring - TierOf(word))));

    private WordsOfLength Numbered(int length, int[] words)
    {
        ulong[] ranks = Array.ConvertAll(
            words, word => ((ulong)TierOf(word) << 61) | ((ulong)(byte)~MeritOf(word) << 53) | (Scrambled(answers[word]) >> 11));
        Array.Sort(ranks, words);
        var (columns, families) = (new byte[length * words.Length], new int[2 * words.Length]);
        foreach (var (place, word) in words.Index())
        {
            for (int i = 0; i < length; i++)
                columns[i * words.Length + place] = numbers[answers[word][i]];
            (families[2 * place], families[2 * place + 1]) = (byStem[word], byClue[word] == 0 ? 0 : stemFamilies + byClue[word]);
        }

        int[] tierEnds =
            [.. Enumerable.Range(0, WordsOfLength.Tiers).Select(tier => ranks.Count(rank => (int)(rank >> 61) <= tier))];
        return new WordsOfLength(
            length, letters.Length, columns, Array.ConvertAll(ranks, rank => (byte)~(rank >> 53)), tierEnds, families);
    }
}
