using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Index;

/// <summary>
/// Finds the listed word that another is a form of, such as CARE for CARED, by taking off the language's endings.
/// Words are numbered by their place in the array of answers.
/// </summary>
internal sealed class StemFinder
{
    /// <summary>A stem has at least this many letters. Shorter ones would link more unrelated words.</summary>
    private const int ShortestStem = 3;

    /// <summary>What plurals and the like end in, in most languages. These apply if the language is unknown.</summary>
    private static readonly string[] CommonEndings =
        ["S", "ES", "-E", "-N", "-EN", "ED", "ED=E", "-ER", "-ER=E", "ING", "ING=E"];

    private readonly string[] answers;
    private readonly Dictionary<string, int>.AlternateLookup<ReadOnlySpan<char>> wordBySpelling;
    private readonly ILookup<char, Ending> endingsByLastLetter;

    public StemFinder(string[] answers, Language? language)
    {
        this.answers = answers;

        var wordByAnswer = new Dictionary<string, int>(answers.Length);
        for (int word = 0; word < answers.Length; word++)
            wordByAnswer[answers[word]] = word;
        wordBySpelling = wordByAnswer.GetAlternateLookup<ReadOnlySpan<char>>();

        string[] endings = language?.Endings ?? CommonEndings;
        endingsByLastLetter = endings.Select(Ending.Parse).ToLookup(ending => ending.Added[^1]);
    }

    /// <summary>
    /// The longest stem of a word, or the word itself if it has none. If all its stems counted, CARED would link CARE
    /// to CAR.
    /// </summary>
    public int StemOf(int word)
    {
        string answer = answers[word];
        int longest = word;
        foreach (var ending in endingsByLastLetter[answer[^1]])
        {
            if (StemBefore(ending, answer) is not { } stem)
                continue;
            if (longest == word || answers[stem].Length > answers[longest].Length)
                longest = stem;
        }

        return longest;
    }

    /// <summary>The listed word that this ending turns into the answer, if there is one.</summary>
    private int? StemBefore(Ending ending, string answer)
    {
        bool replacesLetters = ending.Replaced.Length > 0;
        int keptLength = answer.Length - ending.Added.Length;

        // Replaced letters count as one, however many they are.
        int stemLength = replacesLetters ? keptLength + 1 : keptLength;
        if (stemLength < ending.LeastStemLength || !answer.EndsWith(ending.Added, StringComparison.Ordinal))
            return null;

        var kept = answer.AsSpan(0, keptLength);
        if (replacesLetters)
            return Find(string.Concat(kept, ending.Replaced));
        if (Find(kept) is { } stem)
            return stem;

        // RUNNING doubles the last letter of RUN.
        bool endsInDoubleLetter = kept.Length > ending.LeastStemLength && kept[^2] == kept[^1];
        return endsInDoubleLetter ? Find(kept[..^1]) : null;
    }

    private int? Find(ReadOnlySpan<char> spelling) => wordBySpelling.TryGetValue(spelling, out int word) ? word : null;

    /// <param name="Added">The letters at the end of the derived word.</param>
    /// <param name="Replaced">The letters at the end of the stem whose place they take, if any.</param>
    /// <param name="LeastStemLength">The fewest letters that a stem with this ending has.</param>
    private sealed record Ending(string Added, string Replaced, int LeastStemLength)
    {
        /// <summary>
        /// Reads the notation of languages.json. In ING=E, ING takes the place of a final E. A leading hyphen, as in
        /// -ER, marks an ending that often occurs by chance, and so needs one more letter in the stem.
        /// </summary>
        public static Ending Parse(string notation)
        {
            string[] sides = notation.Split('=');
            string replaced = sides.Length > 1 ? sides[1] : "";
            return new Ending(sides[0].TrimStart('-'), replaced, ShortestStem + sides[0].Count('-'));
        }
    }
}
