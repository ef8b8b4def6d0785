namespace Islands.Puzzles.Lists;

/// <summary>One word in one of its senses.</summary>
/// <param name="Sense">The sense, which the word shares with its synonyms.</param>
/// <param name="PartOfSpeech">0 for a noun, 1 for a verb, 2 for an adjective and 3 for an adverb.</param>
/// <param name="SenseNumber">The sense's rank among the word's senses in this part of speech, from 1.</param>
/// <param name="TagCount">How often WordNet's tagged texts have the word in this sense.</param>
internal readonly record struct WordNetUse(WordNetSense Sense, int PartOfSpeech, int SenseNumber, int TagCount)
{
    /// <summary>Orders by falling tag count, then by sense number, and then by part of speech.</summary>
    public static int MostCommonFirst(WordNetUse one, WordNetUse other)
    {
        if (one.TagCount != other.TagCount)
            return other.TagCount.CompareTo(one.TagCount);
        if (one.SenseNumber != other.SenseNumber)
            return one.SenseNumber.CompareTo(other.SenseNumber);
        return one.PartOfSpeech.CompareTo(other.PartOfSpeech);
    }
}
