namespace Islands.Cli.Tests;

public class BuiltInWordsTests
{
    [Theory]
    [InlineData("", "built-in English list")]
    [InlineData("--language de", "built-in German list")]
    public void The_built_in_words_give_a_page_with_a_clue_for_every_answer(string language, string listName)
    {
        using var folder = new TempFolder();
        var tool = Tool.Run(folder, $"generate --size 7x7 --words builtin {language} --seed 1 --islands 1 --json");
        Assert.Contains(listName, tool.Log);
        Assert.All(tool.Json["puzzle"]["words"].AsArray(), word =>
        {
            Assert.Matches("^[A-Z]+$", (string)word["answer"]);
            Assert.NotEmpty((string)word["clue"]);
        });
        Assert.DoesNotMatch("is rare|is a name|is an abbreviation", tool.Json["puzzle"]["remarks"].ToJsonString());
    }

    [Fact]
    public void Another_list_is_spelled_in_English_beside_it_and_keeps_its_own_columns()
    {
        using var folder = new TempFolder();
        folder.Write("own.txt", "Spicy pepper;jalapeño\n");
        var lists = Tool.Run(folder, "words own.txt builtin --columns clue,answer --json").Json["lists"];
        Assert.Equal("JALAPENO", (string)lists[0]["examples"][0]["answer"]);
        Assert.Equal("built-in English list", (string)lists[1]["form"]);
        Assert.Empty(lists[1]["skipped"].AsArray());
    }

    [Fact]
    public void A_file_named_builtin_wins()
    {
        using var folder = new TempFolder();
        folder.Write("builtin", "café\n");
        var json = Tool.Run(folder, "words builtin --json").Json;
        Assert.Equal(1, (int)json["answers"]);
        Assert.Equal("CAFÉ", (string)json["lists"][0]["examples"][0]["answer"]);
    }

    [Fact]
    public void A_language_with_no_list_is_refused_with_those_that_have_one()
    {
        using var folder = new TempFolder();
        var tool = Tool.Run(folder, "generate --size 7x7 --words builtin --language fr", exitCode: 2);
        Assert.Contains("no built-in list for the language fr, only for en (English) and de (German)", tool.Log);
    }
}
