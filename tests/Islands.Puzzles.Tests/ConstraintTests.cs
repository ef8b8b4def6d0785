using System.Text;
using CsCheck;
using Islands.Puzzles.Index;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Tests;

/// <summary>What an editor asks of the words, on masks so small that the right fill is plain.</summary>
public class ConstraintTests
{
    /// <summary>A mask with one word of three letters.</summary>
    private const string One = "1 0 0 0";

    /// <summary>A mask with words of four and five letters that do not cross.</summary>
    private const string Two = "1 0 0 0 0 1 0 0 0 0 0";

    /// <summary>A mask with two words of three letters that share their first letter.</summary>
    private const string Crossing = "# 2 # #\n1 0 0 0\n# 0 # #\n# 0 # #";

    [Fact]
    public void Banned_and_low_words_are_dropped_and_counts_rank_the_rest()
    {
        const string Words = "cat;90\ndog;80\nowl;10";
        Assert.Equal(["DOG"], Answers(One, Words, new WordConstraints { Banned = new HashSet<string> { "CAT" } }));
        Assert.Equal(["CAT", "DOG"], List(Words).VocabularyFor(new() { MinScore = 80 }).Answers);
        var counts = List("\\data\\\nngram 1=3\n\n\\1-grams:\n1 <s>\n900 owl\n3 cat\n\n\\2-grams:\n5 cat dog\n");
        Assert.Equal(["OWL"], Answers(One, Words, new WordConstraints { Frequencies = counts }));
        var common = new WordConstraints { Frequencies = counts, MinScore = 60 };
        Assert.Equal(["OWL"], List("cat\ndog\nowl").VocabularyFor(common).Answers);
        Assert.Throws<InputException>(() => new WordConstraints { MinScore = 95 }.Check(List(Words)));
    }

    [Fact]
    public void Words_with_the_same_count_get_the_same_score_and_the_commonest_get_100()
    {
        var counts = List("ant;1\nbee;5\ncat;5\ndog;5\neel;9\nfox;9\ngnu;9\nhen;9");
        var words = counts.VocabularyFor(new WordConstraints { Frequencies = counts });
        Assert.Equal([13, 50, 50, 50, 100, 100, 100, 100], counts.Answers.Select(answer => words[answer].Score));
    }

    [Fact]
    public void A_filler_sees_words_that_are_added_after_it_was_made()
    {
        var list = List("horse");
        var filler = new Filler(GridText.Parse(One), list, seed: 1);
        Assert.Null(filler.Fill(TimeSpan.FromMinutes(1)).Puzzle);
        list.AddWord("owl", "Hooter");
        var entry = Assert.Single(filler.Fill(TimeSpan.FromMinutes(1)).Puzzle.Entries);
        Assert.Equal(("OWL", "Hooter"), (entry.Answer, entry.Clue));
    }

    [Fact]
    public void Names_and_abbreviations_are_a_last_resort_and_do_not_cross_if_they_need_not()
    {
        Assert.Equal(["OWL"], Answers(One, "Ada\nBBC\nowl\nmouse\nhorse"));
        Assert.Equal(["ADA", "ASP"], Answers(Crossing, "Ada\nBob\nBBC\nasp\nmouse\nhorse\nsheep"));
        Assert.Contains("crosses", Reasons(Crossing, "Bob\nBBC\nmouse\nhorse"));
    }

    [Theory]
    [InlineData("en", "dose", "dosed")]
    [InlineData("fr", "être", "êtres")]
    [InlineData("de", "Hund", "Hunde")]
    [InlineData(null, "etre", "etres")]
    public void Answers_with_one_stem_stand_together_only_if_they_must_and_are_then_reported(
        string language, string word, string form)
    {
        Assert.Contains("TIGER", Answers(Two, $"{word};90\n{form};90\ntiger;1", language: language));
        Assert.Contains("shares a stem with", Reasons(Two, $"{word}\n{form}", language));
    }

    [Fact]
    public void A_form_of_one_word_does_not_tie_it_to_a_shorter_one()
    {
        int[] families = Families.ByStem(["CAR", "CARE", "CARED", "CARS"], Alphabet.Of("en").Language);
        Assert.Equal((families[0], families[1]), (families[3], families[2]));
        Assert.NotEqual(families[0], families[1]);
    }

    [Fact]
    public void A_possessive_from_a_spelling_list_is_a_last_resort() =>
        Assert.Equal(["OWL"], Answers(One, "ox's\nowl\nax's"));

    [Fact]
    public void A_clue_stands_twice_only_if_no_other_word_or_clue_will_do()
    {
        Assert.Contains("TIGER", Answers(Two, "mule;90;Mount\nhorse;90;Mount\ntiger;1;Cat"));
        var withSpareClue = Fill(Two, List("mule\tMount\tHybrid\nhorse\tMount"), 1);
        Assert.Equal(["Hybrid", "Mount"], withSpareClue.Entries.Select(entry => entry.Clue));
        Assert.Contains("same clue", Reasons(Two, "mule;Mount\nhorse;Mount"));
    }

