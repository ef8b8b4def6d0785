using System.Text;
using System.Text.Unicode;

namespace Islands.Masks;

/// <summary>Reads text as editors and spreadsheets save it. Every reader of users' files starts here.</summary>
public static class TextFile
{
    private const int Megabyte = 1 << 20;
    private const int SampledBytes = 4096;

    /// <summary>Reads a whole file, or refuses it by its size without reading it.</summary>
    public static byte[] ReadBytes(string path, int mostMegabytes)
    {
        long limit = (long)mostMegabytes * Megabyte;
        var tooLarge = new InputException($"{path}: the file is larger than {mostMegabytes} MB, which is the limit");
        try
        {
            if (Directory.Exists(path))
                throw new InputException($"{path}: this is a folder, not a file");
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            if (file.CanSeek && file.Length > limit)
                throw tooLarge;

            // A pipe does not tell its length.
            using var content = new MemoryStream();
            byte[] buffer = new byte[1 << 16];
            for (int count; (count = file.Read(buffer)) > 0;)
            {
                content.Write(buffer, 0, count);
                if (content.Length > limit)
                    throw tooLarge;
            }

            return content.ToArray();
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
    /// Goes by the byte-order mark; without one, tries UTF-16, UTF-8 and then Windows-1252, which includes Latin-1's letters.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> bytes, string name) =>
        Checked(UnicodeOf(bytes)?.GetString(bytes) ?? DecodeByLine(bytes, CodePagesEncodingProvider.Instance.GetEncoding(1252)!),
            name);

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

    /// <summary>Without its byte-order mark, and without the Ctrl-Z that ends the files of some old Windows programs.</summary>
    internal static string Checked(string text, string name) =>
        text.AsSpan().ContainsAnyInRange('\0', '\u0008')
            ? throw new InputException($"{name}: this is not a text file; save it as plain text or CSV")
            : text.TrimStart('\uFEFF').TrimEnd('\u001A');

    /// <summary>In lists that were pasted together, one line in an older encoding must not garble the lines in UTF-8.</summary>
    internal static string DecodeByLine(ReadOnlySpan<byte> bytes, Encoding older)
    {
        bytes = bytes[(bytes.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0)..];
        var text = new StringBuilder(bytes.Length + 1);
        foreach (var line in bytes.Split((byte)'\n'))
            text.Append((Utf8.IsValid(bytes[line]) ? Encoding.UTF8 : older).GetString(bytes[line])).Append('\n');
        return text.ToString(0, text.Length - 1);
    }

    private static bool EveryOtherByteIsZero(ReadOnlySpan<byte> bytes, int first)
    {
        int pairs = Math.Min(bytes.Length, SampledBytes) / 2, zeros = 0;
        for (int pair = 0; pair < pairs; pair++)
            zeros += bytes[2 * pair + first] == 0 ? 1 : 0;
        return zeros > pairs * 3 / 4;
    }
}
