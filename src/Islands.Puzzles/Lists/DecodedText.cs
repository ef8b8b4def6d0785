using System.Text;
using System.Text.RegularExpressions;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>The text of a file that holds words, and the name of the encoding that it was in.</summary>
internal sealed partial record DecodedText(string Text, string EncodingName)
{
    /// <summary>In an older encoding, fewer than this share of the non-ASCII lines are valid UTF-8 by chance.</summary>
    private const double ChanceOfUtf8 = 0.2;

    /// <summary>The bytes from 0 to this one are control codes that no text in an older encoding has.</summary>
    private const byte LastBinaryByte = 8;

    static DecodedText() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>The encoding with any of its usual names, such as ISO8859-2, cp1251 or Shift-JIS, or null.</summary>
    public static Encoding? EncodingNamed(string name)
    {
        string compact = string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();
        var codePage = CodePageName().Match(compact);
        if (codePage.Success)
            return NullIfUnknown(() => Encoding.GetEncoding(int.Parse(codePage.Groups[1].Value)));

        // .NET knows most names only with their hyphens in the right places.
        string[] spellings =
        [
            name.Trim(),
            compact,
            IsoPrefix().Replace(compact, "iso-8859-"),
            HyphenatedPrefix().Replace(compact, "$1-"),
        ];
        return spellings
            .Select(spelling => NullIfUnknown(() => Encoding.GetEncoding(spelling)))
            .FirstOrDefault(encoding => encoding is not null);
    }

    /// <summary>
    /// Decodes a file. Unicode is recognised first, so that a file that was saved again reads right whatever it
    /// declares, and one option serves several files. Then come the named encoding, the declared one and a guess.
    /// </summary>
    /// <param name="bytes">The file's content.</param>
    /// <param name="name">The file's name, for messages.</param>
    /// <param name="named">The encoding that the user names.</param>
    /// <param name="language">The text's language, which helps with a guess.</param>
    /// <param name="declared">The name of the encoding that the file itself declares.</param>
    public static DecodedText Of(
        byte[] bytes, string name, Encoding? named, Language? language, string? declared = null)
    {
        var decoded = UnicodeOf(bytes, named) is { } unicode
            ? new DecodedText(unicode.GetString(bytes), unicode.WebName)
            : FromOlderEncoding(bytes, name, named, language, declared);

        string text = TextFile.Checked(decoded.Text, name);
        text = WithUsualLineEnds(text);
        text = WithoutCodeFences(text);
        text = WithoutTerminalCodes(text);
        return decoded with { Text = text };
    }

    /// <summary>Removes the colour codes that text copied from a terminal may have.</summary>
    public static string WithoutTerminalCodes(string text) =>
        text.Contains('\e') ? TerminalCode().Replace(text, "") : text;

    /// <summary>Without a byte-order mark UTF-16 and UTF-32 are hard to recognise, so the user's word counts.</summary>
    private static Encoding? UnicodeOf(byte[] bytes, Encoding? named)
    {
        bool hasByteOrderMark = bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0xEF, 0xBB, 0xBF, ..];
        if (!hasByteOrderMark && named is (UnicodeEncoding or UTF32Encoding))
            return named;
        return TextFile.UnicodeOf(bytes);
    }

    private static DecodedText FromOlderEncoding(
        byte[] bytes, string name, Encoding? named, Language? language, string? declared)
    {
        if (bytes.AsSpan().ContainsAnyInRange(byte.MinValue, LastBinaryByte))
        {
            throw new InputException(
                $"{name}: this is not a text file; save it as plain text or CSV or, if it is UTF-16, name --encoding");
        }

        var survey = Utf8Survey.Of(bytes);
        string place = $"{name}, line {survey.FirstInvalidLine}";
        if (named is not null && EncodingDetector.DecodeIfValid(survey.InvalidSample, named) is null)
            throw new InputException($"{place} or later: this is not {named.WebName}; name another --encoding");
        var encoding = named
            ?? DeclaredOlderEncoding(declared)
            ?? EncodingDetector.Detect(survey.InvalidSample, language, place);

        // A list that was pasted together may have lines in UTF-8 too. Beside Windows-1252, any such line counts.
        double shareByChance = encoding.CodePage == EncodingDetector.WesternCodePage ? 0 : ChanceOfUtf8;
        if (survey.ValidShare > shareByChance)
            return new DecodedText(TextFile.DecodeByLine(bytes, encoding), $"utf-8 and {encoding.WebName}");
        return new DecodedText(encoding.GetString(bytes), encoding.WebName);
    }

    /// <summary>A declaration of UTF-8 is ignored, since the bytes are already known not to be UTF-8.</summary>
    private static Encoding? DeclaredOlderEncoding(string? declared)
    {
        var encoding = declared is null ? null : EncodingNamed(declared);
        return encoding?.CodePage == Encoding.UTF8.CodePage ? null : encoding;
    }

    /// <summary>Repairs lines that end in CR CR LF, or in CR alone.</summary>
    private static string WithUsualLineEnds(string text)
    {
        bool hasDoubledReturns = text.Contains("\r\r\n", StringComparison.Ordinal);
        bool hasOnlyReturns = text.Contains('\r') && !text.Contains('\n');
        if (!hasDoubledReturns && !hasOnlyReturns)
            return text;
        return text.Replace("\r\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
    }

    /// <summary>A chat window puts a Markdown fence around what is copied from it.</summary>
    private static string WithoutCodeFences(string text) =>
        text.Contains("```", StringComparison.Ordinal) ? CodeFence().Replace(text, "") : text;

    private static Encoding? NullIfUnknown(Func<Encoding> getEncoding)
    {
        try
        {
            return getEncoding();
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>A name such as cp1251 or windows1250. Group 1 is the number of the code page.</summary>
    [GeneratedRegex("^(?:microsoft)?(?:cp|windows|win|ibm)?([0-9]{3,5})$")]
    private static partial Regex CodePageName();

    [GeneratedRegex("^iso8859")]
    private static partial Regex IsoPrefix();

    [GeneratedRegex("^(utf|koi8|euc|shift|tis)")]
    private static partial Regex HyphenatedPrefix();

    [GeneratedRegex(@"^```\w*[ \t]*(?=\r?$)", RegexOptions.Multiline)]
    private static partial Regex CodeFence();

    /// <summary>An ANSI control sequence, or the choice of a character set.</summary>
    [GeneratedRegex(@"\e\[[0-?]*[ -/]*[@-~]|\e\([A-Z0-9]")]
    private static partial Regex TerminalCode();
}
