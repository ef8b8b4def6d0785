using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Tests;

public class ListShapeTests
{
    /// <summary>For each language, the letters of made-up words and the encodings that its lists come in.</summary>
    private static readonly Script[] Scripts =
    [
        new("en", "eeaarsstniolcd", ["utf-8", "utf-16"]),
        new("sv", "eeaarsstnilåäö", ["utf-8", "windows-1252", "utf-16BE"]),
        new("pl", "eeaaioznrwłąęśż", ["utf-8", "windows-1250", "iso-8859-2"]),
        new("tr", "eeaarnlkdmışğü", ["utf-16", "windows-1254"]),
        new("el", "ααεεοιτνρκπλ", ["utf-8", "windows-1253"]),
    ];

    public static TheoryData<string> Cases =>
    [
        .. File.ReadAllLines(Samples.Fixture("lists/cases.jsonl")),
        .. File.ReadAllLines(Samples.Fixture("lists/more-cases.jsonl")),
    ];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_list_as_editors_keep_it_gives_its_answers_and_clues(string line)
    {
        var expected = JsonNode.Parse(line);
        var alphabet = expected["options"] is JsonArray options ? Alphabet.Of((string)options[1]) : Alphabet.Any;
        var list = new WordList(alphabet);
        list.Add(Samples.Fixture($"lists/{expected["file"]}"));

        // The cases leave out answers too long for a small page.
        var entries = expected["entries"].AsObject();
        var shortAnswers = list.Listings.Keys.Where(answer => answer.Length <= 10);
        Assert.Equal(entries.Select(entry => entry.Key).Order(), shortAnswers.Order());
        foreach (var (answer, clues) in entries)
        {
            Assert.All(list.Listings[answer].Clues.DefaultIfEmpty(""), clue =>
                Assert.Contains(clue, clues.AsArray().GetValues<string>()));
        }
    }

    [Theory]
    [InlineData("```tsv\ncat\t7\tPet\ndog\t9\tHound\n```\n")]
    [InlineData("// Mine\n[[\"cat\", 7, \"Pet\"], [\"\\u001b[1mdog\", 9, \"Hound\"]]")]
    [InlineData("cat;７;Pet\rdog;９;Hound\r")]
    [InlineData("word,score,clue\ncat,7,Pet\n#N/A,#N/A,#N/A\ndog,9,Hound\nTotal,16,\n")]
    public void What_copying_and_spreadsheets_add_to_a_list_is_left_out(string text) =>
        Assert.Equal(["CAT|7|Pet", "DOG|9|Hound"], Lists.Read(Encoding.UTF8.GetBytes(text)).Described());

