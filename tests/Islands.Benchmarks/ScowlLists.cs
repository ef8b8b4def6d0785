using System.Text;

namespace Islands.Benchmarks;

/// <summary>
/// English lists of the sizes that editors keep: the words up to a level of SCOWL that are also headwords of WordNet.
/// They are made from Debian's scowl and wordnet-base.
/// </summary>
internal static class ScowlLists
{
    /// <summary>About 7,400 words.</summary>
    public const string Small = "scowl-20";

    /// <summary>About 20,500 words.</summary>
    public const string Medium = "scowl-35";

    private const string ScowlFolder = "/usr/share/dict/scowl";
    private const string WordNetFolder = "/usr/share/wordnet";
    private static readonly string[] Spellings = ["english", "american"];

    /// <summary>Writes a list beside the benchmarks' own files, unless it is there, and returns its path.</summary>
    public static string PathOf(string name)
    {
        string path = Path.Combine(AppContext.BaseDirectory, name);
        if (!File.Exists(path))
            File.WriteAllLines(path, WordsUpTo(level: int.Parse(name.Split('-')[1])));
        return path;
    }

    private static List<string> WordsUpTo(int level)
    {
        var headwords = Directory.GetFiles(WordNetFolder, "index.*")
            .SelectMany(File.ReadLines)
            .Select(line => line.Split(' ')[0]);
        var words = Spellings
            .SelectMany(spelling => Directory.GetFiles(ScowlFolder, $"{spelling}-words.*"))
            .Where(file => int.Parse(Path.GetExtension(file)[1..]) <= level)
            .SelectMany(file => File.ReadLines(file, Encoding.Latin1))
            .Where(word => word.Length > 1 && word.All(char.IsAsciiLetterLower));
        return [.. words.Intersect(headwords).Order(StringComparer.Ordinal)];
    }
}
