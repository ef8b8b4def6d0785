namespace Islands.Cli.Tests;

public sealed class OutputFilesTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Names_that_differ_in_case_are_one_file_only_on_a_disk_that_ignores_it()
    {
        string[] input = [folder.Write("page.mask", "")], output = [folder["Page.mask"]];
        OutputFiles.CheckDistinct(output, input, ignoresCase: _ => false);
        Assert.Throws<InputException>(() => OutputFiles.CheckDistinct(output, input, _ => true));
        Assert.Throws<InputException>(() => OutputFiles.CheckDistinct([folder["a.svg"], folder["A.svg"]], [], _ => true));
        Assert.Equal(File.Exists(output[0]), Record.Exception(() => OutputFiles.CheckDistinct(output, input)) is not null);
        Assert.Equal(["page.mask"], folder.Names);
    }

    [UnixFact]
    public void An_input_is_recognised_through_a_linked_folder()
    {
        Directory.CreateDirectory(folder["real"]);
        Directory.CreateSymbolicLink(folder["link"], "real");
        Assert.Throws<InputException>(() => OutputFiles.CheckDistinct([folder["link/a"]], [folder.Write("real/a", "")]));
    }

    [Fact]
    public void A_log_file_that_cannot_be_opened_is_refused()
    {
        Directory.CreateDirectory(folder["logs"]);
        foreach (string name in new[] { "logs", new string('n', 300) })
            Assert.Contains("cannot be written", Tool.Run(folder, $"generate --size 5x5 --log-file {name}", exitCode: 2).Log);
    }
}
