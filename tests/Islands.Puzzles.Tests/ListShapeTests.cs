using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;

namespace Islands.Puzzles.Tests;

public class ListShapeTests
{
    /// <summary>For each language, the letters of made-up words and the encodings that its lists come in.</summary>
    private static readonly (string Language, string Letters, string[] Encodings)[] Scripts =
    [
        ("en", "eeaarsstniolcd", ["utf-8", "utf-16"]),
        ("sv", "eeaarsstnilåäö", ["utf-8", "windows-1252", "utf-16BE"]),
        ("pl", "eeaaioznrwłąęśż", ["utf-8", "windows-1250", "iso-8859-2"]),
        ("tr", "eeaarnlkdmışğü", ["utf-16", "windows-1254"]),
        ("el", "ααεεοιτνρκπλ", ["utf-8", "windows-1253"]),
    ];

    public static TheoryData<string> Cases => [.. File.ReadAllLines(Samples.Fixture("lists/cases.jsonl"))];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_list_as_editors_keep_it_gives_its_answers_and_clues(string line)
    {
        var expected = JsonNode.Parse(line);
        var list = new WordList(expected["options"] is JsonArray options ? Alphabet.Of((string)options[1]) : Alphabet.Any);
        list.Add(Samples.Fixture($"lists/{expected["file"]}"));

        // The cases leave out answers too long for a small page.
        var entries = expected["entries"].AsObject();
        Assert.Equal(entries.Select(entry => entry.Key).Order(), list.Listings.Keys.Where(answer => answer.Length <= 10).Order());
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
        T Any<T>(params T[] items) => items[random.Next(items.Length)];
        var (language, letters, encodings) = Any(Scripts);
        var alphabet = Alphabet.Of(language);
        string Word() => new(random.GetItems(letters.AsSpan(), random.Next(3, 9)));
        string Clue() => letters[..1].ToUpperInvariant() + Word() + Any(" ", " ", ", ", "; ", " \"") + Word();
        bool inCapitals = Any(true, false);
        var entries = Enumerable.Range(0, random.Next(40, 120)).Select(_ => Word()).DistinctBy(word => alphabet.Spell(word))
            .Select((word, i) => new Dictionary<string, string>
            {
                ["answer"] = inCapitals ? alphabet.Spell(word) : word,
                ["clue"] = Clue(),
                ["score"] = $"{random.Next(100)}",
                ["id"] = $"{i + 1}",
                ["date"] = $"2024-{random.Next(1, 13):00}-{random.Next(1, 29):00}",
            }).ToList();

        string[] columns = ["answer", .. entries[0].Keys.Skip(1).Where(_ => random.Next(3) > 0)];
        random.Shuffle(columns);
        string mark = Any("\t", ";", ",", "|", "json", "jsonl"), end = Any("\n", "\r\n");
        string Json(Dictionary<string, string> entry) =>
            JsonSerializer.Serialize(columns.ToDictionary(key => key, key => entry[key]));
        string Field(string text) => text.Contains(mark) || text.Contains('"') ? $"\"{text.Replace("\"", "\"\"")}\"" : text;
        var rows = entries.Select(entry => string.Join(mark, columns.Select(key => Field(entry[key]))));
        string text = mark == "json" ? $"[{string.Join($",{end}", entries.Select(Json))}]"
            : mark == "jsonl" ? string.Join(end, entries.Select(Json))
            : string.Join(end, columns.Length > 1 && Any(true, false) ? rows.Prepend(string.Join(mark, columns)) : rows);

        var encoding = DecodedText.EncodingNamed(Any(encodings));
        string Column(Dictionary<string, string> entry, string key) => columns.Contains(key) ? entry[key] : "";
        Assert.Equal(
            entries.Select(one => $"{alphabet.Spell(one["answer"])}|{Column(one, "score")}|{Column(one, "clue")}")
                .Order(StringComparer.Ordinal),
            Lists.Read([.. encoding.GetPreamble(), .. encoding.GetBytes(text)], language: language).Described());
    });

    [Theory]
    [InlineData("szó;meghatározás;pont\nbagoly;Éjjeli madár;5\nfa;Növény;9\ntél;Évszak;2", "BAGOLY|5|Éjjeli madár",
        "FA|9|Növény", "TÉL|2|Évszak")]
    [InlineData(
        "gair,cliw\nCATH,Anifail anwes\nCI,Mae'n cyfarth\nHAF,Tymor", "CATH||Anifail anwes", "CI||Mae'n cyfarth", "HAF||Tymor")]
    [InlineData("\e[32mOWL\e[0m\tNight bird\n", "OWL||Night bird")]
    [InlineData("sep=,\nowl,Bird; wise\ncat,Pet; small", "CAT||Pet; small", "OWL||Bird; wise")]
    [InlineData("ICE CREAM Cold treat\nFBI US agency\nOWL A bird", "FBI||US agency", "ICECREAM||Cold treat", "OWL||A bird")]
    [InlineData("  3000 owl\n   120 ice cream\n", "ICECREAM|120|", "OWL|3000|")]
    [InlineData("ice cream;Dessert\nhot dog;Snack", "HOTDOG||Snack", "ICECREAM||Dessert")]
    [InlineData("owl, Bird, wise\ncat, Pet", "CAT||Pet", "OWL||Bird, wise")]
    [InlineData("owl;3;Bird\nkiln;4;Oven\nmaple;5;Tree\ncat;3;Pet", "CAT||Pet", "KILN||Oven", "MAPLE||Tree", "OWL||Bird")]
    [InlineData("owl;\"Bird\ncat;Pet\n", "CAT||Pet", "OWL||\"Bird")]
    [InlineData("Gone with the Wind\nThe Third Man\nSome Like It Hot\nAll About Eve\nOn the Waterfront", "ALLABOUTEVE||",
        "GONEWITHTHEWIND||", "ONTHEWATERFRONT||", "SOMELIKEITHOT||", "THETHIRDMAN||")]
    [InlineData("""{"owl": ["Bird", "Hooter"], "cat": "Pet"}""", "CAT||Pet", "OWL||Bird/Hooter")]
    [InlineData("""{"title": "x", "words": [{"Frage": "Nachtvogel", "Antwort": "Eule"}]}""", "EULE||Nachtvogel")]
    [InlineData("""["owl", "ice cream"]""", "ICECREAM||", "OWL||")]
    [InlineData("tür;Eingang\nbär;GroÃŸes Tier", "TÜR||Eingang")]
    public void The_shape_is_worked_out(string text, params string[] expected) =>
        Assert.Equal(expected, Lists.Read(Encoding.UTF8.GetBytes(text), "list.csv").Described());

    [Theory]
    [InlineData("Night bird;Owl\nSafe port;Harbour", "clue,answer", "HARBOUR||Safe port")]
    [InlineData("owl\nnight bird\nkiln\nhot oven\nmaple\nsyrup tree\nport\nsafe place", "answer,clue", "KILN||hot oven")]
    [InlineData(
        "owl night bird\nkiln hot oven\nmaple syrup tree\nport safe place\ncat small pet", "answer,clue", "CAT||small pet")]
    public void Two_plausible_readings_are_both_named_and_columns_settle_it(string text, string columns, string first)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        Assert.Matches($"--columns .* or --columns {columns}$", Assert.Throws<InputException>(() => Lists.Read(bytes)).Message);
        Assert.Equal(first, Lists.Read(bytes, format: new(Columns: ListFormat.ParseColumns(columns))).Described()[0]);
    }

    [Theory]
    [InlineData("שלום;ברכה\nבית;מבנה", "Hebrew runs from right to left")]
    [InlineData("வணக்கம்\nதமிழ்", "Tamil joins")]
    public void A_script_that_cannot_be_set_is_refused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Lists.Read(Encoding.UTF8.GetBytes(text))).Message);
}
