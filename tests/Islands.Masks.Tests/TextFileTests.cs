using System.Text;

namespace Islands.Masks.Tests;

public class TextFileTests
{
    [Fact]
    public void Lines_in_UTF8_and_in_Latin1_can_share_a_file() =>
        Assert.Equal(
            "Ärger\r\nblå\nöga",
            TextFile.Decode([.. "Ärger\r\n"u8, .. Encoding.Latin1.GetBytes("blå\n"), .. "öga"u8], "list"));
}
