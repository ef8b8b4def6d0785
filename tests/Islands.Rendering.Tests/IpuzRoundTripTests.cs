using System.Text.Json.Nodes;
using CsCheck;
using Islands.Puzzles;
using static Islands.Rendering.Tests.SamplePuzzles;

namespace Islands.Rendering.Tests;

/// <summary>What a file holds is still there after Islands has read, changed and written it.</summary>
public class IpuzRoundTripTests
{
    private static readonly WordConstraints NoYe = new() { Banned = ["YE"] };

    [Fact]
    public void Whatever_is_added_to_the_puzzle_its_cells_and_its_clues_is_written_again()
    {
        Gen.Int.ForAll(60, seed =>
        {
            var random = new Random(seed);
            var file = Decorated(RandomPuzzle(random), random);

            string written = Write(Parse(file.ToJsonString()));

            Assert.True(JsonNode.DeepEquals(file, JsonNode.Parse(written)), $"{file.ToJsonString()}\n{written}");
            Assert.Equal(written, Write(Parse(written)));
        });
    }

    [Fact]
    public void After_a_ban_only_the_changed_answers_lose_what_their_clues_held()
    {
        Gen.Int.ForAll(30, seed =>
        {
            var random = new Random(seed);
            var before = Decorated(RandomPuzzle(random), random);
            var editor = new PageEditor(Parse(before.ToJsonString()), EveryShortWord(), repeatDistance: 1, seed: seed);
            string banned = editor.Puzzle.Entries[0].Answer;

            Assert.True(editor.Ban(banned));

            var after = JsonNode.Parse(Write(editor.Puzzle)).AsObject();
            Assert.All(before.Where(field => field.Key is not ("clues" or "solution")), field =>
                Assert.True(JsonNode.DeepEquals(field.Value, after[field.Key]), field.Key));
            Assert.DoesNotContain(banned, CluesOf(after).Select(clue => (string)clue["answer"]));
            var formerAnswers = CluesOf(before).Select(clue => (string)clue["answer"]).ToHashSet();
            foreach (var (old, now) in CluesOf(before).Zip(CluesOf(after)))
            {
                if ((string)old["answer"] == (string)now["answer"])
                    Assert.True(JsonNode.DeepEquals(old, now), $"{old}\n{now}");
                else if (!formerAnswers.Contains((string)now["answer"]))
                    Assert.Equal(["number", "answer", "clue", "location"], now.Select(member => member.Key));
            }
        });
    }

    [Fact]
    public void A_styled_file_keeps_everything_through_a_fill()
    {
        string text = Text("styled", ("\"notes\"", "\"checksum\": [\"salt\", \"hash\"], \"notes\""));
        var before = JsonNode.Parse(text);

        var after = JsonNode.Parse(Write(Refilled(Parse(text), NoYe)));

        Assert.All(
            new[] { "title", "author", "copyright", "notes", "date" },
            key => Assert.Equal((string)before[key], (string)after[key]));
        Assert.True(JsonNode.DeepEquals(before["puzzle"][1][2], after["puzzle"][1][2]));
        Assert.True(JsonNode.DeepEquals(before["puzzle"][1][4], after["puzzle"][1][4]));
        Assert.Equal("Toy, 10<sup>2</sup> years old", (string)after["clues"]["Across"][0]["clue"]);
        Assert.Equal("2-2", (string)after["clues"]["Across"][0]["enumeration"]);
        Assert.Equal("YA", (string)after["clues"]["Down"][0]["answer"]);

        // A checksum of the old letters would make every solver's answer wrong.
        Assert.Null(after["checksum"]);
        Assert.Contains("checksum", Write(Parse(text)));
    }

    [Fact]
    public void A_changed_detail_or_clue_is_written_anew_and_the_rest_of_its_object_stays()
    {
        var puzzle = Read("styled");
        var changed = puzzle with
        {
            Title = "A < B",
            Author = null,
            Entries = [puzzle.Entries[0] with { Clue = "Spinner" }, puzzle.Entries[1] with { Enumeration = "1,1" }],
        };

        var again = Parse(Write(changed));

        Assert.Equal(("A < B", null, "© The publisher"), (again.Title, again.Author, again.Copyright));
        Assert.Equal(changed.Entries, again.Entries);
    }

