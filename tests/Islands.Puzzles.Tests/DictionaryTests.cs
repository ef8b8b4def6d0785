using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Tests;

/// <summary>Hunspell dictionaries and MyThes thesauri.</summary>
public sealed class DictionaryTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("SFX A 0 0 .", true)]
    [InlineData("SFX A 0 0", true)]
    [InlineData("SFX A er er [^e]er", true)]
    [InlineData("PFX A 0 0 [éè]", true)]
    [InlineData("SFX A 0 0/B! .\nSFX B 0 0 .", true)]
    [InlineData("SFX A 0 s .", false)]
    [InlineData("SFX A 0 0 [sxz]", false)]
    [InlineData("SFX A ir ir .", false)]
    [InlineData("SFX B 0 0 .", false)]
    [InlineData("SFX A 0 0/A! .", false)]
    [InlineData("SFX A 0 0/c .", false)]
    [InlineData("SFX A 0 0/x .", false)]
    public void A_stem_that_needs_an_affix_counts_if_a_rule_yields_it_unchanged(string rules, bool counts)
    {
        folder.Write("fr.aff", $"SET UTF-8\nNEEDAFFIX !\nONLYINCOMPOUND c\nCIRCUMFIX x\nSFX A Y 1\n{rules}\n");
        Assert.Equal(counts, Read(folder.Write("fr.dic", "2\nroi\nécouter/A!\n"), "fr").Answers.Contains("ECOUTER"));
    }

    [Theory]
    [InlineData("FLAG long\nNEEDAFFIX ()\nSFX S. 0 0/L' .", "S.()", "V.()")]
    [InlineData("FLAG num\nNEEDAFFIX 8\nSFX 12 0 0 .", "12,8", "1,2,8")]
    [InlineData("AF 2\nAF S!\nAF V!\nNEEDAFFIX !\nSFX S 0 0 .", "1", "2")]
    public void Flags_are_read_in_each_of_their_forms(string settings, string flagsOfWord, string flagsOfStem)
    {
        folder.Write("fr.aff", settings);
        string path = folder.Write("fr.dic", $"2\nroi/{flagsOfWord}\ntravaill/{flagsOfStem}\n");
        Assert.Equal(["ROI"], Read(path, "fr").Answers);
    }

    [Fact]
    public void The_affix_file_is_found_when_the_names_are_in_capitals()
    {
        folder.Write("FR.AFF", "NEEDAFFIX !\n");
        Assert.Equal(["ROI"], Read(folder.Write("FR.DIC", "2\nroi\ntravaill/!\n"), "fr").Answers);
    }

    [Theory]
    [InlineData("pl", "fajtłapa (pot.) (obraźl.)", TermUsage.Colloquial | TermUsage.Offensive)]
    [InlineData("de", "Köter (ugs., ostösterreichisch)", TermUsage.Colloquial | TermUsage.Rare)]
    [InlineData("de", "(wunderbar) derb", TermUsage.None)]
    [InlineData("nb", "skit (vulgær)", TermUsage.Vulgar)]
    [InlineData("id", "[ant]", TermUsage.Antonym)]
    [InlineData("hu", "(U+265C)", TermUsage.Unrelated)]
    [InlineData("ro", "(înv. și reg.) colb", TermUsage.Rare)]
    [InlineData("da", "flink (rar)", TermUsage.None)]
    [InlineData("it", "(agg. Contrario alla legge)", TermUsage.None)]
    [InlineData(null, "vetrnjak (slabšalno)", TermUsage.Offensive)]
    public void A_tag_counts_as_a_whole_word_in_brackets_in_its_language(string code, string field, object usage) =>
        Assert.Equal(usage, ThesaurusTags.For(code).UsageOf(field));

    [Fact]
    public void A_thesaurus_may_have_spaces_at_the_ends_of_its_lines() =>
        Assert.Equal(["Tier"], Read(folder.Write("th.dat", "UTF-8 \nhund|1 \n-|Tier \n"), "de").CluesOf("Hund"));

    [Fact]
    public void The_language_chooses_among_the_thesauri_of_a_folder_and_their_links()
    {
        folder.Write("th_de_DE_v2.dat", "UTF-8\nhund|1\n-|Tier\n");
        folder.Write("th_de_CH_v2.dat", "UTF-8\nvelo|1\n-|Fahrrad\n");
        folder.Write("thes_fr.dat", "UTF-8\nchien|1\n-|animal\n");
        File.CreateSymbolicLink(folder["th_fr_BE_v2.dat"], "thes_fr.dat");
        File.CreateSymbolicLink(folder["th_es_ES_v2.dat"], "missing.dat");

        Assert.Equal(["CHIEN"], Read(folder.Root, "fr").Answers);
        Assert.Equal(["HUND"], Read(folder.Root, "de").Answers);
        var lacking = Assert.Throws<InputException>(() => Read(folder.Root, "es"));
        Assert.Contains("no thesaurus for --language es", lacking.Message);
        var several = Assert.Throws<InputException>(() => new WordList(Alphabet.Any).Add(folder.Root));
        Assert.Contains("choose one with --language", several.Message);
    }

    private static WordList Read(string path, string language)
    {
        var list = new WordList(Alphabet.Of(language));
        list.Add(path);
        return list;
    }
}
