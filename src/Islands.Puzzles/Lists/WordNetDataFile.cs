using System.Buffers;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Islands.Puzzles.Lists;

/// <summary>
/// Parses one of WordNet's data.* files, which has a sense on each line:
/// <c>offset file type word-count word id word id … pointers | definition; "example"</c>.
/// Lines are picked apart in place, which takes half the time of splitting them.
/// </summary>
internal static class WordNetDataFile
{
    private const string GlossSeparator = " | ";

    /// <summary>The symbol of a pointer to a usage domain. The domain's offset follows it.</summary>
    private const string UsagePointer = ";u ";

    /// <summary>The symbol of a pointer to a similar adjective. A satellite's only one leads to its head.</summary>
    private const string SimilarPointer = "& ";

    /// <summary>The letters for the types of sense, in the order in which sense keys number them from 1.</summary>
    private const string Types = "nvars";

    /// <summary>Words of a definition that mark its sense as coarse, since not all have a usage domain.</summary>
    private static readonly SearchValues<string> CoarseWording = SearchValues.Create(
        [
            "obscene", "offensive term", "offensive name", "offensive word", "offensive slang", "considered offensive",
            "offensively", "ethnic slur", "vulgar", "derogatory", "disparaging", "pejorative", "recreational drugs",
            "sexual intercourse", "sexual gratification", "sexual pleasure", "sexual favors", "assault sexually",
            "stimulate sexually", "sexual desire", "sexual activit", "sex organ", "sex acts", "sex against",
            "masturbat", "copulat", "orgasm", "penis", "vagina", "vulva", "erotic", "pornogr", "prostitut",
        ],
        StringComparison.Ordinal);

    /// <summary>The senses by their offset, which is how other lines refer to them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Dictionary<int, WordNetSense> Parse(string text)
    {
        Dictionary<int, WordNetSense> senses = [];
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range);
            var rest = line;
            var offsetField = TakeField(ref rest);
            int glossSeparator = line.IndexOf(GlossSeparator);

            // The licence at the top of each file is indented, so its lines have no offset.
            if (glossSeparator < 0 || !int.TryParse(offsetField, out int offset))
                continue;
            var fileField = TakeField(ref rest);
            var typeField = TakeField(ref rest);
            var (words, wordIds) = WordsIn(rest);
            if (!int.TryParse(fileField, out int file) || typeField.IsEmpty || words.Length == 0 || words.Contains(""))
                continue;

            var gloss = WithoutExamples(line[(glossSeparator + GlossSeparator.Length)..]);
            var pointers = line[..glossSeparator];
            int[] usageDomains = TargetsOf(UsagePointer, pointers);
            int[] heads = typeField is "s" ? TargetsOf(SimilarPointer, pointers) : [];
            senses[offset] = new WordNetSense(words, gloss.Trim().ToString(), usageDomains)
            {
                KeyType = Types.IndexOf(typeField[0]) + 1,
                SourceFile = file,
                WordIds = wordIds,
                HeadOffset = heads.Length > 0 ? heads[0] : null,
                IsCoarse = gloss.ContainsAny(CoarseWording),
            };
        }

        return senses;
    }

    /// <summary>WordNet writes the spaces in a phrase as underscores.</summary>
    public static string WithSpaces(ReadOnlySpan<char> word) => word.ToString().Replace('_', ' ');

    /// <summary>An adjective may have a marker for its position, as in "galore(ip)".</summary>
    public static ReadOnlySpan<char> WithoutMarker(ReadOnlySpan<char> word)
    {
        int marker = word.IndexOf('(');
        return marker > 0 ? word[..marker] : word;
    }

    /// <summary>The words and their ids in what follows a line's type, or none if that is malformed.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (string[] Words, byte[] Ids) WordsIn(ReadOnlySpan<char> rest)
    {
        var countField = TakeField(ref rest);
        if (!byte.TryParse(countField, NumberStyles.HexNumber, null, out byte count))
            return ([], []);

        string[] words = new string[count];
        byte[] ids = new byte[count];
        for (int i = 0; i < count; i++)
        {
            var word = TakeField(ref rest);
            var idField = TakeField(ref rest);
            words[i] = WithSpaces(WithoutMarker(word));
            ids[i] = byte.TryParse(idField, NumberStyles.HexNumber, null, out byte id) ? id : default;
        }

        return (words, ids);
    }

    /// <summary>The offsets that the pointers with this symbol lead to.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] TargetsOf(string symbol, ReadOnlySpan<char> rest)
    {
        int[] targets = [];
        int pointer = rest.IndexOf(symbol);
        while (pointer >= 0)
        {
            rest = rest[(pointer + symbol.Length)..];
            var offsetField = TakeField(ref rest);
            if (int.TryParse(offsetField, out int offset))
                targets = [.. targets, offset];
            pointer = rest.IndexOf(symbol);
        }

        return targets;
    }

    private static ReadOnlySpan<char> WithoutExamples(ReadOnlySpan<char> gloss)
    {
        int firstQuote = gloss.IndexOf('"');
        return firstQuote < 0 ? gloss : gloss[..firstQuote];
    }

    /// <summary>Returns the text up to the next space, and moves <paramref name="rest"/> past that space.</summary>
    private static ReadOnlySpan<char> TakeField(scoped ref ReadOnlySpan<char> rest)
    {
        int end = rest.IndexOf(' ');
        var field = end < 0 ? rest : rest[..end];
        rest = end < 0 ? [] : rest[(end + 1)..];
        return field;
    }
}
