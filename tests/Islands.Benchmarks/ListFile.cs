using Islands.Puzzles;

namespace Islands.Benchmarks;

/// <summary>
/// A word list to check finished pages against: a built-in one, or a file with a word per line. It is read without
/// the product's readers, so the two cannot share a mistake.
/// </summary>
internal sealed record ListFile(string Path, string Language)
{
    private const string BuiltIn = "builtin";
    private const string AccentedLetters = "ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝŸ";

    /// <summary>The plain letter for each of the <see cref="AccentedLetters"/>, at the same index.</summary>
    private const string PlainLetters = "AAAAAACEEEEIIIINOOOOOOUUUUYY";

    /// <summary>The words as they are spelled on a page. They are read on first use.</summary>
    private HashSet<string> words;

    public string Name => $"{Language}={System.IO.Path.GetFileName(Path)}";

    /// <summary>The options that give this list to the tool.</summary>
    public string Options => $"--words \"{Path}\" --language {Language}";

    /// <summary>Reads <c>[LANGUAGE=]PATH</c>, or the name of one of the <see cref="ScowlLists"/>.</summary>
    public static ListFile Parse(string argument) => argument switch
    {
        ScowlLists.Small or ScowlLists.Medium => new(ScowlLists.PathOf(argument), "en"),
        [_, _, '=', .. var path] => new(path, Language: argument[..2]),
        _ => new(argument, "en"),
    };

    /// <summary>The list as the product reads it.</summary>
    public WordList Read()
    {
        var list = new WordList(Alphabet.Of(Language));
        list.Add(Path);
        return list;
    }

    /// <summary>The number of different answers on a page. Throws if the page has a fault.</summary>
    public int CountDifferentAnswers(ToolRun run, int? repeatDistance) =>
        PageCheck.Answers(GridText.Format(run.Mask), run.Letters, Contains, repeatDistance).Distinct().Count();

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
        if (Path != BuiltIn)
            return File.ReadLines(Path);

        var resource = typeof(WordList).Assembly.GetManifestResourceStream($"{BuiltIn}-{Language}.txt");
        using var reader = new StreamReader(resource);
        return reader.ReadToEnd().Split('\n').Select(line => line.Split(';')[0]);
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
