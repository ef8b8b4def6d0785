using System.Buffers.Binary;
using System.IO.Compression;

namespace Islands.Puzzles.Lists;

/// <summary>Unpacks lists from gzip and ZIP files, known by their first bytes, within the size limit.</summary>
internal static class Archives
{
    private const string GzipExtension = ".gz";

    /// <summary>The header and the trailer of a gzip file take this many bytes.</summary>
    private const int MinGzipBytes = 18;

    /// <summary>How the names of files start that come with a list and are none. A dot hides a file.</summary>
    private static readonly string[] SideFileNames = [".", "readme", "license", "licence", "copying", "changelog"];

    /// <summary>The extensions of the files that come with a dictionary or a thesaurus.</summary>
    private static readonly string[] SideFileExtensions = [HunspellReader.AffixExtension, ".idx"];

    private static ReadOnlySpan<byte> GzipSignature => [0x1F, 0x8B];

    public static bool IsZip(ReadOnlySpan<byte> bytes) => bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    /// <summary>The lists in a file: itself, unless it is an archive. An archive within one stays packed.</summary>
    public static List<FileContent> Unpacked(string path, byte[] bytes)
    {
        try
        {
            if (bytes.StartsWith(GzipSignature))
                return [FromGzip(path, bytes)];
            if (IsZip(bytes) && FromZip(path, bytes) is { } files)
                return files;
            return [FileContent.OnDisk(path, bytes)];
        }
        catch (Exception error) when (error is InvalidDataException or IOException or NotSupportedException)
        {
            throw Damaged(path);
        }
    }

    /// <summary>The declared sizes can be trusted, because .NET unpacks no more of an entry than it declares.</summary>
    public static void CheckUnpackedSize(ZipArchive archive, string path)
    {
        double unpackedBytes = archive.Entries.Sum(entry => (double)entry.Length);
        if (unpackedBytes > FileContent.MaxMegabytes * TextFile.Megabyte)
            throw TooLarge(path);
    }

    private static FileContent FromGzip(string path, byte[] bytes)
    {
        using var stream = new GZipStream(new MemoryStream(bytes), CompressionMode.Decompress);
        byte[] content = TextFile.ReadWithinLimit(stream, FileContent.MaxMegabytes) ?? throw TooLarge(path);

        // .NET reads a file that is cut short without complaint. A whole one ends with the size of its last part.
        if (bytes.Length < MinGzipBytes
            || BinaryPrimitives.ReadUInt32LittleEndian(bytes.AsSpan(^sizeof(uint))) > content.Length)
        {
            throw Damaged(path);
        }

        bool hasExtension = path.EndsWith(GzipExtension, StringComparison.OrdinalIgnoreCase);
        return FileContent.OnDisk(hasExtension ? path[..^GzipExtension.Length] : path, content);
    }

    /// <summary>Null for the document of an office program, which is a ZIP file too.</summary>
    private static List<FileContent>? FromZip(string path, byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        CheckUnpackedSize(archive, path);
        if (archive.Entries.Any(entry => entry.FullName is "[Content_Types].xml" or "xl/workbook.xml" or "mimetype"))
            return null;
        if (archive.Entries.Any(entry => entry.IsEncrypted))
            throw new InputException($"{path}: the archive has a password; unpack it first");

        OrderedDictionary<string, byte[]> contents = new(StringComparer.OrdinalIgnoreCase);
        foreach (var entry in archive.Entries.Where(entry => entry.Length > 0))
        {
            using var stream = entry.Open();
            contents[entry.FullName] = new byte[entry.Length];
            stream.ReadExactly(contents[entry.FullName]);
        }

        FileContent FileNamed(string name)
        {
            byte[] Companion(string extension) => contents.GetValueOrDefault(Path.ChangeExtension(name, extension), []);
            return new FileContent($"{path}, {name}", contents[name], Companion) { NameInArchive = name };
        }

        List<FileContent> files = [.. contents.Keys.Where(IsList).Select(FileNamed)];
        return files.Count > 0 ? files : throw new InputException($"{path}: the archive holds no list");
    }

    private static bool IsList(string nameInArchive)
    {
        string name = Path.GetFileName(nameInArchive).ToLowerInvariant();
        return !SideFileExtensions.Contains(Path.GetExtension(name))
            && !Array.Exists(SideFileNames, start => name.StartsWith(start, StringComparison.Ordinal));
    }

    private static InputException Damaged(string path) =>
        new($"{path}: this packed file is damaged or cut short, or packed in an unusual way");

    private static InputException TooLarge(string path) =>
        new($"{path}: unpacked, the file is larger than {FileContent.MaxMegabytes} MB, which is the limit");
}
