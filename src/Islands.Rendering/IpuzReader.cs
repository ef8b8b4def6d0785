using System.Text.Json;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;
using Islands.Puzzles.Pages;

namespace Islands.Rendering;

/// <summary>Reads an arrowword from ipuz. The arrows follow from each clue's location and from where its answer starts.</summary>
public static class IpuzReader
{
    private const int MostMegabytes = 256;

    public static Puzzle Read(string path) => Read(path, null, null);

    internal static Puzzle Read(string path, System.Text.Encoding? encoding, Language? language) =>
        Parse(DecodedText.Of(TextFile.ReadBytes(path, MostMegabytes), path, encoding, language).Text, path);

    internal static Puzzle Parse(string text, string name)
    {
        var file = new IpuzFile(text, name);
        var mask = file.Letters.Clone();

        // A run that the mask leaves without a clue is listed with neither a text nor a location.
        var entries =
            file.Clues.FindAll(clue => clue is not { Location: null, Text: "" }).ConvertAll(clue => EntryOf(clue, file, mask));
        return Scorer.Score(mask, Rules.Unlimited).Flaws.Where(flaw => flaw.IsViolation).ToList() is [var violation, ..]
            ? throw new InputException($"{name}, {violation}; is a clue missing?")
            : new Puzzle(mask, entries)
            {
                Given = file.Given,
                Title = file.Root["title"] is { } title ? IpuzFile.Plain(title) : null,
                Solution = SolutionOf(file),
                Language = file.Root[IpuzWriter.LanguageKey] is { } code ? Language.Named(code.Text())?.Code : null,
            };
    }

    /// <summary>The cells decide its letters. The file's "answer" only says where its words part.</summary>
    private static SolutionWord? SolutionOf(IpuzFile file)
    {
        if (file.Marked.Count == 0)
            return null;
        string letters = string.Concat(file.Marked.Values.Select(file.LetterAt)), text = "";
        string stated = file.Root["answer"] is { Kind: JsonValueKind.String } answer ? answer.Text() : "";
        foreach (char letter in letters)
        {
            text += stated.StartsWith(Scripts.Printed(text) + " ", StringComparison.Ordinal) && text.Length > 0
                ? $" {letter}"
                : $"{letter}";
        }

        return new SolutionWord(text) { Cells = [.. file.Marked.Values] };
    }

    /// <summary>Also puts the clue's arrow into the mask.</summary>
    private static Entry EntryOf(IpuzFile.Clue clue, IpuzFile file, Grid mask)
    {
        var at = clue.Location ?? throw clue.Field.Error("has no \"location\", which an arrowword needs");
        if (clue.Arrow is not { } arrow || !mask.Bounds.Contains(at) || mask[at].IsLetter || mask[at].IsDouble
            || mask[at].Arrows.Contains(arrow))
        {
            throw clue.Field.Error(
                "has a \"location\" that is not a block beside its first cell, or that has no room for another clue");
        }

        var word = new Word(at, arrow, mask.LettersFrom(clue.Cells[0], arrow.Direction));
        if (!clue.Cells.SequenceEqual(Enumerable.Range(0, word.Length).Select(i => word[i])))
            throw clue.Field.Error("has \"cells\" that are not one whole word of the solution");

        mask[at] = new Cell((byte)((mask[at].IsClue ? mask[at].Code : 0) | arrow.Bit));
        string answer = file.AnswerOf(clue), printed = Scripts.Printed(answer);
        return clue.Field["answer"] is { } stated
            && !Scripts.Printed(IpuzFile.Plain(stated)).Equals(printed, StringComparison.OrdinalIgnoreCase)
            ? throw stated.Error($"differs from the solution, which has {InputException.Quote(printed)} there")
            : new Entry(word, answer, clue.Text);
    }
}
