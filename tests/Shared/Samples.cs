namespace Islands.Testing;

internal static class Samples
{
    /// <summary>A small clean mask.</summary>
    public const string Clean = """
        5 2 2 2
        0 0 0 0
        1 0 0 0
        1 0 0 0
        """;

    public static string Fixture(string name) => Path.Combine(AppContext.BaseDirectory, "Fixtures", name);
}
