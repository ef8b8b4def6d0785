using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Islands.Puzzles.Lists;

/// <summary>
/// The content of a WordNet folder: the senses in its data.* files, each word's senses in its index.* files, and in
/// cntlist.rev how often texts that were tagged with senses have each one. A missing file counts as empty.
/// </summary>
internal sealed class WordNetFiles
{
    /// <summary>The largest file that is read. WordNet's own largest, data.noun, is far smaller.</summary>
    private const int MaxMegabytes = 64;

    /// <summary>The most fields that a line of an index is split into. It bounds the buffer on the stack.</summary>
    private const int MaxIndexFields = 200;

    /// <summary>The fields in a line of an index with no pointers and one sense.</summary>
    private const int MinIndexFields = 7;

    /// <summary>The fewest letters in a word whose form with an added s counts as its plural.</summary>
    private const int MinLengthForPlural = 4;

    /// <summary>The position of the nouns in <see cref="PartsOfSpeech"/>.</summary>
    private const int Nouns = 0;

    /// <summary>The extensions of the data and index files.</summary>
    private static readonly string[] PartsOfSpeech = ["noun", "verb", "adj", "adv"];

    /// <summary>The usage domains that mark a sense as coarse, by their first word.</summary>
    private static readonly string[] CoarseDomains = ["obscenity", "ethnic slur", "disparagement"];

    /// <summary>The usage domains that mark a sense as a brand, by their first word.</summary>
    private static readonly string[] BrandDomains = ["trade name", "trademark"];

    private readonly string folder;
    private readonly Dictionary<string, List<WordNetUse>> usesByWord = [];
    private readonly Dictionary<string, int> mentionsByWord = [];

    public WordNetFiles(string folder)
    {
        this.folder = folder;

        // The nouns are the larger part of the data, so a second thread reads everything else meanwhile.
        var readingRest = Task.Run(() => (TagCounts: ReadTagCounts(), Senses: ReadSensesExceptNouns()));
        var nouns = ReadSenses(PartsOfSpeech[Nouns]);
        var (tagCounts, otherSenses) = readingRest.GetAwaiter().GetResult();
        List<Dictionary<int, WordNetSense>> sensesByPart = [nouns, .. otherSenses];
        var allSenses = sensesByPart.SelectMany(senses => senses.Values);

        var countingMentions = Task.Run(() => CountMentions(allSenses));
        ApplyUsageDomains(allSenses, nouns);
        for (int part = 0; part < PartsOfSpeech.Length; part++)
            ReadIndex(part, sensesByPart[part], tagCounts);
        foreach (var uses in usesByWord.Values.Where(uses => uses.Count > 1))
            uses.Sort(WordNetUse.MostCommonFirst);
        countingMentions.GetAwaiter().GetResult();
    }

    /// <summary>All words and phrases, in small letters.</summary>
    public IEnumerable<string> Words => usesByWord.Keys;

    /// <summary>The word's senses, the most common first.</summary>
    public List<WordNetUse> UsesOf(string word) => usesByWord.GetValueOrDefault(word) ?? [];

    /// <summary>How often the definitions have the word or its plural.</summary>
    public int Mentions(string word)
    {
        int count = mentionsByWord.GetValueOrDefault(word);
        if (word.Length >= MinLengthForPlural)
            count += mentionsByWord.GetValueOrDefault(word + "s");
        return count;
    }

    private static void ApplyUsageDomains(IEnumerable<WordNetSense> senses, Dictionary<int, WordNetSense> nouns)
    {
        foreach (var sense in senses)
        {
            foreach (int offset in sense.UsageDomains)
            {
                string domain = nouns.GetValueOrDefault(offset)?.Words[0] ?? "";
                sense.IsCoarse |= CoarseDomains.Contains(domain);
                sense.IsBrand |= BrandDomains.Contains(domain);
            }
        }
    }

    private string ReadFile(string name)
    {
        string path = Path.Combine(folder, name);
        return File.Exists(path) ? TextFile.Read(path, MaxMegabytes) : "";
    }

    private Dictionary<int, WordNetSense> ReadSenses(string partOfSpeech) =>
        WordNetDataFile.Parse(ReadFile($"data.{partOfSpeech}"));

    private Dictionary<int, WordNetSense>[] ReadSensesExceptNouns() =>
        Array.ConvertAll(PartsOfSpeech[(Nouns + 1)..], ReadSenses);

    private WordNetTagCounts ReadTagCounts() => new(ReadFile("cntlist.rev"));

    /// <summary>
    /// A line of an index is <c>word type sense-count pointers… sense-count tagged-sense-count offsets…</c>. The number
    /// of pointers varies, so the fields after them are found from the end.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReadIndex(int part, Dictionary<int, WordNetSense> senses, WordNetTagCounts tagCounts)
    {
        string text = ReadFile($"index.{PartsOfSpeech[part]}");
        Span<Range> fields = stackalloc Range[MaxIndexFields];
        foreach (var range in text.AsSpan().Split('\n'))
        {
            var line = text.AsSpan(range).TrimEnd();
            int fieldCount = line.Split(fields, ' ');

            // The licence at the top of each file is indented.
            if (fieldCount < MinIndexFields || line[0] == ' ')
                continue;
            if (!int.TryParse(line[fields[2]], out int senseCount) || senseCount < 1 || senseCount >= fieldCount)
                continue;
            int firstOffsetField = fieldCount - senseCount;
            if (!int.TryParse(line[fields[firstOffsetField - 1]], out int taggedSenseCount))
                continue;

            string word = WordNetDataFile.WithSpaces(line[fields[0]]);
            ref var uses = ref CollectionsMarshal.GetValueRefOrAddDefault(usesByWord, word, out _);
            uses ??= new List<WordNetUse>(senseCount);
            for (int number = 1; number <= senseCount; number++)
            {
                var offsetField = line[fields[firstOffsetField + number - 1]];
                if (!int.TryParse(offsetField, out int offset) || !senses.TryGetValue(offset, out var sense))
                    continue;

                // The tagged senses come first. One that cntlist.rev lacks was still seen at least once.
                int leastCount = number <= taggedSenseCount ? 1 : 0;
                int tagCount = tagCounts.CountOf(word, sense, senses) ?? leastCount;
                uses.Add(new WordNetUse(sense, part, number, tagCount));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountMentions(IEnumerable<WordNetSense> senses)
    {
        var mentionsBySpan = mentionsByWord.GetAlternateLookup<ReadOnlySpan<char>>();
        foreach (var sense in senses)
        {
            var gloss = sense.Gloss.AsSpan();
            foreach (var range in gloss.SplitAny(" ,;:()"))
            {
                ref int count = ref CollectionsMarshal.GetValueRefOrAddDefault(mentionsBySpan, gloss[range], out _);
                count++;
            }
        }
    }
}
