namespace Islands.Masks.Tests;

public sealed class AtomicFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_check_changes_nothing_and_a_write_leaves_only_its_file()
    {
        AtomicFile.CheckWritable(folder.Write("a", "old"));
        AtomicFile.CheckWritable(folder["b"]);
        Assert.Equal("old", File.ReadAllText(folder["a"]));
        AtomicFile.Write(folder["a"], "new"u8.ToArray());
        Assert.Equal("new", File.ReadAllText(folder["a"]));
        Assert.Equal(["a"], folder.Names);
    }

    [Fact]
    public void A_secret_is_for_its_owner_alone_and_never_replaces_a_file()
    {
        AtomicFile.WriteSecret(folder["key"], [1]);
        Assert.Throws<InputException>(() => AtomicFile.WriteSecret(folder["key"], [2]));
        Assert.Equal([1], File.ReadAllBytes(folder["key"]));
        if (!OperatingSystem.IsWindows())
            Assert.Equal(UnixFileMode.UserRead | UnixFileMode.UserWrite, File.GetUnixFileMode(folder["key"]));
    }

    [Theory]
    [InlineData("664")]
    [InlineData("777")]
    [InlineData("600")]
    public void A_file_that_is_replaced_keeps_its_mode(string octal)
    {
        if (OperatingSystem.IsWindows())
            return;
        var mode = (UnixFileMode)Convert.ToInt32(octal, 8);
        File.SetUnixFileMode(folder.Write("a", "old"), mode);
        AtomicFile.Write(folder["a"], [1]);
        Assert.Equal(mode, File.GetUnixFileMode(folder["a"]));
    }

    [Fact]
    public void A_name_that_is_too_long_is_refused_before_any_work() =>
        Assert.Throws<InputException>(() => AtomicFile.CheckWritable(folder[new string('n', 300)]));

    [Fact]
    public void A_missing_folder_is_named() =>
        Assert.Contains(
            "its folder does not exist",
            Assert.Throws<InputException>(() => AtomicFile.CheckWritable(folder["no/a"])).Message);
}
