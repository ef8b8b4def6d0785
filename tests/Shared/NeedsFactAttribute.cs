namespace Islands.Testing;

/// <summary>A test that needs a file or a program that not every machine has.</summary>
internal sealed class NeedsFactAttribute : FactAttribute
{
    public NeedsFactAttribute(params string[] pathsOrPrograms)
    {
        if (Array.Find(pathsOrPrograms, one => Find(one) is null) is { } missing
            && Environment.GetEnvironmentVariable("ISLANDS_TEST_EVERYTHING") is null)
        {
            Skip = $"Needs {missing}.";
        }
    }

    public static string Find(string pathOrProgram) =>
        Environment
            .GetEnvironmentVariable("PATH")
            .Split(Path.PathSeparator)
            .Select(folder => Path.Combine(folder, pathOrProgram))
            .FirstOrDefault(Path.Exists);
}
