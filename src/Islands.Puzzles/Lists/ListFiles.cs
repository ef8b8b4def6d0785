using Islands.Puzzles.Languages;

namespace Islands.Puzzles.Lists;

/// <summary>Tells what kind of list a path holds, and opens it with the reader for that kind.</summary>
internal sealed class ListFiles(Alphabet alphabet, ListFormat format)
{
    private const int MostMegabytes = 256;

    /// <summary>One source, or one for each sheet of a workbook.</summary>
    public IReadOnlyList<ListSource> Open(string path)
    {
        if (WordNetReader.IsFolder(path))
            return [new ListSource("WordNet", WordNetReader.Read(path, alphabet)) { Language = "en" }];
        if (Directory.Exists(path))
        {
            path = MyThesReader.Find(path)
                ?? throw new InputException(
                    $"{path}: this folder holds neither WordNet's data.noun nor just one MyThes th_*.dat; name a file");
        }

        return Open(TextFile.ReadBytes(path, MostMegabytes), path);
    }

    public IReadOnlyList<ListSource> Open(byte[] bytes, string path)
    {
        if (WorkbookReader.Recognises(bytes))
            return WorkbookReader.Read(bytes, path, MostMegabytes).ConvertAll(sheet => Read(sheet, $"{path}, {sheet.Kind}"));
        var hunspell = new Lazy<HunspellReader>(() => new(path, MostMegabytes));
        string? declared = path.EndsWith(".dic", StringComparison.OrdinalIgnoreCase)
            ? hunspell.Value.Encoding
            : MyThesReader.EncodingOf(bytes);
        var (text, encoding) = DecodedText.Of(bytes, path, format.Encoding, alphabet.Language, declared);
        if (format.MayBeOneLine && !text.Trim().Contains('\n') && text.Split(", ") is [_, _, ..] entries
            && entries.All(entry => alphabet.Spell(entry) is not null && Fields.Words(entry) <= 2))
        {
            text = string.Join('\n', entries);
        }

        var source =
            MyThesReader.Recognises(text) ? new ListSource("MyThes thesaurus", MyThesReader.Read(text, alphabet))
            {
                Language = Path.GetFileName(path).Split('_') is ["th", var code, ..]
                    ? Languages.Language.Named(code)?.Code
                    : null,
            }
            : HunspellReader.Recognises(text, path)
                ? new ListSource("Hunspell stems", hunspell.Value.Read(text)) { IsInSmallLetters = true }
            : LanguageModelTable.Recognises(text) ? TableReader.Read(LanguageModelTable.Of(text), path, [Role.Score, Role.Answer])
            : IpuzFile.Recognises(text, path) ? new ListSource("ipuz puzzle", new IpuzFile(text, path).Listed())
            : Read(JsonTable.Recognises(text, path)
                ? JsonTable.Of(text, path)
                : SeparatedTable.Of(text, path, format.Columns), path);
        return [source with { Encoding = encoding }];
    }

    private ListSource Read(Table table, string name) => TableReader.Read(table, name, format.Columns);
}
