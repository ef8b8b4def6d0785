namespace Islands.Cli.Tests;

public sealed class PuzzleTests : IDisposable
{
    private readonly TempFolder folder = new();

    public PuzzleTests() => folder.Write("page.mask", "# 2 # #\n1 0 0 0\n# 0 # #");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_mask_is_filled_from_two_lists_saved_edited_and_printed_again()
    {
        folder.Write("a.csv", "answer,description\nÖl,Fett\n");
        folder.Write("b.txt", "Ox;50;Rind\n42\n");
        var fill = Tool.Run(
            folder, "fill page.mask --words a.csv b.txt --language de --json --out page.ipuz --out page.pdf");
        Assert.Equal("""["####","#OEL","#X##"]""", fill.Json["rows"].ToJsonString());
        Assert.Equal(
            """{"answer":"OX","clue":"Rind","row":1,"column":1,"direction":"down"}""",
            fill.Json["words"][0].ToJsonString());
        Assert.Contains("skipped 1", fill.Log);
        Assert.StartsWith("%PDF", File.ReadAllText(folder["page.pdf"]));

        folder.Write("page.ipuz", File.ReadAllText(folder["page.ipuz"]).Replace("Rind", "Zugtier"));
        Tool.Run(folder, "render page.ipuz --out page.svg --solution --paper a5");
        Assert.Matches("(?s)>Zugtier<.*>X<", File.ReadAllText(folder["page.svg"]));
    }

    [Fact]
    public void Without_a_fill_nothing_is_written_and_the_exit_code_is_1()
    {
        folder.Write("words", "cat\n");
        Assert.Contains(
            "length 2: 1 in the mask, 0 in the lists",
            Tool.Run(folder, "fill page.mask --words words --out page.ipuz", exitCode: 1).Log);
        Assert.Equal(["page.mask", "words"], folder.Names);
    }

    [Fact]
    public void Calibrated_rules_can_be_used_to_generate()
    {
        Tool.Run(folder, "generate --size 10x10 --moves 500000 --out sample.mask");
        var calibration = Tool.Run(folder, "calibrate sample.mask --rounds 1 --out house.json");
        Assert.Matches("your masks +before +after", calibration.Output);
        var run = Tool.Run(
            folder, "generate --size 10x10 --moves 2000000 --islands 1 --seed 1 --rules house.json --json");
        Assert.True((bool)run.Json["clean"]);
    }
}
