namespace Islands.Masks;

/// <summary>Writes a file whole or not at all: to a temporary file beside it, which then takes its name.</summary>
public static class AtomicFile
{
    /// <summary>Finds out, before any long work, whether <see cref="Write"/> can succeed. Leaves nothing behind.</summary>
    public static void CheckWritable(string path) => Guard(path, target =>
        {
            if (File.Exists(target))
                File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
            File.OpenHandle(
                    TemporaryBeside(target),
                    FileMode.CreateNew,
                    FileAccess.Write,
                    FileShare.None,
                    FileOptions.DeleteOnClose)
                .Dispose();
        });

    public static void Write(string path, byte[] content) => Guard(path, target => Place(target, content, isSecret: false));

    /// <summary>Writes a file that only its owner can read, and never replaces one.</summary>
    public static void WriteSecret(string path, byte[] content) => Guard(path, target =>
    {
        if (File.Exists(target))
            throw new InputException($"{path}: the file exists already and is left as it is; remove it or choose another name");
        Place(target, content, isSecret: true);
    });

    private static void Place(string target, byte[] content, bool isSecret)
    {
        string temporary = TemporaryBeside(target);
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows() && (isSecret || File.Exists(target)))
            options.UnixCreateMode = isSecret ? UnixFileMode.UserRead | UnixFileMode.UserWrite : File.GetUnixFileMode(target);
        try
        {
            using (var file = new FileStream(temporary, options))
            {
                file.Write(content);
                file.Flush(flushToDisk: true);
            }

            File.Move(temporary, target, overwrite: !isSecret);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private static string TemporaryBeside(string target) =>
        Path.Combine(Path.GetDirectoryName(target)!, $".islands-{Path.GetRandomFileName()}.tmp");

    private static void Guard(string path, Action<string> action)
    {
        try
        {
            if (Directory.Exists(path))
                throw new InputException($"{path}: cannot be written: it is a folder");
            var file = new FileInfo(path);
            action(file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = error switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                FileNotFoundException => "its folder takes no new files",
                UnauthorizedAccessException => "permission denied",

                // .NET appends the path, which here is that of the temporary file.
                _ => error.Message.Split(" : '")[0],
            };
            throw new InputException($"{path}: cannot be written: {cause}");
        }
    }
}
