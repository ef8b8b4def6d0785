using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>The text of a file that holds words, and the name of the encoding that it was in.</summary>
internal sealed partial record DecodedText(string Text, string Encoding)
{
    private const int SampledBytes = 1 << 16;

    /// <summary>Of the lines beyond ASCII, fewer than this share are valid UTF-8 by chance.</summary>
    private const double ChanceOfUtf8 = 0.2;

    static DecodedText() => System.Text.Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <summary>By any of its usual names, such as ISO8859-2, cp1251 or Shift-JIS. Null if there is no such encoding.</summary>
    public static Encoding? EncodingNamed(string name)
    {
        string plain = string.Concat(name.Where(char.IsAsciiLetterOrDigit)).ToLowerInvariant();
        string[] spellings = [name.Trim(), plain, Iso().Replace(plain, "iso-8859-"), Family().Replace(plain, "$1-")];
        return CodePage().Match(plain) is { Success: true } page
            ? Known(() => System.Text.Encoding.GetEncoding(int.Parse(page.Groups[1].Value)))
            : spellings.Select(spelling => Known(() => System.Text.Encoding.GetEncoding(spelling))).OfType<Encoding>()
                .FirstOrDefault();
    }

    /// <summary>
    /// Unicode speaks for itself, so a file that was saved again reads right whatever it declares, and one option serves several
    /// files. After that comes the encoding that the user names, then the one that the file declares, and last a guess.
    /// </summary>
    public static DecodedText Of(byte[] bytes, string name, Encoding? named, Language? language, string? declared = null)
    {
        bool hasMark = bytes is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..] or [0xEF, 0xBB, 0xBF, ..];
        var unicode = named is UnicodeEncoding or UTF32Encoding && !hasMark ? named : TextFile.UnicodeOf(bytes);
        var (text, encoding) = unicode is null
            ? FromOlder(bytes, name, named, language, declared)
            : (unicode.GetString(bytes), unicode.WebName);
        text = TextFile.Checked(text, name);
        if (text.Contains("\r\r\n", StringComparison.Ordinal) || (text.Contains('\r') && !text.Contains('\n')))
            text = text.Replace("\r\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');

        // A chat window puts a fence around what is copied from it.
        return new DecodedText(
            Plain(text.Contains("```", StringComparison.Ordinal) ? Fence().Replace(text, "") : text), encoding);
    }

    /// <summary>Without a terminal's colour codes.</summary>
    public static string Plain(string text) => text.Contains('\e') ? TerminalCode().Replace(text, "") : text;

    private static (string, string) FromOlder(byte[] bytes, string name, Encoding? named, Language? language, string? declared)
    {
        if (bytes.AsSpan().ContainsAnyInRange((byte)0, (byte)8))
        {
            throw new InputException(
                $"{name}: this is not a text file; save it as plain text or CSV or, if it is UTF-16, name --encoding");
        }

        var (sample, firstLine, utf8Share) = Survey(bytes);
        var encoding = named ?? (declared is not null && EncodingNamed(declared) is { CodePage: not 65001 } own ? own : null)
            ?? EncodingDetector.Detect(sample, language, $"{name}, line {firstLine}");
        bool isMixed = utf8Share > (encoding.CodePage == 1252 ? 0 : ChanceOfUtf8);
        string text = isMixed ? TextFile.DecodeByLine(bytes, encoding) : encoding.GetString(bytes);
        return named is not null && EncodingDetector.Decoded(sample, named) is null
            ? throw new InputException($"{name}, line {firstLine} or later: this is not {named.WebName}; name another --encoding")
            : (text, isMixed ? $"utf-8 and {encoding.WebName}" : encoding.WebName);
    }

    /// <summary>Lines from all over the file that are not UTF-8, and the share of the lines beyond ASCII that are.</summary>
    private static (byte[] Sample, int FirstLine, double Utf8Share) Survey(ReadOnlySpan<byte> bytes)
    {
        List<Range> older = [];
        int number = 0, first = 0, utf8 = 0;
        long size = 0;
        foreach (var line in bytes.Split((byte)'\n'))
        {
            number++;
            if (Utf8.IsValid(bytes[line]))
            {
                utf8 += Ascii.IsValid(bytes[line]) ? 0 : 1;
                continue;
            }

            older.Add(line);
            (first, size) = (first == 0 ? number : first, size + bytes[line].Length);
        }

        List<byte> sample = [];
        for (int i = 0; i < older.Count; i += 1 + (int)(size / SampledBytes))
            sample.AddRange([.. bytes[older[i]], (byte)'\n']);
        return ([.. sample], first, utf8 / (double)(utf8 + older.Count));
    }

    private static Encoding? Known(Func<Encoding> find)
    {
        try
        {
            return find();
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    [GeneratedRegex("^(?:microsoft)?(?:cp|windows|win|ibm)?([0-9]{3,5})$")]
    private static partial Regex CodePage();

    [GeneratedRegex(@"^```\w*[ \t]*(?=\r?$)", RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex("^iso8859")]
    private static partial Regex Iso();

    [GeneratedRegex("^(utf|koi8|euc|shift|tis)")]
    private static partial Regex Family();

    [GeneratedRegex(@"\e\[[0-?]*[ -/]*[@-~]|\e\([A-Z0-9]")]
    private static partial Regex TerminalCode();
}
