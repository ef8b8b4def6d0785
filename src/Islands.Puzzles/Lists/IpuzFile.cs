using System.Text.RegularExpressions;
using Islands.Masks.Files;
using Islands.Puzzles.Ipuz;
using Islands.Puzzles.Pages;

namespace Islands.Puzzles.Lists;

/// <summary>What any crossword in ipuz holds, be it an arrowword or not: letters, and clues with their cells.</summary>
internal sealed partial class IpuzFile
{
    /// <summary>The most clues in one list: two for each cell of the largest page.</summary>
    private const int MaxClues = 2 * Grid.LongestSide * Grid.LongestSide;

    /// <summary>How many characters at the start of a file are searched for signs of ipuz.</summary>
    private const int RecognisedLength = 2000;

    public IpuzFile(string text, string name)
    {
        Root = JsonField.Parse(WithoutCallWrapper(text), name);
        Cells = new IpuzGrid(Root);
        Clues = new ClueLocator(Cells).Locate(ReadClues());
        foreach (var clue in Clues)
            FillInAnswer(clue);
    }

    public JsonField Root { get; }

    public IpuzGrid Cells { get; }

    public List<IpuzClue> Clues { get; }

    public static bool Recognises(string text, string name) =>
        name.EndsWith(".ipuz", StringComparison.OrdinalIgnoreCase)
        || IpuzStart().IsMatch(text.AsSpan(0, Math.Min(text.Length, RecognisedLength)));

    /// <summary>The puzzle's answers and clues as the entries of a word list.</summary>
    public IEnumerable<ListedWord> Entries()
    {
        var continuations = Clues.SelectMany(clue => clue.Continuation.Zip(clue.Continuation.Skip(1))).ToHashSet();
        return Clues.Select(clue => EntryOf(clue, continuations.Contains((clue.Cells[0], clue.Cells[1]))));
    }

    /// <summary>Removes "ipuz(…)" around the JSON. Lines before it stay, to keep line numbers right.</summary>
    private static string WithoutCallWrapper(string text)
    {
        var call = CallWrapper().Match(text);
        return call.Success ? call.Groups["space"].Value + call.Groups["json"].Value : text;
    }

    [GeneratedRegex(@"\A(?<space>\s*)\w+\s*\((?<json>.*)\)\s*;?\s*\z", RegexOptions.Singleline)]
    private static partial Regex CallWrapper();

    /// <summary>"ipuz(", or an object that names ipuz.org, perhaps with escaped slashes.</summary>
    [GeneratedRegex(@"\A\s*(ipuz\s*\(|\{.*""https?:\\?/\\?/ipuz\.org)", RegexOptions.Singleline)]
    private static partial Regex IpuzStart();

    private List<IpuzClue> ReadClues()
    {
        List<IpuzClue> clues = [];
        foreach (var (listKey, list) in IpuzGrid.Required(Root, "clues").Members())
            clues.AddRange(list.Items(0, MaxClues).Select(clue => new IpuzClue(clue, listKey)));
        return clues;
    }

    /// <summary>Takes the letters that "solution" lacks from the answer that a clue states.</summary>
    private void FillInAnswer(IpuzClue clue)
    {
        Position[] cells = [.. clue.Cells, .. clue.Continuation];
        if (clue.StatedAnswer is null || !Cells.LettersAt(cells).Contains(IpuzGrid.Unknown))
            return;

        string? letters = StatedAnswers.InCells(clue.StatedAnswer, cells.Length)
            ?? StatedAnswers.InCells(clue.StatedAnswer, clue.Cells.Length);
        foreach (var (at, letter) in cells.Zip(letters ?? ""))
            Cells.FillIn(at, letter);
    }

    private ListedWord EntryOf(IpuzClue clue, bool continuesAnother)
    {
        Position[] cells = [.. clue.Cells, .. clue.Continuation];
        string answer = Cells.LettersAt(cells);
        string shown = answer.Replace(IpuzGrid.Unknown, '?');
        if (continuesAnother)
            return ListedWord.Rejected(line: 0, shown, "is only a part of another clue's answer");
        if (clue.IsIncomplete)
            return ListedWord.Rejected(line: 0, shown, "is continued in a word that the puzzle does not have");
        if (cells.Any(Cells.Rebuses.ContainsKey))
            return ListedWord.Rejected(line: 0, shown, "has several letters in one cell");
        if (answer.Contains(IpuzGrid.Unknown))
            return ListedWord.Rejected(line: 0, shown, "has letters that the file does not give");
        return new ListedWord(Line: 0, Enumerations.Phrase(answer, clue.Enumeration), Score: null, [clue.Text]);
    }
}
