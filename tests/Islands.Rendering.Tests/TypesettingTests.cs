using System.Text;
using CsCheck;
using Islands.Rendering.Typesetting;

namespace Islands.Rendering.Tests;

/// <summary>How clues are fitted into their cells, and how their words are divided.</summary>
public class TypesettingTests
{
    /// <summary>In points, about 15 mm.</summary>
    private const double CellSize = 42;

    private static readonly Box TextBox = new(0, 0, 38, 39);
    private static readonly ClueFitter Fitter = new(Typeface.BuiltIn, Hyphenation.ForLanguage(null));

    [Fact]
    public void A_clue_stays_inside_its_box_and_is_whole_unless_it_says_so()
    {
        var anyWord = Gen.String[Gen.OneOf("aeioumnrstWÄжé-".ToCharArray()), 1, 18];
        Gen.Select(anyWord.Array[1, 9], Gen.Double[25, 60], Gen.Bool).ForAll(400, sample =>
        {
            var (words, cellSize, isHalfCell) = sample;
            string clue = string.Join(' ', words);
            var box = new Box(0, 0, cellSize, isHalfCell ? cellSize / 2 : cellSize);

            var fitted = Fitter.Fit(clue, box, cellSize);

            Assert.True(fitted.FontSize >= ClueFitter.SmallestLegible);
            Assert.True(fitted.Lines.Count * fitted.FontSize * LineBreaker.Leading <= box.Height);
            Assert.All(fitted.Lines, line => Assert.True(Typeface.BuiltIn.Width(line) * fitted.FontSize <= box.Width));
            Assert.Equal(fitted.IsWhole, Fitter.Fits(clue, box));
            if (fitted.IsWhole)
                Assert.Equal(LettersOf(words), LettersOf(fitted.Lines));
            else
                Assert.EndsWith("…", fitted.Lines[^1]);
        });
    }

    [Fact]
    public void A_long_word_is_divided_between_syllables() =>
        Assert.Equal(["Fußball-", "mannschaft"], Fitter.Fit("Fußballmannschaft", TextBox, CellSize).Lines);

    [Fact]
    public void A_soft_hyphen_marks_a_break_and_is_otherwise_unseen()
    {
        var widerBox = TextBox with { Width = 44 };

        Assert.Equal(["Fußba-", "llmannschaft"], Fitter.Fit("Fußba\u00ADllmannschaft", widerBox, CellSize).Lines);
        Assert.Equal(["Tor"], Fitter.Fit("T\u00ADor\u00AD", TextBox, CellSize).Lines);
    }

    [NeedsFact("/usr/share/hyphen/hyph_de_DE.dic")]
    public void The_systems_patterns_divide_German_words_and_prefer_the_seams_of_compounds()
    {
        var german = Hyphenation.ForLanguage("de");
        var fitter = new ClueFitter(Typeface.BuiltIn, german);

        Assert.Equal([2, 11, 13], german.Breaks("Geschlechtsorgan", WordDivision.Anywhere));
        Assert.Equal(["Taschen-", "kalender"], fitter.Fit("Taschenkalender", TextBox, CellSize).Lines);
    }

    [Theory]
    [InlineData("ISO8859-1\r\nRIGHTHYPHENMIN 3\r\n1b\r\nä2b\r\n", new[] { 3 })]
    [InlineData("% TeX\n\\patterns{ 1b\nä2b }\n\\hyphenation{ a-b\nc-d e-f }", new[] { 3, 7 })]
    public void Patterns_are_read_as_office_programs_and_TeX_keep_them(string text, int[] breaks)
    {
        using var folder = new TempFolder();
        File.WriteAllText(folder["patterns"], text, Encoding.Latin1);
        string wordList = folder.Write("words", "cat\ndog\n");

        Assert.Equal(breaks, Hyphenation.Load(folder["patterns"]).Breaks("Ababäbaba", WordDivision.Anywhere));
        Assert.Throws<InputException>(() => Hyphenation.Load(wordList));
    }

    [NeedsFact("/usr/share/hyphen/hyph_de_DE.dic")]
    public void German_words_are_divided_as_libhyphen_divides_them()
    {
        var german = Hyphenation.ForLanguage("de");
        string[] words = ["Mit-ar-beit", "Che-mie-pro-duk-te", "Halb-edel-stei-nen", "Bril-len-aus-tausch"];
        Assert.All(words, word => Assert.Equal(word, Divided(word.Replace("-", ""), german)));
    }

    [Theory]
    [InlineData("UTF-8\n1b\naab2c\n", "caa-bcaa")]
    [InlineData("UTF-8\nNEXTLEVEL\n1b\naab2c\n", "caabcaa")]
    [InlineData("UTF-8\n.aa1\nNEXTLEVEL\nx1x\n", "aa-aa-bb")]
    [InlineData("\\patterns{1b}\n\\hyphenation{Aab-aab % Mine\n aabba}", "Aab-aab")]
    [InlineData("\\patterns{1b} \\hyphenation{aab-aab\n aabba}", "aabba")]
    [InlineData("\\hyphenation{aabba}\n\\patterns{1b}", "aa-baa")]
    public void Levels_match_as_in_libhyphen_and_exceptions_overrule_patterns(string text, string divided)
    {
        using var folder = new TempFolder();
        var hyphenation = Hyphenation.Load(folder.Write("patterns", text));
        Assert.Equal(divided, Divided(divided.Replace("-", ""), hyphenation));
    }

    [Fact]
    public void A_compound_that_starts_like_a_listed_one_has_its_seam_there_if_a_syllable_ends()
    {
        using var folder = new TempFolder();
        var hyphenation = Hyphenation.Load(folder.Write("patterns", "UTF-8\nhaus1tier\nNEXTLEVEL\n1b\n1si\n1te\n"));

        Assert.Equal([4, 7], hyphenation.Breaks("Hausboote", WordDivision.Anywhere));
        Assert.Equal([4], hyphenation.Breaks("Hausboote", WordDivision.AtCompoundSeams));
        Assert.Empty(hyphenation.Breaks("Hausierer", WordDivision.AtCompoundSeams));
    }

    private static string Divided(string word, Hyphenation hyphenation)
    {
        foreach (int at in hyphenation.Breaks(word, WordDivision.Anywhere).OrderDescending())
            word = word.Insert(at, "-");
        return word;
    }

    private static string LettersOf(IEnumerable<string> parts) =>
        string.Concat(parts).Replace(" ", "").Replace("-", "");
}
