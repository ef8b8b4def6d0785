using System.Text.Json.Nodes;
using System.Xml.Linq;

namespace Islands.Cli.Tests;

public sealed class GenerateTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void One_command_writes_a_clean_mask_and_its_picture()
    {
        var run = Tool.Run(
            folder,
            "generate --size 20x15 --moves 3000000 --seed 4 --islands 2 --out page.mask --out page.svg --json");
        var score = ScoreOf("page.mask");
        Assert.Empty(score.Flaws);
        Assert.Equal(score.Penalty, (double)run.Json["penalty"]);
        Assert.Equal(4, (int)run.Json["seed"]);
        Assert.Equal(3_000_000, (int)run.Json["moves"]);
        Assert.Equal(2, (int)run.Json["islands"]);
        Assert.Equal(1, (int)run.Json["nodes"]);
        Assert.Equal("svg", XDocument.Load(folder["page.svg"]).Root.Name.LocalName);
        Assert.Equal(["page.mask", "page.svg"], folder.Names);
    }

    [Theory]
    [InlineData("16x16")]
    [InlineData("45x45")]
    public void The_same_seed_and_moves_on_one_island_give_the_same_mask(string size)
    {
        string Mask(int seed) =>
            Tool.Run(folder, $"generate --size {size} --moves 5000000 --islands 1 --seed {seed}").Output;
        string first = Mask(1);
        Assert.Equal(first, Mask(1));
        Assert.NotEqual(first, Mask(2));
    }

    [Theory]
    [InlineData("heart")]
    [InlineData("ring")]
    [InlineData("two-parts")]
    [InlineData("magazine")]
    public void An_awkward_layout_gets_a_clean_mask_on_a_short_budget(string name)
    {
        string layout = Path.Combine(AppContext.BaseDirectory, "config", "layouts", $"{name}.layout");
        Tool.Run(folder, $"generate --layout \"{layout}\" --moves 2000000 --islands 1 --seed 1 --out page.mask");
        Assert.Empty(ScoreOf("page.mask").Flaws);
        Assert.True(GridText.ReadMask(folder["page.mask"]).Completes(GridText.ReadLayout(layout)));
    }

    [Theory]
    [InlineData("--time 300ms", "time is up")]
    [InlineData("--stall 300ms", "the search has stalled")]
    [InlineData("--target 5000", "the target is reached")]
    [InlineData("", "stops after 2s")]
    public void Each_stop_condition_ends_the_run(string condition, string logged) =>
        Assert.Contains(logged, Tool.Run(folder, $"generate --size 8x8 {condition}").Log);

    [Fact]
    public void Without_a_clean_mask_the_best_attempt_is_written_and_the_trouble_named()
    {
        var run = Tool.Run(folder, "generate --size 2x2 --moves 100000 --out page.mask", exitCode: 1);
        Assert.Contains(ScoreOf("page.mask").Flaws[0].ToString(), run.Log);
    }

    [UnixFact]
    public void Ctrl_C_writes_the_best_mask_so_far()
    {
        using var run = new Tool(folder, "generate --size 20x20 --time 3m --out page.mask");
        run.Logs("First clean mask").Interrupt().Ends();
        Assert.Empty(ScoreOf("page.mask").Flaws);
    }

    [Fact]
    public void A_draft_is_repaired_or_improved_in_its_own_style()
    {
        Tool.Run(folder, "generate --size 14x9 --rules double --moves 3000000 --out draft.mask");
        Tool.Run(folder, "generate --from draft.mask --moves 500 --out better.mask");
        Assert.InRange(ScoreOf("better.mask").Penalty, 0, ScoreOf("draft.mask").Penalty);

        folder.Write("broken.mask", string.Concat(Enumerable.Repeat("0000100000\n", 8)));
        const string InPlace = "generate --from broken.mask --out broken.mask --checkpoint broken.ckpt";
        Tool.Run(folder, $"{InPlace} --moves 1000000");
        Assert.Contains("Resuming", Tool.Run(folder, $"{InPlace} --moves 1100000").Log);
        Assert.Empty(ScoreOf("broken.mask").Flaws);
    }

    [Fact]
    public void A_fully_pinned_layout_returns_at_once()
    {
        folder.Write("pinned.layout", Samples.Clean);
        Assert.Equal(Samples.Clean + "\n", Tool.Run(folder, "generate --layout pinned.layout --time 1h").Output);
    }

    [Fact]
    public void A_series_is_clearly_different_even_where_one_mask_is_best()
    {
        Tool.Run(folder, "generate --size 7x7 --moves 1000000 --islands 1 --seed 1 --count 4 --out page.mask");
        Assert.Equal(["page-1.mask", "page-2.mask", "page-3.mask", "page-4.mask"], folder.Names);
        var masks = Array.ConvertAll(folder.Names, name => GridText.ReadMask(folder[name]));
        var distances = masks.SelectMany((mask, i) => masks.Take(i).Select(mask.DistanceTo));
        Assert.All(distances, distance => Assert.InRange(distance, 8, 49));
    }

    [Theory]
    [InlineData("hillclimber")]
    [InlineData("genetic --set n=20")]
    [InlineData("memetic --set n=3 --set bs=2000")]
    public void A_thesis_algorithm_succeeds_with_a_valid_mask(string algorithm)
    {
        var run = Tool.Run(
            folder, $"generate --size 8x8 --moves 150000 --islands 1 --seed 1 --json --algorithm {algorithm}");
        Assert.True((bool)run.Json["valid"]);
    }

    [Fact]
    public void Options_come_from_the_environment_unless_they_are_given()
    {
        var run = Tool.Run(
            folder,
            "generate --seed 5",
            exitCode: 0,
            ("ISLANDS_SIZE", "6x7"),
            ("ISLANDS_MOVES", "200000"),
            ("ISLANDS_SEED", "9"),
            ("ISLANDS_JSON", "1"));
        Assert.Equal((42, 5), ((int)run.Json["cells"], (int)run.Json["seed"]));
    }

    [UnixFact]
    public void The_log_has_one_line_per_event_whatever_a_file_is_called()
    {
        const string Arguments = "generate --size 6x6 --moves 200000 --islands 3 --out \"a\nb\u001b[2J{x}.mask\"";
        Assert.Contains(@"Wrote a\u000ab\u001b[2J{x}.mask", Tool.Run(folder, Arguments).Log);
        string log = Tool.Run(folder, $"{Arguments} --log-format json --log-file log.json").Log;
        Assert.Equal(log, File.ReadAllText(folder["log.json"]));
        var events = log.TrimEnd().Split('\n').Select(line => JsonNode.Parse(line)).ToList();
        Assert.Equal((3, "a\nb\u001b[2J{x}.mask"), ((int)events[0]["islands"], (string)events[^1]["file"]));
    }

    private Score ScoreOf(string name) => Scorer.Score(GridText.ReadMask(folder[name]), Rules.Unlimited);
}
