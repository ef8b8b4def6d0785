using System.Text.Json.Nodes;
using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Cli.Tests;

public sealed class EditorTests : IDisposable
{
    private const string Quick = "--words words --moves 12000000 --islands 1 --seed 1 --json";

    private static readonly HashSet<string> Words = MadeUpWords.Of(perLength: 1500);

    private readonly TempFolder folder = new();

    public EditorTests() => folder.Write("words", Words.Select((word, i) => $"{word};Hint {i}").Text());

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_themed_page_with_a_solution_word_is_made_edited_and_corrected()
    {
        folder.Write("theme", "Oolite;A rock\nTrio\nUnplaceablylongword\nR2D2\n");
        var made = Tool.Run(
            folder, $"generate --size 12x12 {Quick} --theme theme --solution-word \"Lol Lis\" --out page.ipuz");
        var page = made.Json["puzzle"];
        Assert.Superset(new HashSet<string> { "OOLITE", "TRIO" }, Clues(page).Keys.ToHashSet());
        Assert.Matches(
            "(?s)Placed 2 of 4 theme words, but not UNPLACEABLYLONGWORD, R2D2.*Worth a look.*TRIO needs a clue",
            made.Log);
        AssertMarks(page, "LOLLIS");

        folder.Write("page.ipuz", File.ReadAllText(folder["page.ipuz"]).Replace("Hint", "Mine"));
        string banned = Clues(page).Keys.First(answer => answer.Length == 5);
        folder.Write("ban", $"zzz, {banned.ToLowerInvariant()}");
        foreach (string command in new[] { "generate --islands 1 --from", "fill" })
        {
            var corrected = Tool.Run(folder, $"{command} page.ipuz --words words --ban ban --seed 1 --json").Json;
            var clues = Clues(corrected["puzzle"] ?? corrected);
            Assert.DoesNotContain(banned, clues.Keys);
            Assert.InRange(Clues(page).Keys.Except(clues.Keys).Count(), 1, 12);
            Assert.All(Clues(page).Where(old => clues.ContainsKey(old.Key)), old =>
                Assert.Equal(old.Value.Replace("Hint", "Mine"), clues[old.Key]));
            AssertMarks(corrected["puzzle"] ?? corrected, "LOLLIS");
        }
    }

    [Fact]
    public void Every_theme_entry_that_cannot_be_an_answer_is_named_and_counted()
    {
        var missions = Enumerable.Range(11, 7).Select(number => $"Apollo {number}").ToList();
        folder.Write("theme", string.Join('\n', ["Trio", "Sort", .. missions]));
        var run = Tool.Run(folder, $"generate --size 12x12 {Quick} --theme theme");
        Assert.Contains("Placed 2 of 9 theme words", run.Log);
        Assert.Equal(missions, run.Json["puzzle"]["unplaced"].AsArray().GetValues<string>());
    }

    [Fact]
    public void A_checkpoint_does_not_undo_an_answer_that_was_edited_by_hand()
    {
        const string Correction = "generate --from page.ipuz --words few --checkpoint saved --islands 1 --json";
        folder.Write("few", "cat\ncot\n");
        var mask = GridText.Parse("1 0 0 0");
        foreach (string answer in new[] { "CAT", "COT" })
        {
            var puzzle = new Puzzle(mask, [new Entry(mask.Words().Single(), answer, "Mine")]);
            File.WriteAllBytes(folder["page.ipuz"], IpuzWriter.Write(puzzle));
            Assert.Equal([answer], Clues(Tool.Run(folder, Correction).Json["puzzle"]).Keys);
        }

        Assert.Contains("Resuming", Tool.Run(folder, Correction).Log);
    }

    [Fact]
    public void Every_page_of_a_series_has_its_solution_word_even_after_a_search_for_another_mask()
    {
        const string Series = "generate --size 6x6 --words words --moves 600000 --islands 1 --seed 1 --json --count 8";
        using var run = new Tool(folder, $"{Series} --solution-word LOLO");
        string[] pages = run.Output.TrimEnd().Split('\n');
        run.Logs("searching again");
        Assert.InRange(pages.Length, 2, 8);
        Assert.All(pages, page => AssertMarks(JsonNode.Parse(page)["puzzle"], "LOLO"));
    }

    [Fact]
    public void Letters_in_a_layout_stay_and_a_word_that_they_spell_needs_a_clue()
    {
        string[] rows = [.. Enumerable.Repeat("..........", 10)];
        rows[3] = "..Ilona...";
        rows[7] = "......R...";
        folder.Write("layout", $"For her birthday\n{string.Join('\n', rows)}");
        var run = Tool.Run(folder, $"generate --layout layout {Quick}");
        string[] letters = [.. run.Json["puzzle"]["rows"].AsArray().GetValues<string>()];
        Assert.Equal(("#ILONA#", 'R'), (letters[3][1..8], letters[7][6]));
        Assert.Contains("row 4, column 3, across: ILONA needs a clue", run.Log);
        Assert.Contains("To pin a letter, add --words", Tool.Run(folder, "generate --layout layout", exitCode: 2).Log);
    }

    [Fact]
    public void Long_answers_recur_neither_in_a_series_nor_from_earlier_puzzles()
    {
        const string Small = "generate --size 9x9 --words words --moves 1000000 --islands 1 --seed 1 --json";
        var first = Tool.Run(folder, $"{Small} --out old.ipuz").Output;
        string[] pages = (first + Tool.Run(folder, $"{Small} --count 3 --avoid old.ipuz").Output).TrimEnd().Split('\n');
        Assert.Equal(4, pages.Length);
        var answers = pages.SelectMany(page => Clues(JsonNode.Parse(page)["puzzle"]).Keys);
        Assert.Distinct(answers.Where(answer => answer.Length >= 5));
    }

    [Theory]
    [InlineData("--solution-word R2D2", "no digits or signs")]
    [InlineData("--solution-word JAZZ", "no word of the lists has the letter J")]
    [InlineData("--min-score 99", "needs lists with scores")]
    [InlineData("--frequencies words", "no counts")]
    public void A_wish_that_cannot_be_met_is_refused(string option, string message) =>
        Assert.Contains(message, Tool.Run(folder, $"generate --size 9x9 --words words {option}", exitCode: 2).Log);

    private static Dictionary<string, string> Clues(JsonNode puzzle) =>
        puzzle["words"].AsArray().ToDictionary(word => (string)word["answer"], word => (string)word["clue"]);

    private static void AssertMarks(JsonNode puzzle, string letters)
    {
        var cells = puzzle["solutionWord"].AsArray().Select(cell => (Row: (int)cell[0], Column: (int)cell[1])).ToList();
        Assert.Equal(letters, string.Concat(cells.Select(cell => ((string)puzzle["rows"][cell.Row])[cell.Column])));
        Assert.All(puzzle["words"].AsArray(), word => Assert.InRange(CellsOf(word).Count(cells.Contains), 0, 1));
    }

    private static IEnumerable<(int Row, int Column)> CellsOf(JsonNode word)
    {
        int row = (int)word["row"];
        int column = (int)word["column"];
        int length = ((string)word["answer"]).Length;
        bool isAcross = (string)word["direction"] == "across";
        return Enumerable.Range(0, length).Select(i => isAcross ? (row, column + i) : (row + i, column));
    }
}
