namespace Islands.Puzzles.Index;

/// <summary>
/// A word list as the filler needs it: by length, in numbered letters, without clues. It never changes, so threads share it, and
/// the same lists give the same lexicon on every machine.
/// </summary>
internal sealed class Lexicon
{
    /// <summary>A cell's possible letters are the bits of one number. Words with rarer letters than these are left out.</summary>
    public const int MostLetters = 64;

    /// <summary>Related words are let close only after so many setbacks.</summary>
    private const int SetbacksBeforeRelated = 4;

    private readonly WordsOfLength[] byLength;
    private readonly Lazy<CrossingCosts> crossings;

    public Lexicon(string letters, WordsOfLength[] byLength, int stemFamilies, int families)
    {
        (Letters, this.byLength, StemFamilies, Families) = (letters, byLength, stemFamilies, families);
        BestMerit = byLength.Where(words => words.CountUnder(AllowedWords.Related) > 0).Select(words => words.Merits[0])
            .DefaultIfEmpty().Max();
        crossings = new(() => CrossingCosts.Of(this));
    }

    /// <summary>The letters by their numbers, the most common first.</summary>
    public string Letters { get; }

    /// <summary>The number of <see cref="Index.Families"/> by stem, which come first.</summary>
    public int StemFamilies { get; }

    public int Families { get; }

    public int BestMerit { get; }

    public CrossingCosts Crossings => crossings.Value;

    public bool HasReserved => byLength.Any(words => words.CountUnder(AllowedWords.Related) < words.Count);

    public int LongestWord => byLength.Length - 1;

    public WordsOfLength this[int length] =>
        length <= LongestWord ? byLength[length] : WordsOfLength.None(length, Letters.Length);

    /// <summary>Reads what <see cref="ToBytes"/> wrote.</summary>
    public static Lexicon FromBytes(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        string letters = reader.ReadString();
        WordsOfLength[] byLength =
            [.. Enumerable.Range(0, reader.ReadInt32()).Select(length => WordsOfLength.Read(reader, length, letters.Length))];
        return new Lexicon(letters, byLength, reader.ReadInt32(), reader.ReadInt32());
    }

    public byte[] ToBytes()
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        writer.Write(Letters);
        writer.Write(byLength.Length);
        Array.ForEach(byLength, words => words.Write(writer));
        writer.Write(StemFamilies);
        writer.Write(Families);
        return bytes.ToArray();
    }

    /// <summary>The answer's number among the words of its length.</summary>
    public int? Find(string answer) => this[answer.Length].Find([.. answer.Select(letter => (byte)Letters.IndexOf(letter))]);

    public int CountUnder(AllowedWords allowedWords) => byLength.Sum(words => words.CountUnder(allowedWords));

    /// <summary>Just the words that the solver may choose from.</summary>
    public Lexicon Under(AllowedWords allowedWords) =>
        new(Letters, Array.ConvertAll(byLength, words => words.Under(allowedWords)), StemFamilies, Families);

    /// <summary>The next allowedWords that allows more.</summary>
    public AllowedWords Wider(AllowedWords allowedWords) =>
        allowedWords == AllowedWords.Related ? allowedWords
        : allowedWords is AllowedWords.Apart or AllowedWords.Recurring || CountUnder(allowedWords + 1) > CountUnder(allowedWords) ? allowedWords + 1
        : Wider(allowedWords + 1 == AllowedWords.Apart ? AllowedWords.Obscure : allowedWords + 1);

    /// <summary>The allowedWords for a place that has resisted so often.</summary>
    public AllowedWords After(AllowedWords first, int setbacks) =>
        Enumerable.Range(1, setbacks).Skip(1).Take((int)AllowedWords.Related).Aggregate(first, (allowedWords, setback) =>
            Wider(allowedWords) is var wider && (wider < AllowedWords.Related || setback >= SetbacksBeforeRelated) ? wider : allowedWords);
}
