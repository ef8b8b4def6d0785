using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Index;

/// <summary>
/// Turns a vocabulary into a <see cref="Lexicon"/>. It numbers the letters, groups the words into families, and sorts
/// the words of each length by tier and then by merit.
/// </summary>
/// <remarks>
/// Merit says how much a word is wanted. A difference of 1 in merit is worth making a crossing e times harder. Within
/// this class, a word is an index into the array of answers.
/// </remarks>
internal sealed class LexiconBuilder
{
    /// <summary>The merit by which the highest score exceeds the lowest.</summary>
    private const float ScoreMerit = 6;

    /// <summary>The merit by which a word with a short clue exceeds one with no clue.</summary>
    private const float ClueMerit = 10;

    /// <summary>The merit that a word gains for each tier that it is better than recurring.</summary>
    private const float TierMerit = 5;

    /// <summary>The merit by which a word of the theme pool exceeds the best other word.</summary>
    private const float PoolMerit = 3;

    private readonly string letters;
    private readonly byte[] letterNumbers = new byte[char.MaxValue + 1];
    private readonly string[] answers;
    private readonly Listing[] listings;

    /// <summary>Every score that occurs, once, in ascending order.</summary>
    private readonly double[] distinctScores;

    private readonly int[] stemFamilyOf;
    private readonly int[] clueFamilyOf;
    private readonly int stemFamilyCount;

    /// <summary>The families by stem that contain a reserved word.</summary>
    private readonly HashSet<int> reservedFamilies;

    /// <summary>All words of the theme pool share one merit, above that of any other.</summary>
    private readonly Lazy<byte> poolMerit;

    private LexiconBuilder(Vocabulary vocabulary)
    {
        answers = [.. vocabulary.Answers];
        letters = LettersByFrequency(answers);
        if (letters.Length > Lexicon.MostLetters)
        {
            letters = letters[..Lexicon.MostLetters];
            answers = Array.FindAll(answers, answer => !answer.AsSpan().ContainsAnyExcept(letters));
        }

        for (int number = 0; number < letters.Length; number++)
            letterNumbers[letters[number]] = (byte)number;

        // Stemming needs only the answers, so it runs while the listings are worked out.
        var stemming = Task.Run(() => Families.ByStem(answers, vocabulary.Alphabet.Language));
        listings = [.. answers.AsParallel().AsOrdered().Select(answer => vocabulary[answer])];
        distinctScores = [.. listings.Select(ScoreOf).Distinct().Order()];
        clueFamilyOf = Families.ByClue(listings);

        stemFamilyOf = stemming.GetAwaiter().GetResult();
        stemFamilyCount = stemFamilyOf.DefaultIfEmpty().Max();
        reservedFamilies =
            [.. stemFamilyOf.Where((family, word) => family != Families.None && listings[word].IsReserved)];
        poolMerit = new(FindPoolMerit);
    }

    public static Lexicon Build(Vocabulary vocabulary) => new LexiconBuilder(vocabulary).ToLexicon();

    /// <summary>Every letter that occurs in the answers, the most common first.</summary>
    private static string LettersByFrequency(string[] answers)
    {
        int[] uses = new int[char.MaxValue + 1];
        foreach (string answer in answers)
        {
            foreach (char letter in answer)
                uses[letter]++;
        }

        var codes = Enumerable.Range(0, uses.Length).Where(code => uses[code] > 0);
        return string.Concat(codes.OrderByDescending(code => uses[code]).Select(code => (char)code));
    }

    private static double ScoreOf(Listing listing) => listing.Score ?? Listing.DefaultScore;

    private Lexicon ToLexicon()
    {
        var wordsByLength = Enumerable.Range(0, answers.Length).ToLookup(word => answers[word].Length);
        int longest = wordsByLength.Select(group => group.Key).DefaultIfEmpty().Max();
        var byLength = ParallelEnumerable.Range(0, longest + 1)
            .AsOrdered()
            .Select(length => BuildLength(length, [.. wordsByLength[length]]))
            .ToArray();
        int clueFamilyCount = clueFamilyOf.DefaultIfEmpty().Max();
        return new Lexicon(letters, byLength, stemFamilyCount, stemFamilyCount + clueFamilyCount);
    }

