namespace Islands.Puzzles.Index;

/// <summary>
/// How much a crossing narrows the choice of words: minus the logarithm of the chance that two random words have the
/// same letter there. That depends on the crossing's place in each word. In English, two last letters agree more than
/// twice as often as a first and a second letter.
/// </summary>
/// <param name="Typical">The cost of a crossing whose places are not known.</param>
/// <param name="ByPlaces">The cost for each pair of places, laid out as a <see cref="CrossingTable"/>.</param>
internal sealed record CrossingCosts(float Typical, float[] ByPlaces)
{
    /// <summary>Words with more letters than this are left out of the statistics.</summary>
    private const int LongestCountedWord = 16;

    /// <summary>A length counts as at most this many words, so that the largest ones do not dominate.</summary>
    private const int MostWordsPerLength = 1000;

    /// <summary>
    /// The word length, in letters, that pages are assumed to use most. A length's weight falls by a factor of e for
    /// each letter that it is away from this.
    /// </summary>
    private const float UsualWordLength = 5.5f;

    /// <summary>
    /// Up to this length, in letters, the <see cref="CrossingTable"/> tells all places in a word apart. Longer words
    /// share places with other lengths, so they count there with their length's weight.
    /// </summary>
    private const int LongestUnweightedWord = 6;

    /// <summary>
    /// This many typical letters are added to those counted at each place, so that a handful of words gives no extreme
    /// figures.
    /// </summary>
    private const float SmoothingLetters = 5;

    /// <summary>The lowest chance of agreement that is assumed. It keeps the cost finite.</summary>
    private const float LowestAgreement = 1e-4f;

    /// <summary>The highest chance of agreement that is assumed. A cost of 0 is reserved for "no crossing".</summary>
    private const float HighestAgreement = 0.999f;

    public static CrossingCosts Of(Lexicon lexicon)
    {
        var counts = CountLetters(lexicon);
        float[] typicalShares = ToShares(counts.Anywhere);
        float[][] sharesByPlace = Array.ConvertAll(counts.ByPlace, own => SmoothedShares(own, typicalShares));

        // Place 0 is that of a letter with none beside it, which is no crossing.
        float[] costs = new float[CrossingTable.Places * CrossingTable.Places];
        for (int place = 1; place < CrossingTable.Places; place++)
        {
            for (int otherPlace = 1; otherPlace < CrossingTable.Places; otherPlace++)
                costs[CrossingTable.Index(place, otherPlace)] = Cost(sharesByPlace[place], sharesByPlace[otherPlace]);
        }

        return new CrossingCosts(Cost(typicalShares, typicalShares), costs);
    }

    /// <summary>Counts the lexicon's letters, weighted towards the word lengths that pages are made of.</summary>
    private static LetterCounts CountLetters(Lexicon lexicon)
    {
        int alphabetSize = lexicon.Letters.Length;
        float[] anywhere = new float[alphabetSize];
        float[][] byPlace = new float[CrossingTable.Places][];
        for (int place = 0; place < byPlace.Length; place++)
            byPlace[place] = new float[alphabetSize];

        int longest = Math.Min(lexicon.LongestWord, LongestCountedWord);
        for (int length = 2; length <= longest; length++)
        {
            var words = lexicon[length];
            float wordCount = Math.Min(words.Count, MostWordsPerLength);
            float lengthWeight = MathF.Exp(-Math.Abs(length - UsualWordLength));
            float weightAtPlace = length > LongestUnweightedWord ? lengthWeight : 1;
            for (int position = 0; position < length; position++)
            {
                var shares = words.Shares(position);
                int place = CrossingTable.Place(position, length - 1 - position);
                for (int letter = 0; letter < alphabetSize; letter++)
                {
                    float wordsWithLetter = wordCount * shares[letter];
                    anywhere[letter] += lengthWeight * wordsWithLetter;
                    byPlace[place][letter] += weightAtPlace * wordsWithLetter;
                }
            }
        }

        return new LetterCounts(anywhere, byPlace);
    }

    private static float[] SmoothedShares(float[] counts, float[] typicalShares)
    {
        float[] smoothed = new float[counts.Length];
        for (int letter = 0; letter < counts.Length; letter++)
            smoothed[letter] = counts[letter] + SmoothingLetters * typicalShares[letter];
        return ToShares(smoothed);
    }

    private static float[] ToShares(float[] counts)
    {
        float total = counts.Sum();
        return total > 0 ? Array.ConvertAll(counts, count => count / total) : counts;
    }

    private static float Cost(float[] shares, float[] otherShares)
    {
        float agreement = 0;
        for (int letter = 0; letter < shares.Length; letter++)
            agreement += shares[letter] * otherShares[letter];
        return -MathF.Log(Math.Clamp(agreement, LowestAgreement, HighestAgreement));
    }

    /// <summary>The weighted count of each letter, over all places and for each place.</summary>
    private sealed record LetterCounts(float[] Anywhere, float[][] ByPlace);
}
