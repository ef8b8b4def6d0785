namespace Islands.Cli.Tests;

public sealed class OutputFilesTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Names_that_differ_in_case_are_one_file_only_on_a_disk_that_ignores_it()
    {
        string[] input = [folder.Write("page.mask", "")];
        string[] output = [folder["Page.mask"]];
        OutputFiles.CheckDistinct(output, input, ignoresCase: _ => false);
        Assert.Throws<InputException>(() => OutputFiles.CheckDistinct(output, input, ignoresCase: _ => true));
        Assert.Throws<InputException>(
            () => OutputFiles.CheckDistinct([folder["a.svg"], folder["A.svg"]], [], ignoresCase: _ => true));

        bool diskIgnoresCase = File.Exists(output[0]);
        bool isRefused = Record.Exception(() => OutputFiles.CheckDistinct(output, input)) is not null;
        Assert.Equal(diskIgnoresCase, isRefused);
        Assert.Equal(["page.mask"], folder.Names);
    }

    [UnixFact]
    public void An_input_is_recognised_through_a_linked_folder()
    {
        Directory.CreateDirectory(folder["real"]);
        Directory.CreateSymbolicLink(folder["link"], "real");
        string input = folder.Write("real/a", "");
        Assert.Throws<InputException>(() => OutputFiles.CheckDistinct([folder["link/a"]], [input]));
    }

    [Fact]
    public void A_log_file_that_cannot_be_opened_is_refused()
    {
        Directory.CreateDirectory(folder["logs"]);
        foreach (string name in new[] { "logs", new string('n', 300) })
        {
            var run = Tool.Run(folder, $"generate --size 5x5 --log-file {name}", exitCode: 2);
            Assert.Contains("cannot be written", run.Log);
        }
    }
}
