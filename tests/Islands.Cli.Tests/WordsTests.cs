namespace Islands.Cli.Tests;

public class WordsTests
{
    [Fact]
    public void The_report_shows_how_a_list_was_read_and_what_it_fills()
    {
        using var folder = new TempFolder();
        var words = MadeUpWords.Of(perLength: 600);
        string entries = words.Select(word => $"Has {word.Length} letters;{word}").Text();
        folder.Write("list.csv", "Frage;Antwort\nA robot;R2D2\n" + entries);
        var json = Tool.Run(folder, "words list.csv --json").Json;
        Assert.Equal(words.Count, (int)json["answers"]);
        Assert.Equal(words.Count(word => word.Length == 3), (int)json["byLength"]["3"]);
        Assert.Equal("""["clue","answer"]""", json["lists"][0]["columns"].ToJsonString());
        Assert.InRange((int)json["largestSide"], 20, 140);
        Assert.Matches(
            @"(?s)encoding +utf-8.*Frage, Antwort.*skipped 1, .*digit.*line 2, 'R2D2'.*up to about",
            Tool.Run(folder, "words list.csv").Output);
    }
}
