using System.Text;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Pages;
using UtfUnknown;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Finds the encoding of text that is not Unicode. Only encodings that turn it into some language's letters are candidates.
/// That tells Latin code pages apart, which UTF.Unknown does badly on word lists; its statistics decide between the rest.
/// </summary>
internal static class EncodingDetector
{
    private const string Punctuation = "\u00A0\u00AD‘’‚“”„‹›«»–—…•°§€£©®™×½¼¾²³±µ·´¿¡№";

    /// <summary>Shares of the characters beyond ASCII: what foreign words may add, and what sets two readings apart.</summary>
    private const double MostMisfit = 0.25, Doubt = 0.04;

    private const float LeastConfidence = 0.3f, LeastLead = 0.1f;

    /// <summary>On fewer bytes beyond ASCII, statistics are sure of anything.</summary>
    private const int FewestBytes = 40;

    public static Encoding Detect(byte[] sample, Language? language, string place)
    {
        var readings = Plausible(sample, language is null ? [] : [language]) is [_, ..] own
            ? own
            : Plausible(sample, Language.All);

        // Where Windows-1252 reads as well as any other, it is by far the likeliest.
        if (readings is [_] or [{ CodePage: 1252 }, ..])
            return readings[0];
        var ranked = readings.Select(reading => (Encoding: reading, Confidence: Confidence(sample, reading)))
            .OrderByDescending(reading => reading.Confidence).ToList();
        if (ranked is [var best, var next, ..] && best.Confidence >= Math.Max(LeastConfidence, next.Confidence + LeastLead))
            return best.Encoding;

        string guesses =
            ranked.Count == 0 ? "" : $"; it may be {string.Join(" or ", ranked.Select(one => one.Encoding.WebName))}";
        throw new InputException(
            $"{place}: this is not UTF-8, and its encoding is unclear{guesses}. Name it with --encoding, or save the file as UTF-8");
    }

    /// <summary>Null if the bytes are not valid in this encoding.</summary>
    public static string? Decoded(byte[] sample, Encoding encoding)
    {
        var marking = (Encoding)encoding.Clone();
        marking.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        return marking.GetString(sample) is var text && text.Contains('\uFFFD') ? null : text;
    }

    /// <summary>The library knows running text, so a list in capitals is put to it in small letters.</summary>
    private static float Confidence(byte[] sample, Encoding reading)
    {
        string text = reading.GetString(sample).ToLowerInvariant();
        byte[] small = reading.GetBytes(text);
        var guesses = small.Count(code => code >= 0x80) < FewestBytes ? [] : CharsetDetector.DetectFromBytes(small).Details ?? [];
        return guesses.Where(guess => guess.Encoding is { } guessed && Decoded(small, guessed) == text)
            .Select(guess => guess.Confidence).DefaultIfEmpty().Max();
    }

    /// <summary>The encodings that fit one of the languages about as well as any does, one for each different text.</summary>
    private static List<Encoding> Plausible(byte[] sample, IEnumerable<Language> languages)
    {
        var readings = (
            from language in languages
            from name in language.Encodings
            group language by name into users
            let encoding = DecodedText.EncodingNamed(users.Key)!
            let text = Decoded(sample, encoding)
            where text is not null
            select (Encoding: encoding, Text: text, ThemePlacementCost: users.Min(language => ThemePlacementCost(text, language)))).ToList();
        double most = Math.Min(MostMisfit, readings.Select(reading => reading.ThemePlacementCost).DefaultIfEmpty().Min() + Doubt);
        return [.. readings.Where(one => one.ThemePlacementCost <= most).DistinctBy(one => one.Text).Select(one => one.Encoding)];
    }

    /// <summary>The share of the characters beyond ASCII that would be odd in this language, or in their place.</summary>
    private static double ThemePlacementCost(string text, Language language)
    {
        int odd = 0, all = 0;
        for (int i = 0, inRow = 0; i < text.Length; i++)
        {
            char own = text[i], before = i > 0 ? text[i - 1] : ' ', after = i + 1 < text.Length ? text[i + 1] : ' ';
            inRow = char.IsAscii(own) ? 0 : inRow + 1;
            if (inRow == 0)
                continue;
            bool fits = language.Writes(own)
                ? !(char.IsUpper(own) && char.IsLower(before))
                    && (language.IsLatin ? inRow <= 3 : !char.IsAsciiLetter(before) && !char.IsAsciiLetter(after))
                : Punctuation.Contains(own)
                    && ("\u00A0\u00AD’´–—·…".Contains(own) || !char.IsLetter(before) || !char.IsLetter(after));
            (odd, all) = (odd + (fits ? 0 : 1), all + 1);
        }

        return odd / Math.Max(1.0, all);
    }
}
