namespace Islands.Testing;

internal sealed class TempFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("islands-").FullName;

    public string[] Names => [.. Directory.GetFileSystemEntries(Root).Select(Path.GetFileName).Order()];

    public string this[string name] => Path.Combine(Root, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
