namespace Islands.Puzzles.Lists;

/// <summary>A file that holds a list, read from a disk or unpacked from an archive.</summary>
/// <param name="Path">Its name in messages. Its extension helps to tell its kind.</param>
/// <param name="Bytes">Its content.</param>
/// <param name="ReadCompanion">Gives the file beside it with another extension, or else no bytes.</param>
internal sealed record FileContent(string Path, byte[] Bytes, Func<string, byte[]> ReadCompanion)
{
    /// <summary>The largest file that is read, packed or unpacked. A file is held in memory as a whole.</summary>
    public const int MaxMegabytes = 256;

    /// <summary>Its name within its archive, or null if it comes from none.</summary>
    public string? NameInArchive { get; init; }

    public static FileContent OnDisk(string path, byte[] bytes) =>
        new(path, bytes, extension => ReadBeside(path, extension));

    /// <summary>Old Windows programs write extensions in capitals, and other systems tell the two apart.</summary>
    private static byte[] ReadBeside(string path, string extension)
    {
        string[] spellings = [extension, extension.ToUpperInvariant()];
        string? found = spellings.Select(one => System.IO.Path.ChangeExtension(path, one)).FirstOrDefault(File.Exists);
        return found is null ? [] : TextFile.ReadBytes(found, MaxMegabytes);
    }
}