    [Fact]
    public void A_solution_word_that_moves_takes_its_marks_along_and_leaves_other_styles()
    {
        var puzzle = Read(
            "styled",
            ("""{"dashed": "R", "shapebg": "circle"}""", "\"wavy\""),
            ("\"notes\"", "\"styles\": {\"wavy\": {\"dashed\": \"R\"}}, \"notes\""));

        var first = Parse(Write(puzzle with { Solution = new SolutionWord("O") { Cells = [new(1, 4)] } }));
        string second = Write(first with { Solution = new SolutionWord("O") { Cells = [new(1, 2)] } });

        Assert.Equal([new Position(1, 2)], Parse(second).Solution.Cells);
        Assert.Contains("""{"cell":0,"style":{"dashed":"R","shapebg":"circle","mark":{"BR":"1"}}}""", second);
        Assert.Contains("""{"cell":0,"style":{"color":"FFCC00"}}""", second);
    }

    [Fact]
    public void A_files_own_labels_signs_headings_and_blocks_without_a_clue_stay()
    {
        const string Text = """
            {"block": "*", "empty": ".", "dimensions": {"width": 4, "height": 2},
             "puzzle": [["*", ".", 1, "*"], [null, null, null, null]],
             "solution": [["*", "O", "X", "*"], ["*", "*", "*", "*"]],
             "clues": {"Across:Waagerecht": [{"clue": "Beast", "location": [0, 0], "answer": "OX"}]}}
            """;

        string written = Write(Parse(Text));

        Assert.Contains("""["*",2,1,"*"]""", written);
        Assert.Contains("\"Across:Waagerecht\"", written);
        Assert.Equal(Parse(Text).Entries, Parse(written).Entries);
    }

    [Fact]
    public void A_changed_mask_renumbers_references_and_drops_the_style_of_a_cell_that_is_no_letter_any_more()
    {
        var puzzle = Parse("""
            {"dimensions": {"width": 3, "height": 2},
             "puzzle": [["#", 1, {"cell": 2, "style": {"shapebg": "circle"}}], ["#", 3, 0]],
             "solution": [["#", "A", "T"], ["#", "O", "X"]],
             "clues": {"Across": [{"number": 1, "clue": "By", "location": [0, 0]},
               {"number": 3, "clue": "Beast", "location": [0, 1],
                "references": [{"direction": "Across", "number": 3}]}]}}
            """);

        var smaller = puzzle with { Mask = GridText.Parse("# # #\n1 0 0"), Entries = [puzzle.Entries[1]] };

        Assert.Contains("""[{"direction":"Across","number":1}]""", Write(smaller));
        Assert.DoesNotContain("circle", Write(smaller));
    }

    [Theory]
    [InlineData("ice cream", "3,5")]
    [InlineData("ice-cream\nIce-cream", "3-5")]
    [InlineData("ice cream\nicecream", null)]
    public void A_phrase_of_a_list_gets_its_enumeration_if_the_lists_agree(string lines, string enumeration)
    {
        var list = new WordList(Alphabet.Any);
        foreach (string line in lines.Split('\n'))
            list.AddWord(line);

        var puzzle = new Filler(GridText.Parse("100000000"), list, 1).Fill(TimeSpan.FromMinutes(1)).Puzzle;

        Assert.Equal(enumeration, Parse(Write(puzzle)).Entries.Single().Enumeration);
    }

    [Fact]
    public void An_answer_that_an_editor_types_as_a_phrase_gets_its_enumeration()
    {
        var editor = new PageEditor(Read("styled"), YoyoWords());

        Assert.True(editor.Replace(editor.Puzzle.Entries.Single(entry => entry.Answer == "YOYO").Word, "y ayo"));

        Assert.Equal("1,3", editor.Puzzle.Entries.Single(entry => entry.Answer == "YAYO").Enumeration);
    }

