using System.Runtime.CompilerServices;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>
/// A rough phonetic key, which is the same for most spellings of one word: Club and Klub, Foto and Photo, colour and
/// color. It drops accents and silent letters, merges letters that sound alike, and counts double letters once.
/// </summary>
internal static class SoundKey
{
    private const string Vowels = "AEIOU";

    /// <summary>The key of a word in capitals. It is written to the buffer, and is no longer than the word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static ReadOnlySpan<char> Of(ReadOnlySpan<char> word, Span<char> buffer)
    {
        int length = 0;
        for (int i = 0; i < word.Length; i++)
        {
            char before = i > 0 ? word[i - 1] : ' ';
            char after = i + 1 < word.Length ? word[i + 1] : ' ';
            if (SoundOf(before, word[i], after) is not { } sound)
                continue;
            bool isDoubled = length > 0 && buffer[length - 1] == sound;
            if (!isDoubled)
            {
                buffer[length] = sound;
                length++;
            }
        }

        return buffer[..length];
    }

    /// <summary>
    /// Whether two keys start alike, and differ by at most one extra letter, one changed vowel or two swapped letters.
    /// </summary>
    public static bool AreNearlyEqual(ReadOnlySpan<char> one, ReadOnlySpan<char> other)
    {
        int commonLength = one.CommonPrefixLength(other);
        if (commonLength == 0)
            return false;

        // What remains of each key starts at the first difference.
        var longer = one.Length >= other.Length ? one[commonLength..] : other[commonLength..];
        var shorter = one.Length >= other.Length ? other[commonLength..] : one[commonLength..];
        if (longer.Length == shorter.Length + 1)
            return longer[1..].SequenceEqual(shorter);
        if (longer.Length != shorter.Length)
            return false;
        return longer.IsEmpty || DifferInFirstVowel(longer, shorter) || HaveFirstTwoSwapped(longer, shorter);
    }

    /// <summary>The letter that stands for this one in the key, or null if it is silent here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static char? SoundOf(char before, char letter, char after)
    {
        if (!char.IsAscii(letter))
            letter = Accents.Stripped(letter) ?? letter;
        return letter switch
        {
            'P' when after == 'H' => 'F',
            'H' when before is 'P' or 'T' or 'R' => null,
            'U' when before is 'O' or 'Q' => null,
            'E' when before is 'A' or 'O' or 'U' => null,
            'C' when after is 'E' or 'I' or 'Y' => 'S',
            'C' or 'Q' => 'K',
            'Z' => 'S',
            'Y' => 'I',
            _ => letter,
        };
    }

    private static bool DifferInFirstVowel(ReadOnlySpan<char> one, ReadOnlySpan<char> other) =>
        Vowels.Contains(one[0]) && Vowels.Contains(other[0]) && one[1..].SequenceEqual(other[1..]);

    private static bool HaveFirstTwoSwapped(ReadOnlySpan<char> one, ReadOnlySpan<char> other) =>
        one.Length >= 2 && one[0] == other[1] && one[1] == other[0] && one[2..].SequenceEqual(other[2..]);
}
