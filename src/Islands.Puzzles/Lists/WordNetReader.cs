using System.Buffers;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Makes a word list of WordNet. A word's clues are the synonyms and definitions of its most common senses. Its score
/// says how familiar it is, judging by how often WordNet's tagged texts and its own definitions have it.
/// </summary>
internal sealed class WordNetReader(WordNetFiles files, Alphabet alphabet)
{
    /// <summary>How many of a word's senses give clues. A solver is less likely to think of later ones.</summary>
    private const int MaxSenses = 3;

    /// <summary>A sense gives no clues if the main sense is more than this many times as common.</summary>
    private const int MaxMainSenseRatio = 5;

    /// <summary>A word is a synonym only in a sense whose count, times this, exceeds that of its main sense.</summary>
    private const int SynonymSenseRatio = 2;

    /// <summary>How many clues an ordinary word gets.</summary>
    private const int CluesForOrdinaryWord = 4;

    /// <summary>A word with doubts is seldom used, so one clue will do.</summary>
    private const int CluesForDoubtfulWord = 1;

    /// <summary>The fewest characters in a clue.</summary>
    private const int MinClueLength = 3;

    /// <summary>Nobody thinks of a minor coarse sense of a word that the tagged texts have this often.</summary>
    private const int CommonTagCount = 10;

    /// <summary>The lowest score of a familiar word that the tagged texts have.</summary>
    private const double TaggedBaseScore = 60;

    /// <summary>The most points that such a word gains by being frequent.</summary>
    private const double MaxTaggedBonus = 30;

    /// <summary>The lowest score of a familiar word that only the definitions have.</summary>
    private const double UntaggedBaseScore = 40;

    /// <summary>The most points that such a word gains by being frequent. It stays below any tagged word.</summary>
    private const double MaxUntaggedBonus = 15;

    /// <summary>The score of a phrase or an unfamiliar word.</summary>
    private const double RareScore = 30;

    /// <summary>The score of a name or an abbreviation.</summary>
    private const double NameScore = 25;

    /// <summary>The points for each unit of the natural logarithm of a word's frequency.</summary>
    private const double BonusPerLogFrequency = 5;

    /// <summary>How many mentions in definitions add as much to the frequency as one use in the tagged texts.</summary>
    private const double MentionsPerTag = 2;

    /// <summary>A tagged word is familiar if its tags, mentions and senses add up to at least this.</summary>
    private const int MinTaggedEvidence = 3;

    /// <summary>An untagged word is familiar only if it has at least this many letters.</summary>
    private const int MinUntaggedLength = 3;

    /// <summary>An untagged word is familiar only if the definitions have it at least this often.</summary>
    private const int MinUntaggedMentions = 3;

    /// <summary>An untagged word that the definitions have this often is a word of grammar, such as "are".</summary>
    private const int GrammarWordMentions = 400;

    private static readonly SearchValues<char> Vowels = SearchValues.Create("aeiouy");

    private static readonly SearchValues<char> RomanDigits = SearchValues.Create("ivxlcdm");

    public static bool IsFolder(string path) => File.Exists(Path.Combine(path, "data.noun"));

    public static IEnumerable<ListedWord> Read(string folder, Alphabet alphabet)
    {
        var files = new WordNetFiles(folder);
        var reader = new WordNetReader(files, alphabet);
        string[] words = [.. files.Words];
        var entries = new ListedWord[words.Length];
        Parallel.For(0, words.Length, i => entries[i] = reader.EntryOf(words[i]));
        return entries;
    }

    /// <summary>The word with the capitals that it has in this sense. The index has it in small letters.</summary>
    private static string SpellingIn(WordNetSense sense, string word)
    {
        foreach (string spelling in sense.Words)
        {
            if (spelling.Equals(word, StringComparison.OrdinalIgnoreCase))
                return sense.Words.Contains(word) ? word : spelling;
        }

        return word;
    }

    /// <summary>An abbreviation has a capital in second place or no vowel, or it is a Roman numeral.</summary>
    private static bool IsAbbreviation(string word, string spelling, WordNetSense mainSense)
    {
        if (spelling.Length > 1 && char.IsAsciiLetterUpper(spelling[1]))
            return true;
        if (!word.AsSpan().ContainsAny(Vowels))
            return true;

        // Unlike "mild", a numeral has a synonym in digits.
        bool hasOnlyRomanDigits = !word.AsSpan().ContainsAnyExcept(RomanDigits);
        return hasOnlyRomanDigits && mainSense.Words.Any(synonym => char.IsAsciiDigit(synonym[0]));
    }

    /// <summary>The decent senses that are not far rarer than the main one, the most common first.</summary>
    private static List<WordNetSense> SensesForClues(List<WordNetUse> uses)
    {
        List<WordNetSense> senses = [];
        foreach (var use in uses)
        {
            bool isCommonEnough = MaxMainSenseRatio * use.TagCount >= uses[0].TagCount;
            if (isCommonEnough && !use.Sense.IsCoarse && senses.Count < MaxSenses)
                senses.Add(use.Sense);
        }

        return senses;
    }

