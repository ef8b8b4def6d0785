using System.Text;
using Islands.Puzzles.Ipuz;
using Islands.Puzzles.Languages;
using Islands.Puzzles.Lists;
using Islands.Rendering.Ipuz;

namespace Islands.Rendering;

/// <summary>
/// Reads an arrowword from ipuz. The arrows follow from each clue's location and from where its answer starts.
/// </summary>
public static class IpuzReader
{
    /// <summary>A larger file is refused before it is read into memory.</summary>
    private const int MaxFileMegabytes = 256;

    /// <summary>Reads a puzzle, and detects the file's encoding.</summary>
    /// <param name="path">An .ipuz file.</param>
    /// <exception cref="InputException">The file cannot be read, or does not hold a valid arrowword.</exception>
    public static Puzzle Read(string path) => Read(path, encoding: null);

    /// <summary>Reads a puzzle from a file that may have been saved in an older encoding.</summary>
    /// <param name="path">An .ipuz file.</param>
    /// <param name="encoding">The file's encoding if it is not Unicode, or null to detect it.</param>
    /// <exception cref="InputException">The file cannot be read, or does not hold a valid arrowword.</exception>
    public static Puzzle Read(string path, Encoding? encoding)
    {
        byte[] bytes = TextFile.ReadBytes(path, MaxFileMegabytes);
        string text = DecodedText.Of(bytes, path, encoding, language: null).Text;
        return Parse(text, path);
    }

    /// <summary>The <paramref name="name"/> stands for the file in error messages.</summary>
    internal static Puzzle Parse(string text, string name)
    {
        var file = new IpuzFile(text, name);
        if (file.Cells.Rebuses.Values.FirstOrDefault() is { } rebus)
            throw rebus.Error("must be one letter");

        // The mask starts as letters and cut-outs. Each clue then adds its arrow.
        var mask = file.Cells.Letters.Clone();
        List<Entry> entries = [];
        foreach (var clue in file.Clues)
        {
            // A run that the mask leaves without a clue is listed with neither a text nor a location.
            if (clue.Location is null && clue.Text.Length == 0)
                continue;

            var word = WordOf(clue, mask);
            AddArrow(mask, word);
            entries.Add(new Entry(word, AnswerOf(clue, file.Cells), clue.Text) { Enumeration = clue.Enumeration });
        }

        CheckMask(mask, name);
        var puzzle = new Puzzle(mask, entries) { Given = file.Cells.Given, Source = file };
        return EditorFields.Read(PuzzleDetails.Read(puzzle, file), file.Root);
    }

    /// <summary>Finds a clue's word, and checks that the mask has a place for it.</summary>
    private static Word WordOf(IpuzClue clue, Grid mask)
    {
        if (clue.Location is not { } clueCell)
            throw clue.Field.Error("has no \"location\", which an arrowword needs");
        if (clue.Arrow is not { } arrow || !HasRoomForArrow(mask, clueCell, arrow))
        {
            throw clue.Field.Error(
                "has a \"location\" that is not a block beside its first cell, or that has no room for another clue");
        }

        int length = mask.LettersFrom(clue.Cells[0], arrow.Direction);
        var word = new Word(clueCell, arrow, length);
        var wordCells = Enumerable.Range(0, length).Select(i => word[i]);
        if (!clue.Cells.SequenceEqual(wordCells))
            throw clue.Field.Error("has \"cells\" that are not one whole word of the solution");

        return word;
    }

    private static bool HasRoomForArrow(Grid mask, Position at, Arrow arrow)
    {
        if (!mask.Bounds.Contains(at))
            return false;

        var cell = mask[at];
        return !cell.IsLetter && !cell.IsDouble && !cell.Arrows.Contains(arrow);
    }

    private static void AddArrow(Grid mask, Word word)
    {
        var cell = mask[word.Clue];
        int arrowBits = cell.IsClue ? cell.Code : 0;
        mask[word.Clue] = new Cell((byte)(arrowBits | word.Arrow.Bit));
    }

    /// <summary>The letters in a clue's cells. If the clue also states an "answer", the two must agree.</summary>
    private static string AnswerOf(IpuzClue clue, IpuzGrid cells)
    {
        string answer = cells.LettersAt(clue.Cells);
        if (clue.StatedAnswer is not { } stated)
        {
            return answer.Contains(IpuzGrid.Unknown)
                ? throw clue.Field.Error("has no \"answer\", and the file has no \"solution\" for its cells")
                : answer;
        }

        if (answer.Contains(IpuzGrid.Unknown))
            throw clue.Field["answer"]!.Error($"does not fit the {answer.Length} cells of its word");
        bool agrees = StatedAnswers.Agree(stated, answer)
            || StatedAnswers.Agree(stated, answer + cells.LettersAt(clue.Continuation));
        if (!agrees)
        {
            string printed = InputException.Quote(Scripts.Printed(answer));
            throw clue.Field["answer"]!.Error($"differs from the solution, which has {printed} there");
        }

        return answer;
    }

    private static void CheckMask(Grid mask, string name)
    {
        foreach (var flaw in Scorer.Score(mask, Rules.Unlimited).Flaws)
        {
            if (flaw.IsViolation)
                throw new InputException($"{name}, {flaw}; is a clue missing?");
        }
    }
}