    [Fact]
    public void A_random_list_in_a_random_shape_and_encoding_reads_back() => Gen.Int.ForAll(300, seed =>
    {
        var random = new Random(seed);
        var script = Pick(random, Scripts);
        var alphabet = Alphabet.Of(script.Language);
        var entries = RandomEntries(random, script.Letters, alphabet);
        string[] columns = RandomColumns(random);
        string text = InRandomShape(random, entries, columns);
        var encoding = DecodedText.EncodingNamed(Pick(random, script.Encodings));
        byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(text)];

        string Described(Dictionary<string, string> entry)
        {
            string score = columns.Contains("score") ? entry["score"] : "";
            string clue = columns.Contains("clue") ? entry["clue"] : "";
            return $"{alphabet.Spell(entry["answer"])}|{score}|{clue}";
        }

        var expected = entries.Select(Described).Order(StringComparer.Ordinal);
        Assert.Equal(expected, Lists.Read(bytes, language: script.Language).Described());
    });

    [Theory]
    [InlineData(
        "szó;meghatározás;pont\nbagoly;Éjjeli madár;5\nfa;Növény;9\ntél;Évszak;2",
        "BAGOLY|5|Éjjeli madár", "FA|9|Növény", "TÉL|2|Évszak")]
    [InlineData(
        "gair,cliw\nCATH,Anifail anwes\nCI,Mae'n cyfarth\nHAF,Tymor",
        "CATH||Anifail anwes", "CI||Mae'n cyfarth", "HAF||Tymor")]
    [InlineData("\e[32mOWL\e[0m\tNight bird\n", "OWL||Night bird")]
    [InlineData("sep=,\nowl,Bird; wise\ncat,Pet; small", "CAT||Pet; small", "OWL||Bird; wise")]
    [InlineData(
        "ICE CREAM Cold treat\nFBI US agency\nOWL A bird",
        "FBI||US agency", "ICECREAM||Cold treat", "OWL||A bird")]
    [InlineData("  3000 owl\n   120 ice cream\n", "ICECREAM|120|", "OWL|3000|")]
    [InlineData("ice cream;Dessert\nhot dog;Snack", "HOTDOG||Snack", "ICECREAM||Dessert")]
    [InlineData("owl, Bird, wise\ncat, Pet", "CAT||Pet", "OWL||Bird, wise")]
    [InlineData(
        "owl;3;Bird\nkiln;4;Oven\nmaple;5;Tree\ncat;3;Pet",
        "CAT||Pet", "KILN||Oven", "MAPLE||Tree", "OWL||Bird")]
    [InlineData("owl;\"Bird\ncat;Pet\n", "CAT||Pet", "OWL||\"Bird")]
    [InlineData(
        "Gone with the Wind\nThe Third Man\nSome Like It Hot\nAll About Eve\nOn the Waterfront",
        "ALLABOUTEVE||", "GONEWITHTHEWIND||", "ONTHEWATERFRONT||", "SOMELIKEITHOT||", "THETHIRDMAN||")]
    [InlineData("""{"owl": ["Bird", "Hooter"], "cat": "Pet"}""", "CAT||Pet", "OWL||Bird/Hooter")]
    [InlineData("""{"title": "x", "words": [{"Frage": "Nachtvogel", "Antwort": "Eule"}]}""", "EULE||Nachtvogel")]
    [InlineData("""["owl", "ice cream"]""", "ICECREAM||", "OWL||")]
    [InlineData("\"owl,\"\"Bird, wise\"\"\";;\n\"cat,\"\"Pet\"\"\";;", "CAT||Pet", "OWL||Bird, wise")]
    [InlineData("owl;Bird;Hooter;#night\ncat;Pet;[Home]\nsigh;[Alas]", "CAT||Pet", "OWL||Bird/Hooter", "SIGH||[Alas]")]
    [InlineData("owl, Bird, wise, [Night]\ncat, Pet", "CAT||Pet", "OWL||Bird, wise")]
    [InlineData("word;hardness\nowl;3\ncat;1\nemu;7\nyak;2", "CAT||", "EMU||", "OWL||", "YAK||")]
    [InlineData("word;difficulty rating;clue\nowl;9;Bird", "OWL||Bird")]
    [InlineData("word;letterCount;corpusFrequency;clue\nowl;3;81;Bird", "OWL|81|Bird")]
    [InlineData("owl,Bird,Hooter", "OWL||Bird/Hooter")]
    [InlineData("tür;Eingang\nbär;GroÃŸes Tier", "TÜR||Eingang")]
    public void The_shape_is_worked_out(string text, params string[] expected) =>
        Assert.Equal(expected, Lists.Read(Encoding.UTF8.GetBytes(text), "list.csv").Described());

    [Theory]
    [InlineData("Night bird;Owl\nOven;Kiln\nHue;Tint\nSafe port;Harbour", "clue,answer", "HARBOUR||Safe port")]
    [InlineData("Night bird;Owl\nSafe port;Harbour", "clue,answer", "HARBOUR||Safe port")]
    [InlineData(
        "owl\nnight bird\nkiln\nhot oven\nmaple\nsyrup tree\nport\nsafe place", "answer,clue", "KILN||hot oven")]
    [InlineData(
        "owl night bird\nkiln hot oven\nmaple syrup tree\nport safe place\ncat small pet",
        "answer,clue",
        "CAT||small pet")]
    public void Two_plausible_readings_are_both_named_and_columns_settle_it(string text, string columns, string first)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        var error = Assert.Throws<InputException>(() => Lists.Read(bytes));
        Assert.Matches($"--columns .* or --columns {columns}$", error.Message);

        var format = new ListFormat { Columns = ListFormat.ParseColumns(columns) };
        Assert.Equal(first, Lists.Read(bytes, format: format).Described()[0]);
    }

    [Fact]
    public void A_clue_first_list_is_read_or_questioned_however_many_of_its_answers_are_phrases()
    {
        const int RowCount = 40;
        var words = MadeUpWords.Of(perLength: RowCount).Where(word => word.Length == 5).ToList();
        List<string> outcomes = [];
        for (int phrases = 0; phrases <= RowCount; phrases++)
        {
            var rows = words.Take(RowCount).Select(
                (word, row) => $"Town near {word};{(row < phrases ? "New " : "")}X{word.ToLowerInvariant()}");
            var list = new WordList(Alphabet.Any);
            var error = Record.Exception(() => list.AddText(string.Join('\n', rows), "list"));
            Assert.DoesNotContain(list.Answers, answer => answer.StartsWith("TOWN", StringComparison.Ordinal));
            outcomes.Add(error is null ? "read" : Assert.IsType<InputException>(error).Message.Split("; ")[1]);
        }

        Assert.Equal(["read", "say which, with --columns answer,clue or --columns clue,answer"], outcomes.Distinct());
    }

    [Fact]
    public void Long_clues_of_one_word_before_their_answers_are_questioned()
    {
        var words = MadeUpWords.Of(perLength: 40).Where(word => word.Length == 5);
        string text = string.Join('\n', words.Select(word => $"{word}{word};{word}".ToLowerInvariant()));
        var error = Assert.Throws<InputException>(() => new WordList(Alphabet.Any).AddText(text, "list"));
        Assert.EndsWith("--columns clue,answer", error.Message);
    }

    [Fact]
    public void A_column_of_many_recurring_topics_gives_no_clues()
    {
        var words = MadeUpWords.Of(perLength: 300).Where(word => word.Length == 6).ToList();
        var rows = words.Select((word, row) => $"{word}\tRhymes with {word}\tTopic {words[row / 4]}");
        var list = new WordList(Alphabet.Any);
        list.AddText(string.Join('\n', rows), "list");
        Assert.All(words, word => Assert.Equal([$"Rhymes with {word}"], list.CluesOf(word)));
    }

    [Theory]
    [InlineData(ColumnRole.Clue)]
    [InlineData(ColumnRole.Answer, ColumnRole.Answer)]
    [InlineData(ColumnRole.Answer, ColumnRole.Score, ColumnRole.Score)]
    public void Columns_need_one_answer_and_at_most_one_score(params ColumnRole[] columns) =>
        Assert.Throws<InputException>(() => new ListFormat { Columns = columns });

    [Theory]
    [InlineData("שלום;ברכה\nבית;מבנה", "Hebrew runs from right to left")]
    [InlineData("வணக்கம்\nதமிழ்", "Tamil joins")]
    public void A_script_that_cannot_be_set_is_refused(string text, string cause)
    {
        var error = Assert.Throws<InputException>(() => Lists.Read(Encoding.UTF8.GetBytes(text)));
        Assert.Contains(cause, error.Message);
    }

    private static T Pick<T>(Random random, params T[] items) => items[random.Next(items.Length)];

    /// <summary>Made-up entries with different answers. Each has a field for every possible column.</summary>
    private static List<Dictionary<string, string>> RandomEntries(Random random, string letters, Alphabet alphabet)
    {
        string Word() => new(random.GetItems(letters.AsSpan(), random.Next(3, 9)));
        string Clue() => letters[..1].ToUpperInvariant() + Word() + Pick(random, " ", " ", ", ", "; ", " \"") + Word();

        bool inCapitals = Pick(random, true, false);
        int wordCount = random.Next(40, 120);
        HashSet<string> answers = [];
        List<Dictionary<string, string>> entries = [];
        for (int i = 0; i < wordCount; i++)
        {
            string word = Word();
            string answer = alphabet.Spell(word);
            bool isNew = answers.Add(answer);
            if (!isNew)
                continue;
            entries.Add(new Dictionary<string, string>
            {
                ["answer"] = inCapitals ? answer : word,
                ["clue"] = Clue(),
                ["score"] = $"{random.Next(100)}",
                ["id"] = $"{entries.Count + 1}",
                ["date"] = $"2024-{random.Next(1, 13):00}-{random.Next(1, 29):00}",
            });
        }

        return entries;
    }

    /// <summary>The answers and about two thirds of the other columns, in any order.</summary>
    private static string[] RandomColumns(Random random)
    {
        List<string> chosen = ["answer"];
        foreach (string column in new[] { "clue", "score", "id", "date" })
        {
            bool isChosen = random.Next(3) > 0;
            if (isChosen)
                chosen.Add(column);
        }

        string[] columns = [.. chosen];
        random.Shuffle(columns);
        return columns;
    }

    /// <summary>The entries as JSON, as JSON lines, or as separated fields with or without a header.</summary>
    private static string InRandomShape(Random random, List<Dictionary<string, string>> entries, string[] columns)
    {
        string shape = Pick(random, "\t", ";", ",", "|", "json", "jsonl");
        string lineEnd = Pick(random, "\n", "\r\n");
        if (shape is "json" or "jsonl")
        {
            var objects = entries.Select(
                entry => JsonSerializer.Serialize(columns.ToDictionary(column => column, column => entry[column])));
            return shape == "json" ? $"[{string.Join($",{lineEnd}", objects)}]" : string.Join(lineEnd, objects);
        }

        string separator = shape;
        var rows = entries.Select(
            entry => string.Join(separator, columns.Select(column => CsvField(entry[column], separator))));
        bool hasHeader = columns.Length > 1 && Pick(random, true, false);
        if (hasHeader)
            rows = rows.Prepend(string.Join(separator, columns));
        return string.Join(lineEnd, rows);
    }

    private static string CsvField(string text, string separator) =>
        text.Contains(separator) || text.Contains('"') ? $"\"{text.Replace("\"", "\"\"")}\"" : text;

    private sealed record Script(string Language, string Letters, string[] Encodings);
}
