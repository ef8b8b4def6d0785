using Islands.Rendering;

namespace Islands.Cli;

/// <summary>The files that a command writes: their format, and the checks that come before its work.</summary>
internal static class OutputFiles
{
    /// <summary>The formats that show a mask or a puzzle as a page.</summary>
    public static readonly string[] DrawingExtensions = [".svg", ".pdf", ".png"];

    /// <summary>The formats that hold a puzzle's answers and clues for other programs.</summary>
    public static readonly string[] PuzzleExtensions = [".ipuz", ".xml", ".jpz", ".html"];

    public static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    public static bool HasAny(IEnumerable<string> paths, params string[] extensions) =>
        paths.Any(path => extensions.Contains(ExtensionOf(path)));

    public static byte[] Encode(Drawing drawing, string path) => ExtensionOf(path) switch
    {
        ".pdf" => drawing.ToPdf(),
        ".png" => drawing.ToPng(),
        _ => drawing.ToSvg(),
    };

    /// <summary>Encodes every file before it writes the first, so a page that is refused replaces none.</summary>
    public static void WriteAll(string[] paths, Func<string, byte[]> encode)
    {
        byte[][] contents = [.. paths.Select(encode)];
        foreach (var (path, content) in paths.Zip(contents))
            AtomicFile.Write(path, content);
    }

    /// <summary>The first path whose format only a puzzle can have, or null.</summary>
    public static string? FirstPuzzleFile(IEnumerable<string> paths) =>
        paths.FirstOrDefault(path => PuzzleExtensions.Contains(ExtensionOf(path)));

    /// <summary>Refuses a file that has none of the extensions or cannot be written.</summary>
    public static void Check(IEnumerable<string> paths, params string[] extensions)
    {
        foreach (string path in paths)
        {
            if (!extensions.Contains(ExtensionOf(path)) && !Directory.Exists(path))
            {
                throw new InputException(
                    $"--out {path}: the extension chooses the format, and must be {string.Join(" or ", extensions)}");
            }

            AtomicFile.CheckWritable(path);
        }
    }

    /// <summary>Refuses a file that would be written twice, or written over an input.</summary>
    public static void CheckDistinct(
        IEnumerable<string?> outputs, IEnumerable<string?> inputs, Func<string, bool>? ignoresCase = null)
    {
        ignoresCase ??= IgnoresCase;
        var read = inputs.Where(File.Exists).Select(path => WithoutLinks(path!)).ToList();
        List<string> written = [];
        foreach (string path in outputs.OfType<string>().Where(path => path.Length > 0))
        {
            string real = WithoutLinks(path);
            bool IsSame(string other) => IsSameFile(real, other, ignoresCase);
            if (read.Exists(IsSame))
                throw new InputException($"{path} is an input and would be overwritten; choose another name");
            if (written.Exists(IsSame))
                throw new InputException($"{path} is named as an output twice");
            written.Add(real);
        }
    }

    private static bool IsSameFile(string path, string other, Func<string, bool> ignoresCase)
    {
        if (path == other)
            return true;
        return path.Equals(other, StringComparison.OrdinalIgnoreCase) && ignoresCase(Path.GetDirectoryName(path)!);
    }

    /// <summary>
    /// Whether names in this folder ignore case. That depends on the disk and even the folder, so it is tested with a
    /// temporary file. If the test fails, the answer is yes, which is the safe one.
    /// </summary>
    private static bool IgnoresCase(string folder)
    {
        try
        {
            string name = $".islands-{Path.GetRandomFileName()}.tmp";
            using var probe = File.Create(Path.Combine(folder, name), bufferSize: 1, FileOptions.DeleteOnClose);
            return File.Exists(Path.Combine(folder, name.ToUpperInvariant()));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return true;
        }
    }

    /// <summary>The full path, with the symbolic links in all of its parts resolved.</summary>
    private static string WithoutLinks(string path)
    {
        var entry = new FileInfo(path);
        if (entry.DirectoryName is not { } folder)
            return entry.FullName;
        if (Path.Exists(path) && entry.ResolveLinkTarget(returnFinalTarget: true) is { } target)
            return WithoutLinks(target.FullName);
        return Path.Join(WithoutLinks(folder), entry.Name);
    }
}
