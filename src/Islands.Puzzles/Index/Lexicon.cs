namespace Islands.Puzzles.Index;

/// <summary>
/// A word list as the filler needs it: grouped by length, with numbers for letters, and without clues. It is
/// immutable, so threads share it, and the same lists give the same lexicon on every machine.
/// </summary>
internal sealed class Lexicon
{
    /// <summary>
    /// The size of the largest alphabet, since a cell's possible letters are the bits of one 64-bit number. If a list
    /// has more letters, the words with the rarest ones are left out.
    /// </summary>
    public const int MostLetters = 64;

    /// <summary>More words are allowed from this failed attempt on, so the first retry uses the same words.</summary>
    private const int FirstWideningFailure = 2;

    /// <summary>Related words may stand close together only after this many failed attempts.</summary>
    private const int FailuresBeforeRelated = 4;

    private readonly WordsOfLength[] byLength;
    private readonly Lazy<CrossingCosts> crossings;

    public Lexicon(string letters, WordsOfLength[] byLength, int stemFamilies, int families)
    {
        this.byLength = byLength;
        Letters = letters;
        StemFamilies = stemFamilies;
        Families = families;
        BestMerit = byLength
            .Where(words => words.CountAllowed(AllowedWords.Related) > 0)
            .Select(words => words.Merits[0])
            .DefaultIfEmpty()
            .Max();
        crossings = new(() => CrossingCosts.Of(this));
    }

    /// <summary>The alphabet, the most common letter first. A letter's number is its index in this string.</summary>
    public string Letters { get; }

    /// <summary>The number of <see cref="Index.Families"/> by stem. Those by clue are numbered after them.</summary>
    public int StemFamilies { get; }

    /// <summary>The number of families by stem and by clue together.</summary>
    public int Families { get; }

    /// <summary>The highest merit among the top-ranked words of the lengths, reserved words aside.</summary>
    public int BestMerit { get; }

    public CrossingCosts Crossings => crossings.Value;

    /// <summary>Whether any word is of <see cref="Tier.Reserved"/>.</summary>
    public bool HasReserved => byLength.Any(words => words.CountAllowed(AllowedWords.Related) < words.Count);

    /// <summary>Whether any word is of <see cref="Tier.Pool"/>.</summary>
    public bool HasPool => byLength.Any(words => words.PoolCount > 0);

    public int LongestWord => byLength.Length - 1;

    public WordsOfLength this[int length] =>
        length <= LongestWord ? byLength[length] : WordsOfLength.None(length, Letters.Length);

    /// <summary>Reads what <see cref="ToBytes"/> wrote.</summary>
    public static Lexicon FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        string letters = reader.ReadString();
        int lengthCount = reader.ReadInt32();
        var byLength = new WordsOfLength[lengthCount];
        for (int length = 0; length < lengthCount; length++)
            byLength[length] = WordsOfLength.Read(reader, length, letters.Length);
        int stemFamilies = reader.ReadInt32();
        int families = reader.ReadInt32();
        return new Lexicon(letters, byLength, stemFamilies, families);
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Letters);
        writer.Write(byLength.Length);
        foreach (var words in byLength)
            words.Write(writer);
        writer.Write(StemFamilies);
        writer.Write(Families);
        return bytes.ToArray();
    }

    /// <summary>The answer's number among the words of its length, or null if it is not listed.</summary>
    public int? Find(string answer)
    {
        // A letter outside the alphabet becomes 255, which no word has.
        byte[] spelling = [.. answer.Select(letter => (byte)Letters.IndexOf(letter))];
        return this[answer.Length].Find(spelling);
    }

    /// <summary>The number of words, of all lengths, that the solver may use at this level.</summary>
    public int CountAllowed(AllowedWords allowedWords) => byLength.Sum(words => words.CountAllowed(allowedWords));

    /// <summary>A lexicon of just the words that the solver may use at this level.</summary>
    public Lexicon Under(AllowedWords allowedWords) =>
        new(Letters, Array.ConvertAll(byLength, words => words.Under(allowedWords)), StemFamilies, Families);

    /// <summary>The next level that allows more with this lexicon. Levels that would add no word are skipped.</summary>
    public AllowedWords Wider(AllowedWords allowedWords)
    {
        if (allowedWords == AllowedWords.Related)
            return allowedWords;

        var next = allowedWords + 1;

        // The steps from these two levels add no words, but lift a rule on where words may stand.
        bool liftsRule = allowedWords is AllowedWords.ObscureApart or AllowedWords.Recurring;
        if (liftsRule || CountAllowed(next) > CountAllowed(allowedWords))
            return next;

        // Without obscure words, there is no point in letting them cross either.
        return Wider(next == AllowedWords.ObscureApart ? AllowedWords.Obscure : next);
    }

    /// <summary>The level for an area that started at <paramref name="first"/> and has failed to fill.</summary>
    public AllowedWords LevelAfterFailures(AllowedWords first, int failedAttempts)
    {
        var level = first;
        for (int failure = FirstWideningFailure; failure <= failedAttempts && level != AllowedWords.Related; failure++)
        {
            var wider = Wider(level);
            if (wider < AllowedWords.Related || failure >= FailuresBeforeRelated)
                level = wider;
        }

        return level;
    }
}