    private ListedWord EntryOf(string word)
    {
        var uses = UsesOf(word);
        var (doubts, score) = Rate(word, uses);

        // A word with a coarse sense stays only if its main sense is decent and known to be in use.
        if (doubts.HasFlag(Doubts.Coarse) && (uses[0].Sense.IsCoarse || uses[0].TagCount == 0))
            return ListedWord.Rejected(line: 0, word, "is marked as coarse");

        int clueCount = doubts == Doubts.None ? CluesForOrdinaryWord : CluesForDoubtfulWord;
        string[] clues = FairClues(word, uses, clueCount);
        return new ListedWord(Line: 0, word, score, clues) { Doubts = doubts, IsFromDictionary = true };
    }

    /// <summary>The senses in which the word is written in small letters or, if there are none, all of them.</summary>
    private List<WordNetUse> UsesOf(string word)
    {
        var all = files.UsesOf(word);
        if (all.Count <= 1)
            return all;
        var inSmallLetters = all.FindAll(use => use.Sense.Words.Contains(word));
        return inSmallLetters.Count > 0 ? inSmallLetters : all;
    }

    private Rating Rate(string word, List<WordNetUse> uses)
    {
        if (uses.Count == 0)
            return new Rating(Doubts.Rare, RareScore);

        int tagCount = 0;
        bool hasCoarseSense = false;
        foreach (var use in uses)
        {
            tagCount += use.TagCount;
            hasCoarseSense |= use.Sense.IsCoarse;
        }

        var mainSense = uses[0].Sense;
        bool isCoarse = mainSense.IsCoarse || (hasCoarseSense && tagCount < CommonTagCount);
        var doubts = isCoarse ? Doubts.Coarse : Doubts.None;

        string spelling = SpellingIn(mainSense, word);
        if (IsAbbreviation(word, spelling, mainSense))
            return new Rating(doubts | Doubts.Abbreviation, NameScore);
        if (spelling != word || mainSense.IsBrand)
            return new Rating(doubts | Doubts.Name, NameScore);
        if (ScoreIfFamiliar(word, tagCount, uses.Count) is { } score)
            return new Rating(doubts, score);
        return new Rating(doubts | Doubts.Rare, RareScore);
    }

    /// <summary>The score of a familiar word, or null for a phrase or a rare word.</summary>
    private double? ScoreIfFamiliar(string word, int tagCount, int senseCount)
    {
        if (word.AsSpan().ContainsAny(" -'"))
            return null;

        int mentions = files.Mentions(word);
        double frequency = Math.Max(1, tagCount + mentions / MentionsPerTag);
        double bonus = BonusPerLogFrequency * Math.Log(frequency);
        if (tagCount > 0)
        {
            if (tagCount + mentions + senseCount < MinTaggedEvidence)
                return null;
            return Math.Round(TaggedBaseScore + Math.Min(MaxTaggedBonus, bonus));
        }

        if (word.Length < MinUntaggedLength || mentions < MinUntaggedMentions || mentions >= GrammarWordMentions)
            return null;
        return Math.Round(UntaggedBaseScore + Math.Min(MaxUntaggedBonus, bonus));
    }

    /// <summary>Up to <paramref name="count"/> different clues that do not give the word away, best first.</summary>
    private string[] FairClues(string word, List<WordNetUse> uses, int count)
    {
        string? answer = alphabet.Spell(word);
        if (answer is null)
            return [];

        List<string> clues = [];
        foreach (string candidate in CandidateClues(word, uses))
        {
            if (candidate.Length < MinClueLength || Fairness.GivesAway(candidate, answer, alphabet))
                continue;
            string clue = Clues.Capitalised(candidate);
            if (!clues.Contains(clue))
                clues.Add(clue);
            if (clues.Count == count)
                break;
        }

        return [.. clues];
    }

    /// <summary>
    /// Best first: each sense's synonyms and its definition, then the synonyms that may be jargon, and last the
    /// definitions that are too long.
    /// </summary>
    private IEnumerable<string> CandidateClues(string word, List<WordNetUse> uses)
    {
        var senses = SensesForClues(uses);
        List<string> possibleJargon = [];
        foreach (var sense in senses)
        {
            foreach (string synonym in sense.Words)
            {
                if (synonym == word || !IsFamiliarIn(sense, synonym))
                    continue;

                // An untagged synonym of a tagged word is often a technical term, such as "cervix" for NECK.
                if (uses[0].TagCount > 0 && IsUntagged(synonym))
                    possibleJargon.Add(synonym);
                else
                    yield return synonym;
            }

            if (sense.Definition.Length <= Clues.LongestMainSenseClue)
                yield return sense.Definition;
        }

        foreach (string synonym in possibleJargon)
            yield return synonym;
        foreach (var sense in senses)
        {
            if (sense.Definition.Length > Clues.LongestMainSenseClue)
                yield return sense.Definition;
        }
    }

    private bool IsUntagged(string word)
    {
        var uses = UsesOf(word);
        return uses.Count > 0 && uses[0].TagCount == 0;
    }

    /// <summary>Whether a solver knows this word, and would think of it in this sense.</summary>
    private bool IsFamiliarIn(WordNetSense sense, string word)
    {
        if (!word.All(char.IsLower))
            return false;

        // Nothing is known against a word that the index lacks.
        var uses = UsesOf(word);
        if (uses.Count == 0)
            return true;
        if (Rate(word, uses).Doubts != Doubts.None)
            return false;

        var mainUse = uses[0];
        return mainUse.Sense == sense
            || uses.Exists(use => use.Sense == sense && SynonymSenseRatio * use.TagCount > mainUse.TagCount);
    }

    private readonly record struct Rating(Doubts Doubts, double Score);
}
