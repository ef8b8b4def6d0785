using System.Text;
using CsCheck;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Tests;

/// <summary>How lists of banned words, themes and counts are read.</summary>
public class ListPurposeTests
{
    [Theory]
    [InlineData("cat,dog,owl")]
    [InlineData("cat, Dog, owl,\r\n")]
    [InlineData("cat;dog;owl")]
    [InlineData("cat\tdog\towl")]
    [InlineData("\"cat\",\"dog\",\"owl\"")]
    [InlineData("# Mine\ncat,dog\nowl")]
    [InlineData("cat\ncat\ncat\ncat\ndog, owl")]
    [InlineData("cat;dog;owl\nowl;dog;cat")]
    [InlineData("cat;Small pet\ndog;Hound\nowl;Night bird")]
    [InlineData("cat,small pet\ndog,loyal pet\nowl,hooter")]
    [InlineData("word,clue\ncat,pet\ndog,hound\nowl,bird")]
    [InlineData("cat,60\ndog,50\nowl,40")]
    public void A_ban_file_bans_all_its_words_and_none_of_its_clues(string text) =>
        Assert.Equal(["CAT", "DOG", "OWL"], Read(text, ListPurpose.Exclusions).Answers.Order());

    [Theory]
    [InlineData("holly,ivy,mince pie", "HOLLY||", "IVY||", "MINCEPIE||")]
    [InlineData("Santa, holly, ivy", "HOLLY||", "IVY||", "SANTA||")]
    [InlineData("holly, ivy", "HOLLY||", "IVY||")]
    [InlineData("elf;holly;ivy;snow", "ELF||", "HOLLY||", "IVY||", "SNOW||")]
    [InlineData("holly;plant", "HOLLY||plant")]
    [InlineData("holly, Prickly plant", "HOLLY||Prickly plant")]
    [InlineData("holly;Green, red, prickly", "HOLLY||Green, red, prickly")]
    [InlineData(
        "ELF\nIVY;Climber\nSNOW\nHOLLY;Shrub\nSTAR\nBELL;Ringer",
        "BELL||Ringer", "ELF||", "HOLLY||Shrub", "IVY||Climber", "SNOW||", "STAR||")]
    [InlineData("Prickly plant;HOLLY\nWall climber;IVY", "HOLLY||Prickly plant", "IVY||Wall climber")]
    public void A_theme_gives_its_words_with_their_clues(string text, params string[] expected) =>
        Assert.Equal(expected, Read(text, ListPurpose.Theme).Described());

    [Theory]
    [InlineData(ListPurpose.Theme, "The Polar Express;Film\nTwelve Days of Christmas;Carol")]
    [InlineData(ListPurpose.Theme, "Mince pie;pastry\nDeck the halls;carol")]
    [InlineData(ListPurpose.Theme, "snow;WHITE\nholly;GREEN")]
    [InlineData(ListPurpose.Theme, "holly,plant")]
    [InlineData(ListPurpose.Theme, "holly,ivy,elf\nsnow,star,bell")]
    [InlineData(ListPurpose.Exclusions, "cat;dog\nowl;emu")]
    [InlineData(ListPurpose.Exclusions, "Paris,dog\nowl,emu")]
    public void A_close_call_asks_for_a_header_which_settles_it(ListPurpose purpose, string text)
    {
        var error = Assert.Throws<InputException>(() => Read(text, purpose));
        Assert.Contains("a header such as answer;clue", error.Message);

        var firstFields = text.Split('\n').Select(line => Alphabet.Any.Spell(line.Split(';', ',')[0]));
        Assert.Equal(firstFields, Read("answer;clue\n" + text.Replace(',', ';'), purpose).Answers);
    }

    [Fact]
    public void A_first_line_that_stands_out_is_not_lost_in_silence()
    {
        string[] words = [.. MadeUpWords.Of(perLength: 12).Select(word => word.ToLowerInvariant())];
        Assert.Contains("NEWYORK", Read($"New York\n{words.Text()}", ListPurpose.Exclusions).Answers);

        string theme = $"Santa;Giver\n{words.Select(word => $"{word};Made up").Text()}";
        var error = Assert.Throws<InputException>(() => Read(theme, ListPurpose.Theme));
        Assert.Contains("line 1: 'Santa, Giver' may be a header or an entry", error.Message);
    }

    [Fact]
    public void A_line_of_many_words_without_commas_is_questioned()
    {
        var error = Assert.Throws<InputException>(() => Read("cat dog owl emu yak eel", ListPurpose.Exclusions));
        Assert.Contains("line 1: 'cat dog owl emu yak eel' may be one phrase or several", error.Message);
    }

    [Theory]
    [InlineData("en")]
    [InlineData("de")]
    public void Any_entries_of_a_built_in_list_make_a_theme_of_words_and_clues(string language)
    {
        string[][] entries =
        [
            .. TextLine.WithContentOf(BuiltInLists.TextOf(language)).Select(line => line.Text.Split(';')),
        ];
        Gen.Select(Gen.Int, Gen.Int[1, 15]).ForAll(300, sample =>
        {
            var (seed, count) = sample;
            var chosen = new Random(seed).GetItems(entries, count).DistinctBy(entry => Alphabet.Any.Spell(entry[0]));
            var theme = new WordList(Alphabet.Any);
            string text = string.Join('\n', chosen.Select(entry => $"{entry[0]};{entry[1]}"));
            var error = Record.Exception(() => theme.AddText(text, "theme", new() { Purpose = ListPurpose.Theme }));
            if (error is null)
                Assert.All(chosen, entry => Assert.Equal([entry[1]], theme.CluesOf(entry[0])));
            else
                Assert.Contains("say which", Assert.IsType<InputException>(error).Message);
        });
    }

    [Theory]
    [InlineData("christmas-12.txt", 12)]
    [InlineData("christmas-60.txt", 60)]
    public void A_theme_of_bare_words_gives_them_all(string name, int count)
    {
        var theme = Read(File.ReadAllText(Samples.Fixture($"lists/{name}")), ListPurpose.Theme);
        Assert.Equal(count, theme.Count);
        Assert.False(theme.HasClues);
    }

    [Fact]
    public void Frequencies_may_stand_under_any_heading() =>
        Assert.Equal(
            ["CAT|90|", "DOG|70|", "OWL|5|"],
            Read("word,n\ncat,90\ndog,70\nowl,5", ListPurpose.Frequencies).Described());

    [Fact]
    public void A_difficulty_is_no_score()
    {
        var list = new WordList(Alphabet.Any);
        list.Add(Samples.Fixture("lists/difficulty.json"));
        Assert.Equal(6, list.Count);
        Assert.All(list.Listings.Values, listing => Assert.Null(listing.Score));
    }

    private static WordList Read(string text, ListPurpose purpose) =>
        Lists.Read(Encoding.UTF8.GetBytes(text), format: new ListFormat { Purpose = purpose });
}
