using Islands.Masks.Files;

namespace Islands.Puzzles;

/// <summary>The data files that are built into this library, by their file name without a folder.</summary>
internal static class EmbeddedFiles
{
    public static string Text(string name)
    {
        var stream = typeof(EmbeddedFiles).Assembly.GetManifestResourceStream(name)!;
        using var reader = new StreamReader(stream);
        return reader.ReadToEnd();
    }

    public static JsonField Json(string name) => JsonField.Parse(Text(name), name);
}
