using Islands.Rendering;

namespace Islands.Cli;

/// <summary>The files a command writes: their format, and checks that are made before it starts on its work.</summary>
internal static class OutputFiles
{
    public static string ExtensionOf(string path) => Path.GetExtension(path).ToLowerInvariant();

    public static byte[] Encode(Drawing drawing, string path) => ExtensionOf(path) == ".pdf" ? drawing.ToPdf() : drawing.ToSvg();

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
    public static void CheckDistinct(IEnumerable<string?> outputs, IEnumerable<string?> inputs)
    {
        var read = inputs.Where(File.Exists).Select(path => Identity(path!)).ToHashSet();
        HashSet<string> written = [];
        foreach (string path in outputs.OfType<string>().Where(path => path.Length > 0))
        {
            if (read.Contains(Identity(path)))
                throw new InputException($"{path} is an input and would be overwritten; choose another name");
            if (!written.Add(Identity(path)))
                throw new InputException($"{path} is named as an output twice");
        }
    }

    private static string Identity(string path) =>
        new FileInfo(path) is { Exists: true, LinkTarget: not null } link
            ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName
            : Path.GetFullPath(path);
}