    [Theory]
    [InlineData("Klub", "CLUB", true)]
    [InlineData("Foto", "PHOTO", true)]
    [InlineData("Gray", "GREY", true)]
    [InlineData("Center", "CENTRE", true)]
    [InlineData("Ice cream cone", "ICECREAM", true)]
    [InlineData("See 17-Across", "OWL", true)]
    [InlineData("Teil von 3 senkrecht", "EULE", true)]
    [InlineData("Down in the dumps", "SAD", false)]
    [InlineData("Hot drink", "SHOT", false)]
    [InlineData("Maus", "HAUS", false)]
    public void An_editors_clue_is_unfair_if_it_respells_the_answer_or_needs_another_puzzle(
        string clue, string answer, bool isUnfair) =>
        Assert.Equal(isUnfair, Fairness.FaultOf(clue, answer, Alphabet.Any) is not null);

    [Fact]
    public void An_unfair_clue_gives_way_to_another_clue_or_word_or_else_is_reported()
    {
        Assert.Equal("Hooter", Fill(One, List("owl\tSee 4-Down\tHooter"), 1).Entries[0].Clue);
        Assert.Equal(["CAT"], Answers(One, "owl;90;Barn owl\ncat;10;Pet"));
        Assert.Contains("gives the answer away", Reasons(One, "owl;Barn owl"));
    }

    [Fact]
    public void A_long_answer_of_an_earlier_puzzle_recurs_only_if_it_must()
    {
        var constraints = new WordConstraints { Avoided = new HashSet<string> { "HORSE", "MULE" } };
        Assert.Equal(["MULE", "TIGER"], Answers(Two, "mule;90\nbear;1\nhorse;90\ntiger;1", constraints));
        Assert.Equal(["MULE", "HORSE"], Answers(Two, "mule\nhorse", constraints));
    }

    [Fact]
    public void WordNets_marked_senses_give_neither_answers_nor_clues()
    {
        using var folder = new TempFolder();
        folder.Write("data.noun", """
            01 10 n 01 ethnic_slur 0 000 | a remark
            02 18 n 02 blorp 0 spade 0 001 ;u 01 n 0000 | a foreigner
            03 06 n 01 spade 0 000 | a digging tool
            04 04 n 01 snarf 0 000 | an act of copulation
            """);
        folder.Write("index.noun", "blorp n 1 1 ; 1 0 02\nspade n 2 1 ; 2 1 03 02\nsnarf n 1 0 1 0 04\n");
        var list = new WordList(Alphabet.Any);
        list.Add(folder.Root);
        Assert.Equal(["Digging tool"], Assert.Single(list.Listings).Value.Clues);
    }

    [Fact]
    public void A_synonym_that_WordNets_texts_lack_comes_after_the_definition()
    {
        using var folder = new TempFolder();
        folder.Write("data.noun", """
            01 08 n 02 neck 0 cervix 0 000 | a link to the head
            02 08 n 01 womb 0 000 | an organ with a cervix, or cervix, or cervix
            """);
        folder.Write("index.noun", "neck n 1 0 1 1 01\ncervix n 1 0 1 0 01\n");
        folder.Write("cntlist.rev", "neck%1:08:00:: 1 30\n");
        var list = new WordList(Alphabet.Any);
        list.Add(folder.Root);
        Assert.Equal(["Link to the head", "Cervix"], list.Listings["NECK"].Clues);
    }

    [Fact]
    public void A_colloquial_sense_with_a_coarse_term_gives_no_clues()
    {
        var list = List("UTF-8\nkugel|2\n-|Kugel|Ball\n-|Kugel (ugs.)|Moppel|Fettsack (derb)\n", language: "de");
        Assert.Equal(["Ball"], list.Listings["KUGEL"].Clues);
    }

    [Fact]
    public void A_lexicon_is_the_same_after_it_has_travelled() => Gen.Int.ForAll(5, seed =>
    {
        var words = MadeUpWords.Of(perLength: 80, seed)
            .Select((word, i) => $"{(i % 16 == 0 ? word : word.ToLowerInvariant())};{i % 7};Hum {i % 300}");
        var lexicon = List(words.Text()).VocabularyFor(WordConstraints.None).Lexicon;
        var copy = Lexicon.FromBytes(lexicon.ToBytes());
        Assert.Equal(lexicon.ToBytes(), copy.ToBytes());
        Assert.InRange(copy.CountAllowed(AllowedWords.SoundOnly), 1, copy.CountAllowed(AllowedWords.Obscure) - 1);
        Assert.InRange(copy.StemFamilies, 1, copy.Families - 1);
    });

    private static WordList List(string text, string language = "en") =>
        Lists.Read(Encoding.UTF8.GetBytes(text), language: language);

    private static Puzzle Fill(string mask, WordList list, int seed, WordConstraints constraints = null) =>
        new Filler(GridText.Parse(mask), list, seed) { Constraints = constraints ?? WordConstraints.None }
            .Fill(TimeSpan.FromMinutes(1)).Puzzle;

    /// <summary>The answers, which must not depend on the seed.</summary>
    private static string[] Answers(
        string mask, string words, WordConstraints constraints = null, string language = "en")
    {
        var list = List(words, language);
        HashSet<string> differentFills = [];
        for (int seed = 0; seed < 10; seed++)
        {
            var answers = Fill(mask, list, seed, constraints).Entries.Select(entry => entry.Answer);
            differentFills.Add(string.Join(' ', answers.OrderBy(answer => answer.Length).ThenBy(answer => answer)));
        }

        return Assert.Single(differentFills).Split(' ');
    }

    private static string Reasons(string mask, string words, string language = "en")
    {
        var list = List(words, language: language);
        return string.Concat(new PageEditor(Fill(mask, list, 1), list).ProofRead().Select(remark => remark.Reason));
    }
}
