using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace Islands.Masks;

/// <summary>Writes a file whole or not at all: to a temporary file beside it, which then takes its name.</summary>
public static class AtomicFile
{
    /// <summary>The buffer size in bytes that <see cref="FileStream"/> has by default.</summary>
    private const int DefaultBufferSize = 4096;

    /// <summary>
    /// Finds out, before any long work, whether <see cref="Write"/> can succeed. Leaves nothing behind.
    /// </summary>
    public static void CheckWritable(string path) => WithTarget(path, target =>
    {
        string temporary = TemporaryBeside(target);
        File.OpenHandle(temporary, FileMode.CreateNew, FileAccess.Write, FileShare.None, FileOptions.DeleteOnClose)
            .Dispose();
        try
        {
            File.OpenHandle(target, FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        }
        catch (FileNotFoundException)
        {
            // The file is new, and the file system accepts its name.
        }
    });

    /// <summary>Writes a file. One that is replaced keeps its permissions.</summary>
    public static void Write(string path, byte[] content) =>
        WithTarget(path, target => WriteAndRename(target, content, isSecret: false));

    /// <summary>Writes a file that only its owner can read, and never replaces one.</summary>
    public static void WriteSecret(string path, byte[] content) => WithTarget(path, target =>
    {
        if (File.Exists(target))
        {
            throw new InputException(
                $"{path}: the file exists already and is left as it is; remove it or choose another name");
        }

        WriteAndRename(target, content, isSecret: true);
    });

    /// <summary>Opens a file for appending, and closes it again.</summary>
    internal static void CheckAppendable(string path) =>
        WithTarget(path, _ => new FileStream(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite).Dispose());

    private static void WriteAndRename(string target, byte[] content, bool isSecret)
    {
        string temporary = TemporaryBeside(target);
        try
        {
            using (var file = Create(temporary, target, isSecret))
            {
                file.Write(content);
                file.Flush(flushToDisk: true);
            }

            if (OperatingSystem.IsWindows() && !isSecret && File.Exists(target))
                File.Replace(temporary, target, destinationBackupFileName: null);
            else
                File.Move(temporary, target, overwrite: !isSecret);
        }
        finally
        {
            File.Delete(temporary);
        }
    }

    private static FileStream Create(string temporary, string target, bool isSecret)
    {
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (OperatingSystem.IsWindows())
            return isSecret ? CreateForOwner(temporary) : new FileStream(temporary, options);
        if (isSecret)
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        else if (File.Exists(target))
            options.UnixCreateMode = File.GetUnixFileMode(target);
        var file = new FileStream(temporary, options);

        // The umask takes bits off a new file, so they are restored. That is done only if needed, because a disk
        // without modes gives all files the same one and may refuse a change.
        if (!isSecret && options.UnixCreateMode is { } mode && File.GetUnixFileMode(file.SafeFileHandle) != mode)
            File.SetUnixFileMode(file.SafeFileHandle, mode);
        return file;
    }

    [SupportedOSPlatform("windows")]
    private static FileStream CreateForOwner(string path)
    {
        using var user = WindowsIdentity.GetCurrent();
        var access = new FileSecurity();
        access.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
        access.AddAccessRule(
            new FileSystemAccessRule(user.User!, FileSystemRights.FullControl, AccessControlType.Allow));
        return new FileInfo(path).Create(
            FileMode.CreateNew, FileSystemRights.Write, FileShare.None, DefaultBufferSize, FileOptions.None, access);
    }

    private static string TemporaryBeside(string target) =>
        Path.Combine(Path.GetDirectoryName(target)!, $".islands-{Path.GetRandomFileName()}.tmp");

    /// <summary>
    /// Runs an action on the file that the path leads to, following links. Reports a failure as bad input.
    /// </summary>
    private static void WithTarget(string path, Action<string> action)
    {
        try
        {
            if (Directory.Exists(path))
                throw new InputException($"{path}: cannot be written: it is a folder");
            var file = new FileInfo(path);
            var target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true)!;
            action(target.FullName);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            string cause = error switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                FileNotFoundException => "its folder takes no new files",
                PathTooLongException => "its name is too long",
                UnauthorizedAccessException => "permission denied",

                // .NET appends the path, which here is that of the temporary file.
                _ => error.Message.Split(" : '")[0],
            };
            throw new InputException($"{path}: cannot be written: {cause}");
        }
    }
}
