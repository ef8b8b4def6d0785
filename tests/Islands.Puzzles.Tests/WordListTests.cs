using System.Text;
using CsCheck;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Tests;

public sealed class WordListTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("de", "Größe", "GROESSE")]
    [InlineData("de", "Cafe\u0301-Tu\u0308r", "CAFETUER")]
    [InlineData("fr", "Cœur d’été", "COEURDETE")]
    [InlineData("sv", "blåbärsödé", "BLÅBÄRSÖDE")]
    [InlineData("en", "o'clock", "OCLOCK")]
    [InlineData("en", "ёж", null)]
    [InlineData(null, "ёж и\u0306", "ЁЖЙ")]
    [InlineData(null, "Tür", "TÜR")]
    [InlineData(null, "R2D2", null)]
    [InlineData(null, "Straße ﬁx", "STRASSEFIX")]
    [InlineData("es", "Cigüeña", "CIGUEÑA")]
    [InlineData("nl", "IJsvrij één", "ĲSVRĲEEN")]
    [InlineData("tr", "ışıldİi kâğıt", "IŞILDİİKAĞIT")]
    [InlineData("el", "Προϊόντος ΐ", "ΠΡΟΙΟΝΤΟΣΙ")]
    [InlineData("pl", "źdźbło café", "ŹDŹBŁOCAFE")]
    [InlineData("cs", "Chřestýš", "ȞŘESTÝŠ")]
    [InlineData("ru", "ёлочны\u0301й", "ЕЛОЧНЫЙ")]
    [InlineData("ru", "cat", null)]
    [InlineData("it", "città", "CITTA")]
    [InlineData("pt-BR", "ação", "ACAO")]
    [InlineData("da", "blåbærgrød", "BLÅBÆRGRØD")]
    [InlineData("Norwegian", "smörgås", "SMØRGÅS")]
    [InlineData("fi", "yö šakki", "YÖSAKKI")]
    [InlineData("hr", "Džunglja konj ćup", "ǄUNGǇAKOǊĆUP")]
    [InlineData("sr_Latn_RS", "LJUBAV đak", "ǇUBAVĐAK")]
    [InlineData("sr-RS", "љубав џеп", "ЉУБАВЏЕП")]
    [InlineData("sr", "ljubav", null)]
    [InlineData("sk", "chôdza ľad", "ȞÔDZAĽAD")]
    [InlineData("sl", "ljubček žar", "LJUBČEKŽAR")]
    [InlineData("hu", "szőlő gyűrű", "SZŐLŐGYŰRŰ")]
    [InlineData("ro", "țărână şi și", "TARANASISI")]
    public void A_language_spells_answers_its_own_way(string language, string word, string answer) =>
        Assert.Equal(answer, (language is null ? Alphabet.Any : Alphabet.Of(language)).Spell(word));

    [Theory]
    [InlineData("hr", "džep", "DŽ")]
    [InlineData("hr", "ljeto", "LJ")]
    [InlineData("sr-Latn", "njiva", "NJ")]
    [InlineData("sk", "chata", "CH")]
    [InlineData("nl", "ijs", "IJ")]
    public void Two_letters_in_one_cell_are_printed_and_read_back(string language, string word, string printed)
    {
        char cell = Alphabet.Of(language).Spell(word)[0];
        Assert.Equal(printed, Scripts.Printed($"{cell}"));
        Assert.Equal(cell, Scripts.CellFor(printed));
    }

    [Theory]
    [InlineData(3, Doubts.Abbreviation)]
    [InlineData(20, Doubts.None)]
    public void Capitals_mark_an_abbreviation_only_where_they_are_rare(int inCapitals, object doubts)
    {
        var words = MadeUpWords.Of(perLength: 50).Where(word => word.Length == 5).ToList();
        var lines = words.Select((word, row) => row < inCapitals ? word.ToUpperInvariant() : word.ToLowerInvariant());
        Assert.Equal(doubts, From(string.Join('\n', lines)).Listings[words[0].ToUpperInvariant()].Doubts);
    }

    [Theory]
    [InlineData("cat\r\nice cream\r\n", "CAT||", "ICECREAM||")]
    [InlineData("# a comment\ncat;60\n\ndog;5.5", "CAT|60|", "DOG|5.5|")]
    [InlineData(
        "cat;60;Pet; purrs\ndog;;\"Says \"\"woof\"\"\"\nowl;Bird, wise",
        "CAT|60|Pet; purrs",
        "DOG||Says \"woof\"",
        "OWL||Bird, wise")]
    [InlineData("cat\tPet\t\"Tom\", say\ndog\t70\tHound", "CAT||Pet/\"Tom\", say", "DOG|70|Hound")]
    [InlineData("answer,description\ncat,\"Pet, small\"\ndog,Hound, big\n", "CAT||Pet, small", "DOG||Hound, big")]
    [InlineData("My list\n\"Clue\";\"Score\";\"Answer\"\n\"Two\nlines\";7,5;\"cat\"\n;;\n", "CAT|7.5|Two lines")]
    [InlineData("cat,Pet\ndog,\"Hound, big\"", "CAT||Pet", "DOG||Hound, big")]
    [InlineData("word\nclue\n", "CLUE||", "WORD||")]
    [InlineData(
        "UTF-8\nhund|1\n-|Hund|Köter (abwertend)|Hundetier|Vierbeiner (ugs.)\nhaus|1\n-|Haus|Hochhaus\n",
        "HUND|39|Vierbeiner")]
    public void Each_form_of_list_gives_answers_scores_and_clues(string text, params string[] expected) =>
        Assert.Equal(expected, From(text).Described());

    [Fact]
    public void Lists_combine_whatever_their_encoding_and_skipped_lines_are_counted()
    {
        File.WriteAllBytes(folder["a"], Encoding.Latin1.GetBytes("blå;10\nx\n4711\nöga\n"));
        File.WriteAllText(folder["b"], "Blå\tFärg\r\n", Encoding.Unicode);
        var list = new WordList(Alphabet.Of("sv"));
        Assert.Equal(new WordListReport(2, 2, "line 2, 'x'"), list.Add(folder["a"]));
        list.Add(folder["b"]);
        Assert.Equal(["BLÅ|10|Färg", "ÖGA||"], list.Described());
    }

    [Fact]
    public void A_reading_shows_the_form_some_entries_and_what_was_skipped()
    {
        var reading = new WordList(Alphabet.Any).AddText("word;score;clue\ncat;60;Pet\nx;5;Letter\n", "list");
        Assert.Equal([ColumnRole.Answer, ColumnRole.Score, ColumnRole.Clue], Assert.Single(reading.Sources).Columns);

        var example = Assert.Single(reading.Examples);
        Assert.Equal("line 2, 'CAT'", example.ToString());
        Assert.Equal(60, example.Score);
        Assert.Equal(["Pet"], example.Clues);

        var skipped = Assert.Single(reading.Skipped);
        Assert.Equal("has fewer than two letters", skipped.Reason);
        Assert.Equal("line 3, 'x'", Assert.Single(skipped.First).ToString());
    }

    [Fact]
    public void WordNet_gives_the_main_sense_a_short_clue_that_does_not_give_it_away()
    {
        folder.Write(
            "data.noun",
            "  1 licence\n"
            + "01 05 n 03 dog 0 domestic_dog 0 hound 0 000 | "
            + "a member of a genus (probably descended from the wolf) that is kept at home; \"woof\"\n"
            + "02 05 n 01 dog 1 000 | a dull person\n");
        folder.Write("index.noun", "  1 licence\ndog n 2 1 @ 2 2 01 02\n");
        var list = new WordList(Alphabet.Any);
        list.Add(folder.Root);
        Assert.Equal(["DOG|63|Hound/Member of a genus that is kept at home/Dull person"], list.Described());
    }

    [Fact]
    public void WordNet_counts_go_by_the_sense_key_where_the_sense_numbers_disagree()
    {
        folder.Write("data.noun", "01 05 n 01 seal 0 000 | a sea mammal\n02 06 n 01 seal a 000 | a stamp\n");
        folder.Write("index.noun", "seal n 2 0 2 2 01 02\n");
        folder.Write(
            "data.adj",
            "01 00 a 01 hot(a) 1 000 | warm\n02 00 a 01 kind 0 000 | good\n"
            + "03 00 s 01 mild 0 001 & 01 a 0000 | tepid\n04 00 s 01 mild 0 001 & 02 a 0000 | gentle\n");
        folder.Write("index.adj", "mild a 2 0 2 2 03 04\n");
        folder.Write(
            "cntlist.rev",
            "seal%1:05:00:: 2 9\nseal%1:06:10:: 1 4\nmild%5:00:00:hot(a):01 2 7\nmild%5:00:00:kind:00 1 3\n");

        var files = new WordNetFiles(folder.Root);
        string Described(WordNetUse use) => $"{use.Sense.Definition} {use.TagCount}";
        Assert.Equal(["sea mammal 9", "stamp 4"], files.UsesOf("seal").Select(Described));
        Assert.Equal(["tepid 7", "gentle 3"], files.UsesOf("mild").Select(Described));
    }

    [Theory]
    [InlineData("Hot dog", "DOG", true)]
    [InlineData("One who paints", "PAINTER", true)]
    [InlineData("Ice cream", "ICECREAM", true)]
    [InlineData("Artist", "PAINTER", false)]
    public void A_clue_with_the_answer_or_its_stem_gives_it_away(string clue, string answer, bool givesAway) =>
        Assert.Equal(givesAway, Fairness.GivesAway(clue, answer, Alphabet.Any));

    [Fact]
    public void Arbitrary_bytes_give_words_or_a_clear_error()
    {
        var starts = Gen.OneOf(
            "", "answer,clue\n", "clue;score;word\n", "UTF-8\na|1\n-|", "[{\"word\":", "5\nab/C\n");
        var anyBytes = Gen.Byte.Array[0, 40];
        var syntaxBytes = Gen.OneOf("abA1,;:-\t\"\n|( }]"u8.ToArray()).Array[0, 30];
        Gen.Select(starts, Gen.OneOf(anyBytes, syntaxBytes)).ForAll(10_000, sample =>
        {
            var (start, rest) = sample;
            var error = Record.Exception(() =>
            {
                var list = From(start + TextFile.Decode(rest, "list"));
                Assert.All(list.Listings.Keys, answer => Assert.Matches(@"^\p{L}{2,}$", answer));
            });
            Assert.True(error is null or InputException, error?.ToString());
        });
    }

    private static WordList From(string text)
    {
        var list = new WordList(Alphabet.Any);
        list.AddText(text, "list");
        return list;
    }
}
