using Islands.Puzzles;
using static Islands.Rendering.Tests.SamplePuzzles;

namespace Islands.Rendering.Tests;

/// <summary>Reading ipuz as other programs and people write it.</summary>
public class ForeignIpuzTests
{
    private const string AcrossCells = """, "cells": [[1, 1], [2, 1], [3, 1], [4, 1]]""";
    private const string DownCells = """, "cells": [[1, 1], [1, 2]]""";

    [Theory]
    [InlineData("hyphen")]
    [InlineData("no-solution")]
    [InlineData("one-clue-list")]
    [InlineData("html")]
    public void A_file_opens_with_its_words_and_prints_no_tags(string name)
    {
        var puzzle = Read(name);

        AssertHasYoyo(puzzle);
        Assert.Equal(["Toy on a string", "You, of old"], puzzle.Entries.Select(entry => entry.Clue));
        Assert.DoesNotContain(Svg.Texts(Draw(puzzle)), text => text.Contains('<'));
        Assert.Equal(puzzle.Entries, Parse(Write(puzzle)).Entries);
    }

    [Theory]
    [InlineData("hyphen")]
    [InlineData("no-solution")]
    public void A_location_and_an_answer_are_enough_counted_from_0_or_1(string name)
    {
        (string, string)[] withoutCells = [(AcrossCells, ""), (DownCells, "")];

        AssertHasYoyo(Read(name, withoutCells));
        AssertHasYoyo(Read(name, [.. withoutCells, ("[0, 1]", "[1, 2]"), ("[1, 0]", "[2, 1]")]));
    }

    [Fact]
    public void Numbers_may_stand_in_quotes() =>
        AssertHasYoyo(Read("hyphen", ("\"width\": 5", "\"width\": \"5\""), ("[0, 1]", "[\"0\", \"1\"]")));

    [Theory]
    [InlineData("Yo-yo", "2-2")]
    [InlineData("yo yo", "2,2")]
    [InlineData("Y O–YO", "1,1-2")]
    [InlineData("Yó'yo!", null)]
    public void An_answer_may_have_small_letters_accents_spaces_and_signs(string answer, string enumeration)
    {
        var puzzle = Read("html", ("\"YOYO\"", $"\"{answer}\""));

        AssertHasYoyo(puzzle);
        Assert.Equal(enumeration, puzzle.Entries[0].Enumeration);
        Assert.Contains($"\"{answer}\"", Write(puzzle));
    }

    [Theory]
    [InlineData("\"YE\"", "\"YES\"", "\"clues.Clues[1].answer\" does not fit the 2 cells")]
    [InlineData("\"YE\"", "\"WE\"", "\"clues.Clues[1].answer\" differs from the solution")]
    [InlineData(DownCells + ", \"answer\": \"YE\"", ", \"answer\": \"YES\"", "beside a word that fits")]
    public void Without_a_solution_an_answer_that_does_not_fit_is_named(string old, string edited, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Read("no-solution", (old, edited))).Message);

    [Fact]
    public void A_clue_that_could_belong_to_two_words_is_not_guessed()
    {
        string text = """
            {"dimensions": {"width": 3, "height": 2}, "solution": [["#", "O", "X"], [null, "N", null]],
             "clues": {"Clues": [{"clue": "Beast", "location": [0, 0]}, {"clue": "Upon", "location": [0, 0]}]}}
            """;

        Assert.Contains("could belong to several words", Assert.Throws<InputException>(() => Parse(text)).Message);
    }

    [Theory]
    [InlineData("<span style='color: red' class=x>Red</span>", "Red")]
    [InlineData("<p>One</p><p>two</p>", "One two")]
    [InlineData("Line <br /> break<!-- check -->", "Line break")]
    [InlineData("Word<o:p></o:p><style>p { }</style>", "Word")]
    [InlineData("<a href='a>b'>Link</a><img src=x>", "Link")]
    [InlineData("a<b and c>d, &lt;i&gt;", "a<b and c>d, <i>")]
    [InlineData("H<sub>2</sub>O, 10<SUP>-<i>3</i></SUP>, 1<sup>st</sup>", "H₂O, 10⁻³, 1ˢᵗ")]
    [InlineData("1<sup>ère</sup>, 10<sup>2.5</sup>, x<sub>y</sub>", "1ère, 10^(2.5), x_y")]
    public void HTML_becomes_plain_text_and_is_saved_as_it_was(string html, string plain)
    {
        var puzzle = Read("hyphen", ("Toy on a string", html));

        Assert.Equal(plain, puzzle.Entries[0].Clue);
        Assert.Contains(html, Write(puzzle));
    }

    [Fact]
    public void A_title_has_the_limit_of_a_style_with_its_tags_not_counted()
    {
        string longest = new('x', 200);

        var error = Assert.Throws<InputException>(() => Read("hyphen", ("Tiny", longest + "x")));

        Assert.Equal("file: \"title\" has more than 200 characters", error.Message);
        Assert.Equal(longest, Read("hyphen", ("Tiny", $"<b>{longest}</b>")).Title);
    }

    [Theory]
    [InlineData("""[1, 0, {"cell": 2, "style": {"barred": "L"}}, 0, 0]""", "A T C A T", "[1, \"x\"]", "AT CAT")]
    [InlineData("""[1, 0, "#", 2, 0]""", "A T # OX O", "[1, \"x\"]", "AT")]
    [InlineData(
        """[1, 0, "#", 2, 0]""",
        "G O # O N",
        """{"number": 1, "clue": "x", "continued": [{"direction": "Across", "number": 2}]}""",
        "GOON")]
    [InlineData(
        """[1, 0, "#", 2, 0]""",
        "G O # O N",
        """{"number": 1, "clue": "x", "continued": [{"direction": "Across", "number": 7}]}""",
        "ON")]
    public void As_a_list_a_bar_ends_a_word_a_rebus_is_skipped_and_a_continued_answer_is_joined(
        string cells, string letters, string firstClue, string answers)
    {
        string text = $$$"""
            {"dimensions": {"width": 5, "height": 1}, "puzzle": [{{{cells}}}],
             "solution": [["{{{letters.Replace(" ", "\", \"")}}}"]], "clues": {"Across": [{{{firstClue}}}, [2, "y"]]}}
            """;
        var list = new WordList(Alphabet.Any);

        list.AddText(text, "p.ipuz");

        Assert.Equal(answers.Split(' '), list.Answers);
        Assert.Equal(2, list.Count + list.UnusableEntries.Count);
    }

    private static void AssertHasYoyo(Puzzle puzzle)
    {
        Assert.Equal("# 2 # # #\n1 0 0 0 0\n# 0 # # #\n", GridText.Format(puzzle.Mask));
        Assert.Equal(["YOYO", "YE"], puzzle.Entries.Select(entry => entry.Answer));
    }
}
