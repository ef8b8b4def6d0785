using System.Xml.Linq;
using Islands.Puzzles.Languages;
using static Islands.Rendering.Compiler.Xml;

namespace Islands.Rendering.Compiler;

/// <summary>
/// A puzzle as a rectangular-puzzle element. Each clue stands twice: in its cell, and in a list for the programs that
/// read only those.
/// </summary>
internal sealed class PuzzleXml
{
    private readonly Puzzle puzzle;
    private readonly Style style;
    private readonly RunNumbers numbers;

    /// <summary>The entries across and then down, by their numbers. A word's id is its place here, from 1.</summary>
    private readonly List<NumberedEntry> entries;

    public PuzzleXml(Puzzle puzzle, Style style)
    {
        this.puzzle = puzzle;
        this.style = style;
        numbers = new RunNumbers(puzzle.Mask);
        var ordered = puzzle.Entries
            .OrderByDescending(entry => entry.Word.Arrow.IsAcross)
            .ThenBy(entry => numbers[entry.Word.Start]);
        entries = [.. ordered.Select((entry, index) => new NumberedEntry(entry, Id: index + 1))];
    }

    public XElement ToElement() => Element(
        "rectangular-puzzle",
        Attribute("alphabet", Alphabet()),
        Element(
            "metadata",
            Element("title", Text(style.Title ?? puzzle.Title ?? "")),
            Element("creator", Text(puzzle.Author ?? "")),
            Element("copyright", Text(puzzle.Copyright ?? ""))),
        Element(
            "crossword",
            new GridXml(puzzle, style, numbers, entries).ToElement(),
            entries.Select(WordOf),
            SolutionWord(),
            ClueList("Across", isAcross: true),
            ClueList("Down", isAcross: false)));

    private static XElement WordOf(NumberedEntry numbered)
    {
        var word = numbered.Entry.Word;
        return Element("word", Attribute("id", numbered.Id), Place(word.Start, word[word.Length - 1]));
    }

    /// <summary>The letters that a player accepts. With only the page's own, it would give hints.</summary>
    private string Alphabet()
    {
        string cells = Scripts.Printed(string.Concat(puzzle.Entries.Select(entry => entry.Answer))).ToUpperInvariant();
        string ofLanguage = Language.Named(puzzle.Language ?? "")?.Letters ?? "";
        string latin = cells.Any(char.IsAsciiLetter) ? "ABCDEFGHIJKLMNOPQRSTUVWXYZ" : "";
        return Text(string.Concat((latin + Scripts.Printed(ofLanguage) + cells).Distinct().Order()));
    }

    private XElement? SolutionWord()
    {
        if (puzzle.Solution is not { Cells.Count: > 0 } solution)
            return null;

        var cells = solution.Cells.Select(at => Element("cells", Place(at)));
        return Element("word", Attribute("id", entries.Count + 1), Attribute("keyword", true), cells);
    }

    private XElement? ClueList(string title, bool isAcross)
    {
        var listed = entries.FindAll(numbered => numbered.Entry.Word.Arrow.IsAcross == isAcross);
        return listed.Count == 0
            ? null
            : Element("clues", Attribute("ordering", "normal"), Element("title", title), listed.Select(ListedClue));
    }

    private XElement ListedClue(NumberedEntry numbered)
    {
        var (entry, id) = numbered;
        return Element(
            "clue",
            Attribute("word", id),
            Attribute("number", numbers[entry.Word.Start]),
            Attribute("format", entry.Enumeration is null ? null : Text(entry.Enumeration)),
            Text(entry.Clue));
    }
}

/// <summary>An entry with the id by which its clue refers to its word.</summary>
internal sealed record NumberedEntry(Entry Entry, int Id);
