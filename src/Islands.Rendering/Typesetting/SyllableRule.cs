using System.Buffers;

namespace Islands.Rendering.Typesetting;

/// <summary>
/// A rule of thumb for dividing words in a language that has no patterns: of the consonants between two vowels, the
/// last one goes to the next line, or the last few if they belong together.
/// </summary>
internal static class SyllableRule
{
    /// <summary>At least this many letters stay before a hyphen.</summary>
    public const int MinLettersBefore = 2;

    /// <summary>At least this many letters go to the next line.</summary>
    public const int MinLettersAfter = 3;

    private static readonly SearchValues<char> Vowels =
        SearchValues.Create("aeiouyäöüåàâéèêëîïôùûáíóúæøаеёиоуыэюяіїє");

    /// <summary>
    /// Letters that stand for one sound or start a syllable together, in the languages of the word lists. The first
    /// match counts, so sch comes before ch.
    /// </summary>
    private static readonly string[] Onsets = "sch ch ck ph sh th qu bl br cl cr dr fl fr gl gr kr pl pr tr".Split(' ');

    /// <summary>For a word in lower case, the number of letters before each place where it may be divided.</summary>
    public static IEnumerable<int> Breaks(string word)
    {
        for (int at = MinLettersBefore; at <= word.Length - MinLettersAfter; at++)
        {
            if (StartsSyllable(word, at))
                yield return at;
        }
    }

    private static bool StartsSyllable(string word, int at)
    {
        bool hasVowelBefore = word.AsSpan(0, at).ContainsAny(Vowels);
        int consonantsAhead = word.AsSpan(at).IndexOfAny(Vowels);
        if (!hasVowelBefore || consonantsAhead <= 0)
            return false;

        int nextVowel = at + consonantsAhead;
        string? onset = Array.Find(Onsets, letters => word.AsSpan(0, nextVowel).EndsWith(letters));
        int onsetLength = onset?.Length ?? 1;
        return consonantsAhead == onsetLength;
    }
}
