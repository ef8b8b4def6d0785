namespace Islands.Cli.Tests;

public class HelpTests
{
    /// <summary>Each line is a command and its flags. Users' scripts rely on them, so lines may only grow.</summary>
    public static TheoryData<string> Released => [.. File.ReadAllLines(Samples.Fixture("released-flags.txt"))];

    [Theory]
    [MemberData(nameof(Released))]
    public void A_command_keeps_its_released_flags_and_its_help_has_an_example(string line)
    {
        using var folder = new TempFolder();
        string[] words = line.Split(' ');
        string help = Tool.Run(folder, $"{words[0]} --help").Output;
        Assert.All(words[1..], flag => Assert.Contains($"\n  {flag} ", help));
        Assert.Contains($"Example:\n  islands {words[0]} ", help);
    }
}
