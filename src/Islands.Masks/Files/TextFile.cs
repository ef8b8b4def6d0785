using System.Text;
using System.Text.Unicode;

namespace Islands.Masks;

/// <summary>Reads text as editors and spreadsheets save it. Every reader of users' files starts here.</summary>
public static class TextFile
{
    /// <summary>The bytes in a megabyte.</summary>
    internal const int Megabyte = 1 << 20;

    /// <summary>The bytes of unknown length that are read at a time, and so the most read beyond the limit.</summary>
    private const int ChunkBytes = 1 << 17;

    /// <summary>The bytes at the start of a file that are examined for UTF-16 without a byte-order mark.</summary>
    private const int SampledBytes = 4096;

    /// <summary>The code page of Windows-1252, which includes Latin-1's letters.</summary>
    private const int WesternCodePage = 1252;

    private const char ByteOrderMark = '\uFEFF';

    /// <summary>Some old Windows programs end their files with this character.</summary>
    private const char ControlZ = '\u001A';

    /// <summary>Reads a whole file, or refuses it by its size without reading it.</summary>
    public static byte[] ReadBytes(string path, int mostMegabytes)
    {
        try
        {
            if (Directory.Exists(path))
                throw new InputException($"{path}: this is a folder, not a file");
            using var file = new FileStream(
                path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return ReadWithinLimit(file, mostMegabytes)
                ?? throw new InputException($"{path}: the file is larger than {mostMegabytes} MB, which is the limit");
        }
        catch (Exception error) when (error is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException($"{path}: no such file");
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path}: cannot be read: {error.Message}");
        }
    }

    public static string Read(string path, int mostMegabytes) => Decode(ReadBytes(path, mostMegabytes), path);

    /// <summary>
    /// Follows the byte-order mark. Without one, tries UTF-16, UTF-8 and then Windows-1252.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string name)
    {
        string text = UnicodeOf(bytes) is { } unicode
            ? unicode.GetString(bytes)
            : DecodeByLine(bytes, CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!);
        return Checked(text, name);
    }

    /// <summary>
    /// The stream's content, or null if it is over the limit. A pipe does not tell its length, so it is collected in
    /// chunks: a buffer that doubles would take several times the limit before that shows.
    /// </summary>
    internal static byte[]? ReadWithinLimit(Stream stream, int mostMegabytes)
    {
        long limit = Math.Min((long)mostMegabytes * Megabyte, Array.MaxLength);
        long statedLength = stream.CanSeek ? stream.Length : 0;
        if (statedLength > limit)
            return null;

        List<byte[]> chunks = [];
        long length = 0;
        while (length <= limit)
        {
            byte[] chunk = new byte[length < statedLength ? statedLength - length : ChunkBytes];
            int count = stream.ReadAtLeast(chunk, chunk.Length, throwOnEndOfStream: false);
            if (count == 0)
                return Joined(chunks, length);
            chunks.Add(count == chunk.Length ? chunk : chunk[..count]);
            length += count;
        }

        return null;
    }

    /// <summary>The form of Unicode that the bytes are in, if any.</summary>
    internal static Encoding? UnicodeOf(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
        [0xFF, 0xFE, ..] => Encoding.Unicode,
        [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
        _ when EveryOtherByteIsZero(bytes, first: 1) => Encoding.Unicode,
        _ when EveryOtherByteIsZero(bytes, first: 0) => Encoding.BigEndianUnicode,
        _ when Utf8.IsValid(bytes) => Encoding.UTF8,
        _ => null,
    };

    /// <summary>Refuses binary data, and returns the text without a byte-order mark or a final Ctrl-Z.</summary>
    internal static string Checked(string text, string name)
    {
        if (text.AsSpan().ContainsAnyInRange('\0', '\u0008'))
            throw new InputException($"{name}: this is not a text file; save it as plain text or CSV");
        return text.TrimStart(ByteOrderMark).TrimEnd(ControlZ);
    }

    /// <summary>
    /// Decodes each line as UTF-8 if it can, and otherwise in the older encoding. In lists that were pasted together,
    /// one line in an older encoding must not garble the others.
    /// </summary>
    internal static string DecodeByLine(ReadOnlySpan<byte> bytes, Encoding older)
    {
        if (bytes.StartsWith(Encoding.UTF8.Preamble))
            bytes = bytes[Encoding.UTF8.Preamble.Length..];
        var text = new StringBuilder(bytes.Length + 1);
        foreach (var range in bytes.Split((byte)'\n'))
        {
            var line = bytes[range];
            var encoding = Utf8.IsValid(line) ? Encoding.UTF8 : older;
            text.Append(encoding.GetString(line)).Append('\n');
        }

        // The last line had no line break after it.
        return text.ToString(0, text.Length - 1);
    }

    private static byte[] Joined(List<byte[]> chunks, long length)
    {
        if (chunks.Count == 1)
            return chunks[0];
        byte[] joined = new byte[length];
        int position = 0;
        foreach (byte[] chunk in chunks)
        {
            chunk.CopyTo(joined, position);
            position += chunk.Length;
        }

        return joined;
    }

    /// <summary>
    /// Whether over three quarters of every other byte are zero, as in UTF-16 text that is mostly in Latin letters.
    /// </summary>
    private static bool EveryOtherByteIsZero(ReadOnlySpan<byte> bytes, int first)
    {
        int pairs = Math.Min(bytes.Length, SampledBytes) / 2;
        int zeros = 0;
        for (int pair = 0; pair < pairs; pair++)
        {
            if (bytes[2 * pair + first] == 0)
                zeros++;
        }

        return zeros > pairs * 3 / 4;
    }
}
