using System.Text;
using Islands.Puzzles.Lists;

namespace Islands.Rendering.Typesetting;

/// <summary>Reads <see cref="HyphenPatterns"/> from a hyph_*.dic or a TeX file.</summary>
internal static class HyphenPatternReader
{
    /// <summary>A larger file is refused before it is read into memory.</summary>
    private const int MaxFileMegabytes = 32;

    /// <summary>A .dic names its encoding in its first line. This many bytes are searched for that name.</summary>
    private const int MaxEncodingNameBytes = 40;

    private enum Section
    {
        Patterns,
        Exceptions,
        Other,
    }

    public static HyphenPatterns Read(string path)
    {
        var patterns = new HyphenPatterns();

        // A .dic file is all patterns, and a TeX file has sections.
        var section = Section.Patterns;
        foreach (string line in ReadLines(path))
        {
            string[] fields = FieldsOf(line);
            if (fields.Length == 0)
                continue;

            if (fields.Length == 2
                && fields[0].EndsWith("HYPHENMIN", StringComparison.Ordinal)
                && int.TryParse(fields[1], out int letters))
            {
                SetMinimum(patterns, fields[0], letters);
                continue;
            }

            if (fields is ["NEXTLEVEL"])
            {
                patterns.StartNextLevel();
                continue;
            }

            if (fields[0] == "NOHYPHEN")
                continue;

            // Any other command that starts a line ends the section.
            if (fields[0].StartsWith('\\'))
                section = Section.Other;
            foreach (string field in fields)
            {
                if (field == @"\patterns")
                    section = Section.Patterns;
                else if (field == @"\hyphenation")
                    section = Section.Exceptions;
                else if (section == Section.Patterns && IsUsablePattern(field))
                    patterns.Add(field);
                else if (section == Section.Exceptions)
                    patterns.AddException(field);
            }
        }

        if (!patterns.AreMostlyWeighted())
            throw new InputException($"{path}: this is not a file of hyphenation patterns, such as hyph_de_DE.dic");
        return patterns;
    }

    /// <summary>The file's lines, without the one that names its encoding and those that are # comments.</summary>
    private static IEnumerable<string> ReadLines(string path)
    {
        byte[] bytes = TextFile.ReadBytes(path, MaxFileMegabytes);
        string start = Encoding.Latin1.GetString(bytes, 0, Math.Min(bytes.Length, MaxEncodingNameBytes));
        string firstLine = start.Split('\n', '\r')[0].Trim();
        string text = DecodedText.Of(bytes, path, null, null, declared: firstLine).Text;

        string[] lines = text.Split('\n', StringSplitOptions.TrimEntries);
        bool namesEncoding = DecodedText.EncodingNamed(lines[0]) is not null;
        return lines.Skip(namesEncoding ? 1 : 0).Where(line => !line.StartsWith('#'));
    }

    private static string[] FieldsOf(string line)
    {
        string withoutComment = line.Split('%')[0];
        return withoutComment.Split([' ', '\t', '{', '}'], StringSplitOptions.RemoveEmptyEntries);
    }

    /// <summary>The minimums for the parts of a compound, such as COMPOUNDLEFTHYPHENMIN, are ignored.</summary>
    private static void SetMinimum(HyphenPatterns patterns, string name, int letters)
    {
        if (name == "LEFTHYPHENMIN")
            patterns.StatedMinLettersBefore = letters;
        else if (name == "RIGHTHYPHENMIN")
            patterns.StatedMinLettersAfter = letters;
    }

    /// <summary>
    /// A field with a slash is a pattern that changes the spelling, as in the old German Zuk-ker. One with a backslash
    /// is a TeX command. Both are left out.
    /// </summary>
    private static bool IsUsablePattern(string field) =>
        field.Length <= HyphenPatterns.MaxPatternLength
        && !field.AsSpan().ContainsAny('/', '\\')
        && !field.All(char.IsAsciiDigit);
}
