using System.Text;
using Islands.Puzzles.Languages;
using UtfUnknown;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Finds the encoding of text that is not Unicode. Only encodings that turn it into some language's letters are
/// candidates. That tells Latin code pages apart, which the UTF.Unknown library does badly on word lists. The library's
/// statistics then decide between the candidates that remain.
/// </summary>
internal static class EncodingDetector
{
    /// <summary>The number of Windows-1252.</summary>
    public const int WesternCodePage = 1252;

    /// <summary>The signs beyond ASCII that text in any language may have.</summary>
    private const string Punctuation = "\u00A0\u00AD‘’‚“”„‹›«»–—…•°§€£©®™×½¼¾²³±µ·´¿¡№";

    /// <summary>Those of the signs that may stand between two letters.</summary>
    private const string PunctuationWithinWords = "\u00A0\u00AD’´–—·…";

    /// <summary>The largest share of odd characters, of those beyond ASCII, that foreign words may explain.</summary>
    private const double MaxOddShare = 0.25;

    /// <summary>An encoding stays a candidate if its share of odd characters is within this of the lowest.</summary>
    private const double OddShareTolerance = 0.04;

    /// <summary>The library's confidence, from 0 to 1, that the winner needs. Below it, the user is asked.</summary>
    private const float MinConfidence = 0.3f;

    /// <summary>By how much the winner's confidence must exceed the runner-up's.</summary>
    private const float MinConfidenceLead = 0.1f;

    /// <summary>With fewer bytes beyond ASCII than this, the library is confident even when it is wrong.</summary>
    private const int MinBytesForStatistics = 40;

    /// <summary>In Latin script, more characters beyond ASCII in a row than this suggest a wrong encoding.</summary>
    private const int MaxAccentedInARow = 3;

    /// <summary>The encoding of the sample. <paramref name="place"/> names the file and line for a message.</summary>
    /// <exception cref="InputException">No encoding is clearly the best.</exception>
    public static Encoding Detect(byte[] sample, Language? language, string place)
    {
        var candidates = language is null ? [] : PlausibleEncodings(sample, [language]);
        if (candidates.Count == 0)
            candidates = PlausibleEncodings(sample, Language.All);

        // Where Windows-1252 reads as well as any other, it is by far the most likely.
        if (candidates.Count == 1 || candidates.FirstOrDefault()?.CodePage == WesternCodePage)
            return candidates[0];

        var ranked = candidates
            .Select(encoding => new Guess(encoding, ConfidenceIn(encoding, sample)))
            .OrderByDescending(guess => guess.Confidence)
            .ToList();
        if (ranked is [var best, var runnerUp, ..]
            && best.Confidence >= Math.Max(MinConfidence, runnerUp.Confidence + MinConfidenceLead))
        {
            return best.Encoding;
        }

        string names = string.Join(" or ", ranked.Select(guess => guess.Encoding.WebName));
        string hint = ranked.Count == 0 ? "" : $"; it may be {names}";
        throw new InputException(
            $"{place}: this is not UTF-8, and its encoding is unclear{hint}. "
            + "Name it with --encoding, or save the file as UTF-8");
    }

    /// <summary>The text, or null if the bytes are not valid in this encoding.</summary>
    public static string? DecodeIfValid(byte[] bytes, Encoding encoding)
    {
        var markingErrors = (Encoding)encoding.Clone();
        markingErrors.DecoderFallback = new DecoderReplacementFallback("\uFFFD");
        string text = markingErrors.GetString(bytes);
        return text.Contains('\uFFFD') ? null : text;
    }

    /// <summary>The library's highest confidence in any encoding that gives the same text as this one.</summary>
    private static float ConfidenceIn(Encoding encoding, byte[] sample)
    {
        // The library's statistics are for running text, so a list in capitals is given to it in small letters.
        string text = encoding.GetString(sample).ToLowerInvariant();
        byte[] bytes = encoding.GetBytes(text);
        if (bytes.Count(code => !Ascii.IsValid(code)) < MinBytesForStatistics)
            return 0;

        var detections = CharsetDetector.DetectFromBytes(bytes).Details ?? [];
        return detections
            .Where(detection => detection.Encoding is not null && DecodeIfValid(bytes, detection.Encoding) == text)
            .Select(detection => detection.Confidence)
            .DefaultIfEmpty(0)
            .Max();
    }

    /// <summary>The encodings that fit one of the languages about as well as any does, one for each text.</summary>
    private static List<Encoding> PlausibleEncodings(byte[] sample, IReadOnlyList<Language> languages)
    {
        List<Decoding> decodings = [];
        foreach (string name in languages.SelectMany(language => language.Encodings).Distinct())
        {
            var encoding = DecodedText.EncodingNamed(name)!;
            string? text = DecodeIfValid(sample, encoding);
            if (text is null)
                continue;
            double oddShare = languages
                .Where(language => language.Encodings.Contains(name))
                .Min(language => OddShare(text, language));
            decodings.Add(new Decoding(encoding, text, oddShare));
        }

        if (decodings.Count == 0)
            return [];
        double limit = Math.Min(MaxOddShare, decodings.Min(decoding => decoding.OddShare) + OddShareTolerance);
        return
        [
            .. decodings
                .Where(decoding => decoding.OddShare <= limit)
                .DistinctBy(decoding => decoding.Text)
                .Select(decoding => decoding.Encoding),
        ];
    }

    /// <summary>The share of the characters beyond ASCII that are odd in this language, or in their place.</summary>
    private static double OddShare(string text, Language language)
    {
        int odd = 0;
        int beyondAscii = 0;
        int inARow = 0;
        for (int i = 0; i < text.Length; i++)
        {
            char character = text[i];
            if (char.IsAscii(character))
            {
                inARow = 0;
                continue;
            }

            inARow++;
            beyondAscii++;
            char before = i > 0 ? text[i - 1] : ' ';
            char after = i + 1 < text.Length ? text[i + 1] : ' ';
            bool fits = language.Uses(character)
                ? FitsAsLetter(before, character, after, inARow, language)
                : FitsAsPunctuation(before, character, after);
            if (!fits)
                odd++;
        }

        return odd / Math.Max(1.0, beyondAscii);
    }

    private static bool FitsAsLetter(char before, char letter, char after, int inARow, Language language)
    {
        if (char.IsUpper(letter) && char.IsLower(before))
            return false;
        if (language.IsLatin)
            return inARow <= MaxAccentedInARow;

        // A word does not mix another script with Latin letters.
        return !char.IsAsciiLetter(before) && !char.IsAsciiLetter(after);
    }

    private static bool FitsAsPunctuation(char before, char sign, char after)
    {
        bool isWithinWord = char.IsLetter(before) && char.IsLetter(after);
        return isWithinWord ? PunctuationWithinWords.Contains(sign) : Punctuation.Contains(sign);
    }

    private sealed record Decoding(Encoding Encoding, string Text, double OddShare);

    private sealed record Guess(Encoding Encoding, float Confidence);
}