    private WordsOfLength BuildLength(int length, int[] words)
    {
        ulong[] keys = Array.ConvertAll(words, word => WordSortKey.Of(TierOf(word), MeritOf(word), answers[word]));
        Array.Sort(keys, words);

        byte[] merits = Array.ConvertAll(keys, WordSortKey.MeritOf);
        int[] tierEnds = new int[WordsOfLength.Tiers];
        foreach (var tier in Enum.GetValues<Tier>())
            tierEnds[(int)tier] = keys.Count(key => WordSortKey.TierOf(key) <= tier);
        return new WordsOfLength(length, letters.Length, ColumnsOf(words, length), merits, tierEnds, FamiliesOf(words));
    }

    /// <summary>Every word's first letter, then every word's second letter, and so on.</summary>
    private byte[] ColumnsOf(int[] words, int length)
    {
        byte[] columns = new byte[length * words.Length];
        for (int rank = 0; rank < words.Length; rank++)
        {
            string answer = answers[words[rank]];
            for (int position = 0; position < length; position++)
                columns[position * words.Length + rank] = letterNumbers[answer[position]];
        }

        return columns;
    }

    /// <summary>Each word's two families. Those by clue are renumbered to follow those by stem.</summary>
    private int[] FamiliesOf(int[] words)
    {
        int[] families = new int[WordsOfLength.FamiliesPerWord * words.Length];
        for (int rank = 0; rank < words.Length; rank++)
        {
            int word = words[rank];
            int start = WordsOfLength.FamiliesPerWord * rank;
            families[start + WordsOfLength.StemFamilyIndex] = stemFamilyOf[word];
            if (clueFamilyOf[word] != Families.None)
                families[start + WordsOfLength.ClueFamilyIndex] = stemFamilyCount + clueFamilyOf[word];
        }

        return families;
    }

    private Tier TierOf(int word)
    {
        if (listings[word].IsReserved)
            return Tier.Reserved;
        if (listings[word].IsInPool && !reservedFamilies.Contains(stemFamilyOf[word]) && !Recurs(word))
            return Tier.Pool;

        var doubts = listings[word].Doubts;
        if (Recurs(word) || reservedFamilies.Contains(stemFamilyOf[word]))
            return Tier.Recurring;
        if ((doubts & (Doubts.Obscure | Doubts.UnfairClue)) != Doubts.None)
            return Tier.Obscure;
        return doubts == Doubts.None ? Tier.Sound : Tier.Unclued;
    }

    private bool Recurs(int word) => listings[word].Doubts.HasFlag(Doubts.Recurs);

    /// <summary>The word's merit, in the steps in which <see cref="WordsOfLength.Merits"/> stores it.</summary>
    private byte MeritOf(int word) => TierOf(word) == Tier.Pool ? poolMerit.Value : OrdinaryMeritOf(word);

    private byte FindPoolMerit()
    {
        var others = Enumerable.Range(0, answers.Length).Where(word => TierOf(word) != Tier.Pool);
        int best = others.Select(OrdinaryMeritOf).DefaultIfEmpty().Max();
        return (byte)Math.Min(byte.MaxValue, best + WordsOfLength.StepsPerMerit * PoolMerit);
    }

    private byte OrdinaryMeritOf(int word)
    {
        // Scores count by their rank, so that lists may use any scale.
        int scoreRank = Array.BinarySearch(distinctScores, ScoreOf(listings[word]));
        int highestRank = Math.Max(1, distinctScores.Length - 1);

        float forScore = ScoreMerit * scoreRank / highestRank;
        float forClue = ClueMerit * Clues.Aptness(listings[word].Clues);
        float forTier = TierMerit * Math.Max(0, Tier.Recurring - TierOf(word));
        return (byte)(WordsOfLength.StepsPerMerit * (forScore + forClue + forTier));
    }
}
