using System.IO.Compression;
using System.Text;

namespace Islands.Masks.Tests;

public class TextFileTests
{
    [Fact]
    public void Lines_in_UTF8_and_in_Latin1_can_share_a_file() =>
        Assert.Equal(
            "Ärger\r\nblå\nöga",
            TextFile.Decode([.. "Ärger\r\n"u8, .. Encoding.Latin1.GetBytes("blå\n"), .. "öga"u8], "list"));

    [Theory]
    [InlineData(0)]
    [InlineData(300_001)]
    [InlineData(TextFile.Megabyte)]
    public void Input_of_unknown_length_is_read_up_to_the_limit(int length)
    {
        byte[] bytes = new byte[length];
        new Random(length).NextBytes(bytes);
        using var stream = WithoutLength(bytes);
        Assert.True(bytes.SequenceEqual(TextFile.ReadWithinLimit(stream, mostMegabytes: 1)));
    }

    [Fact]
    public void Input_of_unknown_length_past_the_limit_takes_little_more_memory_than_the_limit()
    {
        const int Limit = 4;
        using var stream = WithoutLength(new byte[4 * Limit * TextFile.Megabyte]);
        long before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Null(TextFile.ReadWithinLimit(stream, Limit));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, (Limit + 1) * TextFile.Megabyte);
    }

    /// <summary>A stream that cannot tell its length, like a pipe.</summary>
    private static GZipStream WithoutLength(byte[] bytes)
    {
        var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest, leaveOpen: true))
            packer.Write(bytes);
        packed.Position = 0;
        return new GZipStream(packed, CompressionMode.Decompress);
    }
}
