namespace Islands.Puzzles.Filling;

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
        BestMerit = byLength.Where(words => words.CountUnder(Leniency.Related) > 0).Select(words => words.Merits[0])
            .DefaultIfEmpty().Max();
        crossings = new(() => CrossingCosts.Of(this));
    }

    /// <summary>The letters by their numbers, the most common first.</summary>
    public string Letters { get; }

    /// <summary>The number of <see cref="Filling.Families"/> by stem, which come first.</summary>
    public int StemFamilies { get; }

    public int Families { get; }

    public int BestMerit { get; }

    public CrossingCosts Crossings => crossings.Value;

    public bool HasReserved => byLength.Any(words => words.CountUnder(Leniency.Related) < words.Count);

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

    public int CountUnder(Leniency leniency) => byLength.Sum(words => words.CountUnder(leniency));

    /// <summary>Just the words that the solver may choose from.</summary>
    public Lexicon Under(Leniency leniency) =>
        new(Letters, Array.ConvertAll(byLength, words => words.Under(leniency)), StemFamilies, Families);

    /// <summary>The next leniency that allows more.</summary>
    public Leniency Wider(Leniency leniency) =>
        leniency == Leniency.Related ? leniency
        : leniency is Leniency.Apart or Leniency.Recurring || CountUnder(leniency + 1) > CountUnder(leniency) ? leniency + 1
        : Wider(leniency + 1 == Leniency.Apart ? Leniency.Obscure : leniency + 1);

    /// <summary>The leniency for a place that has resisted so often.</summary>
    public Leniency After(Leniency first, int setbacks) =>
        Enumerable.Range(1, setbacks).Skip(1).Take((int)Leniency.Related).Aggregate(first, (leniency, setback) =>
            Wider(leniency) is var wider && (wider < Leniency.Related || setback >= SetbacksBeforeRelated) ? wider : leniency);
}
