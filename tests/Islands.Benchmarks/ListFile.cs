namespace Islands.Benchmarks;

/// <summary>
/// A word list to check finished pages against: a file with a word per line, a MyThes thesaurus or a WordNet folder.
/// It is read without the product's readers, so the two cannot share a mistake.
/// </summary>
internal sealed record ListFile(string Path, string Language)
{
    private const string AccentedLetters = "ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝŸ";

    /// <summary>The plain letter for each of the <see cref="AccentedLetters"/>, at the same index.</summary>
    private const string PlainLetters = "AAAAAACEEEEIIIINOOOOOOUUUUYY";

    /// <summary>The words as they are spelled on a page. They are read on first use.</summary>
    private HashSet<string> words;

    public string Name => System.IO.Path.GetFileName(Path);

    /// <summary>The options that give this list to the tool.</summary>
    public string Options => $"--words \"{Path}\" --language {Language}";

    /// <summary>Reads <c>LANGUAGE=PATH</c>, where the language has two letters.</summary>
    public static ListFile Parse(string argument) => new(Path: argument[3..], Language: argument[..2]);

    /// <summary>The number of different answers on a page. Throws if the page has a fault.</summary>
    public int CountDifferentAnswers(ToolRun run, int? repeatDistance = null) =>
        Answers(run, repeatDistance).Distinct().Count();

    /// <summary>The answers on a page. Throws if the page has a fault, such as an answer that is not listed.</summary>
    public List<string> Answers(ToolRun run, int? repeatDistance = null, List<string> extraWords = null)
    {
        bool IsListed(string word) => Contains(word) || extraWords?.Contains(word) == true;
        return PageCheck.Answers(GridText.Format(run.Mask), run.Letters, IsListed, repeatDistance);
    }

    public bool Contains(string answer)
    {
        words ??= [.. ReadWords().Select(SpellWord)];
        return words.Contains(answer);
    }

    private static char WithoutAccent(char letter)
    {
        int index = AccentedLetters.IndexOf(letter);
        return index < 0 ? letter : PlainLetters[index];
    }

    private IEnumerable<string> ReadWords()
    {
        bool isWordNet = Directory.Exists(Path);
        if (isWordNet)
            return Directory.GetFiles(Path, "index.*").SelectMany(File.ReadLines).Select(line => line.Split(' ')[0]);

        bool isThesaurus = Path.EndsWith(".dat", StringComparison.Ordinal);
        var lines = File.ReadLines(Path);
        return isThesaurus ? lines.Select(line => line.Split('|')[0]) : lines;
    }

    private string SpellWord(string word) =>
        string.Concat(word.ToUpperInvariant().Where(char.IsLetter).Select(SpellLetter));

    private string SpellLetter(char letter) => letter switch
    {
        'Å' or 'Ä' or 'Ö' when Language == "sv" => $"{letter}",
        'Ä' or 'Ö' or 'Ü' when Language == "de" => $"{WithoutAccent(letter)}E",
        'ß' => "SS",
        'Œ' => "OE",
        'Æ' => "AE",
        _ => $"{WithoutAccent(letter)}",
    };
}
