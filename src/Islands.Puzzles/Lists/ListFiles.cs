namespace Islands.Puzzles.Lists;

/// <summary>Tells what kind of list a path holds, and opens it with the reader for that kind.</summary>
internal sealed class ListFiles(Alphabet alphabet, ListFormat format)
{
    /// <summary>The largest file that is read, packed or unpacked. A file is held in memory as a whole.</summary>
    private const int MaxMegabytes = 256;

    /// <summary>The most words in an entry of a list on one line. Anything longer is probably a clue.</summary>
    private const int MaxOneLineEntryWords = 2;

    /// <summary>Opens a file, a folder or a built-in list as one source, or a workbook as one per sheet.</summary>
    public IReadOnlyList<ListSource> Open(string path)
    {
        // The format describes the user's own files, so a built-in list ignores it.
        if (BuiltInLists.AreNamedBy(path))
            return [BuiltInLists.Open(alphabet)];
        if (WordNetReader.IsFolder(path))
            return [new ListSource("WordNet", WordNetReader.Read(path, alphabet)) { Language = "en" }];
        if (Directory.Exists(path))
        {
            path = MyThesReader.FindIn(path) ?? throw new InputException(
                $"{path}: this folder holds neither WordNet's data.noun nor just one MyThes th_*.dat; name a file");
        }

        return Open(TextFile.ReadBytes(path, MaxMegabytes), path);
    }

    /// <summary>Opens the content of a file. Its path helps to tell its kind, and is named in messages.</summary>
    public IReadOnlyList<ListSource> Open(byte[] bytes, string path)
    {
        if (WorkbookReader.Recognises(bytes))
        {
            var sheets = WorkbookReader.Read(bytes, path, MaxMegabytes);
            return sheets.ConvertAll(sheet => TableReader.Read(sheet, $"{path}, {sheet.Kind}", format.Columns));
        }

        var hunspell = HunspellReader.HasExtension(path) ? new HunspellReader(path, MaxMegabytes) : null;
        string? declaredEncoding = hunspell is null ? MyThesReader.DeclaredEncoding(bytes) : hunspell.DeclaredEncoding;
        var decoded = DecodedText.Of(bytes, path, format.Encoding, alphabet.Language, declaredEncoding);
        string text = format.MayBeOneLine ? SplitIfOneLineList(decoded.Text) : decoded.Text;

        var source = OpenText(text, path, hunspell);
        source.Encoding = decoded.EncodingName;
        return [source];
    }

    /// <summary>Turns "holly, ivy, mince pie" into a line for each entry. Any other text stays as it is.</summary>
    private string SplitIfOneLineList(string text)
    {
        if (text.Trim().Contains('\n'))
            return text;
        string[] entries = text.Split(", ");
        bool areAllAnswers =
            entries.All(entry => alphabet.Spell(entry) is not null && Fields.WordCount(entry) <= MaxOneLineEntryWords);
        return areAllAnswers ? string.Join('\n', entries) : text;
    }

    /// <summary>Tries the specific forms first, since nearly any text can be read as separated fields.</summary>
    private ListSource OpenText(string text, string path, HunspellReader? hunspell)
    {
        if (MyThesReader.Recognises(text))
        {
            var entries = MyThesReader.Read(text, alphabet);
            return new ListSource("MyThes thesaurus", entries) { Language = MyThesReader.LanguageOf(path) };
        }

        if (HunspellReader.Recognises(text, path))
        {
            hunspell ??= new HunspellReader(path, MaxMegabytes);
            return new ListSource("Hunspell stems", hunspell.Read(text)) { IsInSmallLetters = true };
        }

        if (LanguageModelTable.Recognises(text))
            return TableReader.Read(LanguageModelTable.Of(text), path, LanguageModelTable.Columns);
        if (IpuzFile.Recognises(text, path))
            return new ListSource("ipuz puzzle", new IpuzFile(text, path).Entries());

        var table = JsonTable.Recognises(text, path)
            ? JsonTable.Of(text, path)
            : SeparatedTable.Of(text, path, format.Columns);
        return TableReader.Read(table, path, format.Columns);
    }
}
