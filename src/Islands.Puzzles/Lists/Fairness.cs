using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>Whether a clue can stand for an answer on a page of its own.</summary>
internal static class Fairness
{
    /// <summary>Words that begin with this many of the same letters count as related, and short ones with one fewer.</summary>
    private const int Stem = 4;

    /// <summary>No cell holds more of a clue.</summary>
    private const int LongestRead = 300;

    private static readonly Lazy<Regex> Reference = new(() => new(
        $@"\b\d{{1,3}}[-– ]*({Headings.Directions})\b|^({Headings.See})\.? \d{{1,3}}\b|\b({Headings.OwnPuzzle})",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.Compiled));

    /// <summary>What is wrong with an editor's clue, or null.</summary>
    public static string? FaultOf(string clue, string answer, Alphabet alphabet) =>
        GivesAway(clue, answer, alphabet, isStrict: false) ? "gives the answer away"
        : clue.Length > 0 && Reference.Value.IsMatch(clue) ? "refers to another puzzle"
        : null;

    /// <summary>
    /// Whether the clue contains the answer or a respelling of it. A dictionary has clues to spare, so there it is enough that a
    /// word of the clue is part of the answer, or begins like it.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static bool GivesAway(string clue, string answer, Alphabet alphabet, bool isStrict = true)
    {
        Span<char> whole = stackalloc char[2 * LongestRead], sounds = stackalloc char[2 * LongestRead];
        ReadOnlySpan<char> sound = Sound(answer, stackalloc char[answer.Length]),
            text = clue.AsSpan(0, Math.Min(clue.Length, LongestRead));
        int length = 0, words = 0;
        for (int start = 0, end = 0; start < text.Length; start = ++end)
        {
            while (end < text.Length && char.IsLetter(text[end]))
                end++;
            ReadOnlySpan<char> word = whole.Slice(length, Math.Max(0, alphabet.Spell(text[start..end], whole[length..])));
            (length, words) = (length + word.Length, words + Math.Sign(word.Length));
            if (word.Length > 1 && (AreRelated(word, answer, isStrict)
                || (word.Length >= Math.Max(3, sound.Length) && Sound(word, sounds) is var heard
                    && (isStrict && sound.Length >= Stem ? heard.IndexOf(sound) >= 0 : heard.SequenceEqual(sound)))))
            {
                return true;
            }
        }

        return whole[..length].SequenceEqual(answer) || (answer.Length >= Stem && whole[..length].IndexOf(answer) >= 0)
            || (answer.Length >= (words == 1 ? Stem : 2 * Stem) && length < 2 * answer.Length
            && AreOneSlipApart(Sound(whole[..length], sounds), sound));
    }

    private static bool AreRelated(ReadOnlySpan<char> word, ReadOnlySpan<char> answer, bool isStrict) =>
        isStrict
            ? word.IndexOf(answer) >= 0
                || word.CommonPrefixLength(answer) >= (Math.Min(word.Length, answer.Length) > Stem + 1 ? Stem : Stem - 1)
                || (word.Length >= Stem - 1 && word is not ("THE" or "AND") && answer.IndexOf(word) >= 0)
            : (answer.Length > 2 ? word.IndexOf(answer) >= 0 : word.SequenceEqual(answer))
                || (word.Length >= Math.Max(Stem, answer.Length - 3) && answer.StartsWith(word));

    /// <summary>The same for most spellings of one word: Club and Klub, Foto and Photo, colour and color.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static ReadOnlySpan<char> Sound(ReadOnlySpan<char> word, Span<char> sound)
    {
        var (length, before) = (0, ' ');
        for (int i = 0; i < word.Length; before = word[i++])
        {
            char after = i + 1 < word.Length ? word[i + 1] : ' ';
            char? heard = (char.IsAscii(word[i]) ? word[i] : Accents.Stripped(word[i]) ?? word[i]) switch
            {
                'P' when after == 'H' => 'F',
                'H' when before is 'P' or 'T' or 'R' => null,
                'U' when before is 'O' or 'Q' => null,
                'E' when before is 'A' or 'O' or 'U' => null,
                'C' when after is 'E' or 'I' or 'Y' => 'S',
                'C' or 'Q' => 'K',
                'Z' => 'S',
                'Y' => 'I',
                var bare => bare,
            };
            if (heard is { } letter && (length == 0 || sound[length - 1] != letter))
                sound[length++] = letter;
        }

        return sound[..length];
    }

    /// <summary>One letter more, one vowel changed or two letters swapped, but not at the start.</summary>
    private static bool AreOneSlipApart(ReadOnlySpan<char> one, ReadOnlySpan<char> other)
    {
        int same = one.CommonPrefixLength(other);
        ReadOnlySpan<char> longer = (one.Length >= other.Length ? one : other)[same..],
            shorter = (one.Length >= other.Length ? other : one)[same..];
        return same > 0 && (longer.Length - shorter.Length, longer.Length) switch
        {
            (0, 0) => true,
            (1, _) => longer[1..].SequenceEqual(shorter),
            (0, _) => (longer[1..].SequenceEqual(shorter[1..]) && "AEIOU".Contains(longer[0]) && "AEIOU".Contains(shorter[0]))
                || (longer is [var a, var b, .. var rest] && shorter[0] == b && shorter[1] == a
                && rest.SequenceEqual(shorter[2..])),
            _ => false,
        };
    }
}
