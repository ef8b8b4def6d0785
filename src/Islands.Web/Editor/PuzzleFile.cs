using System.Security.Cryptography;
using System.Text;
using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Web.Editor;

/// <summary>
/// The file that is being edited. It is written only while it still is as it was last read or written.
/// </summary>
internal sealed class PuzzleFile(string path, Encoding? encoding)
{
    /// <summary>Of the content that the editor knows. Null if it knows of no file.</summary>
    private string? knownHash;

    /// <summary>The file's time and length when it was last hashed, so that watching it is cheap.</summary>
    private (DateTime Written, long Length)? lastLook;
    private string? lastHash;

    /// <summary>Whether it has content that the editor has not read. A file that is gone has none.</summary>
    public bool HasChanged => HashIfTouched() is { } hash && hash != knownHash;

    /// <exception cref="InputException">The file holds no puzzle. It then still counts as changed.</exception>
    public OpenPage Read(Func<Puzzle, OpenPage> open)
    {
        // If it changes in between, the older hash makes it count as changed once more.
        string? hash = Hash();
        var page = open(IpuzReader.Read(path, encoding));
        knownHash = hash;
        return page;
    }

    /// <summary>False if the file has changed, and is left as it is.</summary>
    public bool TryWrite(Puzzle puzzle)
    {
        byte[] content = IpuzWriter.Write(puzzle);

        // A quick change can keep the file's time and length, so here it is always hashed.
        lastLook = null;
        if (HasChanged)
            return false;

        AtomicFile.Write(path, content);
        knownHash = Convert.ToHexString(SHA256.HashData(content));
        lastLook = null;
        return true;
    }

    private string? HashIfTouched()
    {
        var named = new FileInfo(path);
        var file = named.LinkTarget is null ? named : (FileInfo)named.ResolveLinkTarget(returnFinalTarget: true)!;
        if (!file.Exists)
            return null;

        var look = (file.LastWriteTimeUtc, file.Length);
        if (look != lastLook)
            lastHash = Hash();
        lastLook = look;
        return lastHash;
    }

    private string Hash()
    {
        try
        {
            using var stream = File.Open(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
            return Convert.ToHexString(SHA256.HashData(stream));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new InputException($"{path}: cannot be read: {error.Message}");
        }
    }
}
