namespace Islands.Puzzles.Lists;

/// <summary>Tells what kind of list a path holds, and opens it with the reader for that kind.</summary>
internal sealed class ListFiles(Alphabet alphabet, ListFormat format)
{
    /// <summary>Opens a file, a folder or a built-in list. Each sheet and each packed file is a source.</summary>
    public IReadOnlyList<ListSource> Open(string path)
    {
        // The format describes the user's own files, so a built-in list ignores it.
        if (BuiltInLists.AreNamedBy(path))
            return [BuiltInLists.Open(alphabet)];
        if (WordNetReader.IsFolder(path))
            return [new ListSource("WordNet", WordNetReader.Read(path, alphabet)) { Language = "en" }];
        if (!Directory.Exists(path))
            return Open(TextFile.ReadBytes(path, FileContent.MaxMegabytes), path);

        string thesaurus = MyThesFolder.Choose(path, alphabet.Language);
        var sources = Open(TextFile.ReadBytes(thesaurus, FileContent.MaxMegabytes), thesaurus);
        NameFile(sources, Path.GetFileName(thesaurus));
        return sources;
    }

    /// <summary>Opens the content of a file. Its path helps to tell its kind, and is named in messages.</summary>
    public IReadOnlyList<ListSource> Open(byte[] bytes, string path)
    {
        List<ListSource> allSources = [];
        foreach (var file in Archives.Unpacked(path, bytes))
        {
            var sources = WorkbookReader.Recognises(file.Bytes)
                ? WorkbookLists.Of(WorkbookReader.Read(file, alphabet.Language), file.Path, format)
                : [OpenText(file)];
            if (file.NameInArchive is { } name)
                NameFile(sources, name);
            allSources.AddRange(sources);
        }

        return allSources;
    }

    /// <summary>The user named only the folder or the archive, and must see which file was read.</summary>
    private static void NameFile(IEnumerable<ListSource> sources, string name)
    {
        foreach (var source in sources)
            source.Kind = $"{source.Kind} in {name}";
    }

    private static HunspellAffixes AffixesOf(FileContent file) =>
        new(file.ReadCompanion(HunspellReader.AffixExtension));

    private ListSource OpenText(FileContent file)
    {
        var affixes = HunspellReader.HasExtension(file.Path) ? AffixesOf(file) : null;
        string? declared = affixes is null ? MyThesReader.DeclaredEncoding(file.Bytes) : affixes.DeclaredEncoding;
        var decoded = DecodedText.Of(file.Bytes, file.Path, format.Encoding, alphabet.Language, declared);

        var source = OpenDecoded(decoded.Text, file, affixes);
        source.Encoding = decoded.EncodingName;
        return source;
    }

    /// <summary>Tries the specific forms first, since nearly any text can be read as separated fields.</summary>
    private ListSource OpenDecoded(string text, FileContent file, HunspellAffixes? affixes)
    {
        string path = file.Path;
        if (MyThesReader.Recognises(text))
        {
            string name = file.NameInArchive ?? path;
            var entries = MyThesReader.Read(text, alphabet, ThesaurusTags.For(MyThesFolder.CodeOf(name)));
            return new ListSource("MyThes thesaurus", entries) { Language = MyThesFolder.LanguageOf(name)?.Code };
        }

        if (HunspellReader.Recognises(text, path))
        {
            var stems = HunspellReader.Read(text, affixes ?? AffixesOf(file));
            return new ListSource("Hunspell stems", stems) { MarkedByCapitals = Doubts.Name | Doubts.Abbreviation };
        }

        if (LanguageModelTable.Recognises(text))
            return TableReader.Read(LanguageModelTable.Of(text), path, LanguageModelTable.Format);
        if (IpuzFile.Recognises(text, path))
            return new ListSource("ipuz puzzle", new IpuzFile(text, path).Entries());

        var table = JsonTable.Recognises(text, path) ? JsonTable.Of(text, path) : SeparatedTable.Of(text, path, format);
        return TableReader.Read(table, path, format);
    }
}
