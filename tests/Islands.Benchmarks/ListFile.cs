using Islands.Puzzles.Languages;

namespace Islands.Benchmarks;

/// <summary>A list of a word per line or a WordNet folder, read without the product's readers, to check pages against.</summary>
internal sealed record ListFile(string Path, string Language)
{
    private const string Accented = "ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝŸ", Plain = "AAAAAACEEEEIIIINOOOOOOUUUUYY";

    private HashSet<string> words;

    public string Name => System.IO.Path.GetFileName(Path);

    public string Options => $"--words \"{Path}\" --language {Language}";

    /// <summary>Reads <c>LANGUAGE=PATH</c>.</summary>
    public static ListFile Parse(string argument) => new(argument[3..], argument[..2]);

    /// <summary>The number of different answers on a page that checks out.</summary>
    public int Check(ToolRun run, int? repeatDistance = null) => Answers(run, repeatDistance).Distinct().Count();

    public List<string> Answers(ToolRun run, int? repeatDistance = null, List<string> also = null)
    {
        words ??= [.. Lines().Select(Spelled)];
        bool IsListed(string word) => words.Contains(word) || also?.Contains(word) == true;
        return PageCheck.Answers(GridText.Format(run.Mask), run.Letters, IsListed, repeatDistance);
    }

    private IEnumerable<string> Lines() =>
        Directory.Exists(Path)
            ? Directory.GetFiles(Path, "index.*").SelectMany(File.ReadLines).Select(line => line.Split(' ')[0])
            : Path.EndsWith(".dat", StringComparison.Ordinal) ? File.ReadLines(Path).Select(line => line.Split('|')[0])
            : File.ReadLines(Path);

    private string Spelled(string word) =>
        string.Concat(word.ToUpperInvariant().Where(char.IsLetter).Select(letter => (letter, Language) switch
        {
            ('Å' or 'Ä' or 'Ö', "sv") => $"{letter}",
            ('Ä' or 'Ö' or 'Ü', "de") => $"{Plain[Accented.IndexOf(letter)]}E",
            ('ß', _) => "SS",
            ('Œ', _) => "OE",
            ('Æ', _) => "AE",
            _ => $"{(Accented.Contains(letter) ? Plain[Accented.IndexOf(letter)] : letter)}",
        }));
}