    private static Puzzle Refilled(Puzzle puzzle, WordConstraints constraints)
    {
        var revision = constraints with { PuzzleToRevise = puzzle };
        var filler = new Filler(puzzle.Mask, YoyoWords(), 1) { Constraints = revision };
        return filler.Fill(TimeSpan.FromMinutes(1)).Puzzle;
    }

    private static WordList YoyoWords()
    {
        var list = new WordList(Alphabet.Any);
        list.AddText("yoyo;Spinner\nye;Old pronoun\nya;Slangy pronoun\n", "words");
        return list;
    }

    /// <summary>Every word of three or four letters out of ABC.</summary>
    private static WordList EveryShortWord()
    {
        static IEnumerable<string> Words(int length) =>
            length == 0 ? [""] : Words(length - 1).SelectMany(start => "ABC".Select(letter => start + letter));

        var list = new WordList(Alphabet.Any);
        foreach (string word in Words(3).Concat(Words(4)))
            list.AddWord(word, "Listed");
        return list;
    }

    private static Puzzle RandomPuzzle(Random random)
    {
        var mask = GridText.Parse(random.Next(2) == 0 ? Samples.Clean : "# 2 2 2 #\n1 0 0 0 0\n1 0 0 0 0\n1 0 0 0 #");
        char[] letters = random.GetItems<char>("ABC", mask.Bounds.Size);
        string AnswerOf(Word word) =>
            string.Concat(Enumerable.Range(0, word.Length).Select(i => letters[mask.IndexOf(word[i])]));
        return new Puzzle(mask, [.. mask.Words().Select(word => new Entry(word, AnswerOf(word), "Clue"))]);
    }

    /// <summary>The puzzle's file, with random members wherever ipuz has an object.</summary>
    private static JsonObject Decorated(Puzzle puzzle, Random random)
    {
        var file = JsonNode.Parse(Write(puzzle)).AsObject();
        AddMembers(file, random);
        AddMembers(file["dimensions"].AsObject(), random);
        file["author"] = "<b>A</b> &amp; B";
        file["origin"] = "Another program";
        file["kind"].AsArray().Add("https://example.org/kind#1");
        foreach (var clue in CluesOf(file).Where(clue => clue["location"] is not null))
        {
            AddMembers(clue, random);
            clue["clue"] = $"<i>Clue</i> x<sup>{random.Next(100)}</sup>";
        }

        foreach (var at in puzzle.Mask.Positions().Where(_ => random.Next(2) == 0))
        {
            foreach (var (grid, key) in new[] { ("puzzle", "cell"), ("solution", "value") })
            {
                var row = file[grid][at.Row];
                var cell = new JsonObject { [key] = row[at.Column]?.DeepClone(), ["style"] = AnyJson(random, 2) };
                AddMembers(cell, random);
                row[at.Column] = cell;
            }
        }

        return file;
    }

    private static IEnumerable<JsonObject> CluesOf(JsonObject file) =>
        file["clues"].AsObject().SelectMany(list => list.Value.AsArray()).Select(clue => clue.AsObject());

    private static void AddMembers(JsonObject target, Random random, int depth = 2)
    {
        for (int left = random.Next(4); left > 0; left--)
            target[$"x:\"{random.Next(10)}é"] = AnyJson(random, depth);
    }

    private static JsonNode AnyJson(Random random, int depth)
    {
        string[] values = ["null", "true", "-1.50e3", "12345678901234567890123", "\"\"", "\"<b>\\\"\\n\\\\ж😀\""];
        int kind = depth == 0 ? 0 : random.Next(3);
        if (kind == 0)
            return JsonNode.Parse(values[random.Next(values.Length)]);
        if (kind == 1)
            return new JsonArray(AnyJson(random, depth - 1), AnyJson(random, depth - 1));

        var members = new JsonObject();
        AddMembers(members, random, depth - 1);
        return members;
    }
}
