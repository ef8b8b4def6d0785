using Islands.Masks.Files;

namespace Islands.Puzzles;

/// <summary>The data files that are built into this library.</summary>
internal static class EmbeddedFiles
{
    public static string Text(string name)
    {
        using var reader = new StreamReader(typeof(EmbeddedFiles).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }

    public static JsonField Json(string name) => JsonField.Parse(Text(name), name);
}
