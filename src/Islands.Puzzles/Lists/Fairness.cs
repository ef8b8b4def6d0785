using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Islands.Puzzles.Lists;

/// <summary>Judges whether a clue is fair: it must neither give its answer away nor refer to another puzzle.</summary>
internal static class Fairness
{
    /// <summary>The letters that two words must share to count as related. Fewer would reject more clues.</summary>
    private const int StemLength = 4;

    /// <summary>The letters that are enough where one of the two words is short.</summary>
    private const int ShortStemLength = 3;

    /// <summary>The most letters in a word that counts as short.</summary>
    private const int MaxShortWordLength = 5;

    /// <summary>The most letters by which an answer may extend a word of the clue, as PAINTING extends PAINT.</summary>
    private const int MaxEndingLength = 3;

    /// <summary>The fewest letters in an answer for a clue of several words to count as its respelling.</summary>
    private const int MinRespelledPhraseLength = 8;

    /// <summary>How many characters of a clue are read. No clue cell holds more.</summary>
    private const int MaxClueLength = 300;

    /// <summary>The most cells that the part of a clue that is read can be spelled with.</summary>
    private const int BufferLength = Alphabet.MaxCellsPerCharacter * MaxClueLength;

    /// <summary>Finds "5 across", "See 12" and "this puzzle", in many languages.</summary>
    private static readonly Lazy<Regex> CrossReference = new(() => new Regex(
        $@"\b\d{{1,3}}[-– ]*({Headings.DirectionPattern})\b"
        + $@"|^({Headings.SeePattern})\.? \d{{1,3}}\b"
        + $@"|\b({Headings.OwnPuzzlePattern})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Compiled));

    /// <summary>What is wrong with an editor's clue, or null if it is fair.</summary>
    public static string? FaultOf(string clue, string answer, Alphabet alphabet)
    {
        if (GivesAway(clue, answer, alphabet, isStrict: false))
            return "gives the answer away";
        if (clue.Length > 0 && CrossReference.Value.IsMatch(clue))
            return "refers to another puzzle";
        return null;
    }

    /// <summary>
    /// Whether the clue contains the answer or a respelling of it. The strict test is for dictionaries, which have
    /// clues to spare: there it is enough that a word of the clue is part of the answer, or begins like it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool GivesAway(string clue, string answer, Alphabet alphabet, bool isStrict = true)
    {
        Span<char> spelledClue = stackalloc char[BufferLength];
        Span<char> keyBuffer = stackalloc char[BufferLength];
        Span<char> answerKeyBuffer = stackalloc char[answer.Length];
        var answerKey = SoundKey.Of(answer, answerKeyBuffer);
        var text = clue.AsSpan(0, Math.Min(clue.Length, MaxClueLength));

        // Step 1: spell the clue word by word, and compare each word with the answer.
        int spelledLength = 0;
        int wordCount = 0;
        int start = 0;
        while (start < text.Length)
        {
            int end = start;
            while (end < text.Length && char.IsLetter(text[end]))
                end++;
            int wordLength = alphabet.Spell(text[start..end], spelledClue[spelledLength..]);
            start = end + 1;
            if (wordLength <= 0)
                continue;

            ReadOnlySpan<char> word = spelledClue.Slice(spelledLength, wordLength);
            spelledLength += wordLength;
            wordCount++;
            if (wordLength == 1)
                continue;
            bool isRelated = isStrict ? SharesStem(word, answer) : IsFormOf(word, answer);
            if (isRelated || SoundsLike(word, answerKey, keyBuffer, isStrict))
                return true;
        }

        // Step 2: compare the whole clue, without its spaces, with the answer.
        ReadOnlySpan<char> wholeClue = spelledClue[..spelledLength];
        if (wholeClue.SequenceEqual(answer) || (answer.Length >= StemLength && wholeClue.IndexOf(answer) >= 0))
            return true;

        // Step 3: a clue that is less than twice as long as the answer may be just another spelling of it.
        int minAnswerLength = wordCount == 1 ? StemLength : MinRespelledPhraseLength;
        if (answer.Length < minAnswerLength || wholeClue.Length >= 2 * answer.Length)
            return false;
        return SoundKey.AreNearlyEqual(SoundKey.Of(wholeClue, keyBuffer), answerKey);
    }

    /// <summary>The strict test: the word and the answer begin alike, or one contains the other.</summary>
    private static bool SharesStem(ReadOnlySpan<char> word, ReadOnlySpan<char> answer)
    {
        if (word.IndexOf(answer) >= 0)
            return true;
        bool isEitherShort = Math.Min(word.Length, answer.Length) <= MaxShortWordLength;
        if (word.CommonPrefixLength(answer) >= (isEitherShort ? ShortStemLength : StemLength))
            return true;
        return word.Length >= ShortStemLength && word is not ("THE" or "AND") && answer.IndexOf(word) >= 0;
    }

    /// <summary>The lenient test: the word contains the answer, or is the answer without a short ending.</summary>
    private static bool IsFormOf(ReadOnlySpan<char> word, ReadOnlySpan<char> answer)
    {
        // Two letters are part of too many unrelated words.
        if (answer.Length < ShortStemLength)
            return word.SequenceEqual(answer);
        if (word.IndexOf(answer) >= 0)
            return true;
        return word.Length >= Math.Max(StemLength, answer.Length - MaxEndingLength) && answer.StartsWith(word);
    }

    /// <summary>Whether the word sounds like the answer or, in the strict test, a part of it does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool SoundsLike(
        ReadOnlySpan<char> word, ReadOnlySpan<char> answerKey, Span<char> keyBuffer, bool isStrict)
    {
        if (word.Length < Math.Max(ShortStemLength, answerKey.Length))
            return false;
        var wordKey = SoundKey.Of(word, keyBuffer);
        if (isStrict && answerKey.Length >= StemLength)
            return wordKey.IndexOf(answerKey) >= 0;
        return wordKey.SequenceEqual(answerKey);
    }
}
