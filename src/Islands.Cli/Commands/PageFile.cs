using Islands.Puzzles;
using Islands.Rendering;

namespace Islands.Cli.Commands;

/// <summary>A layout or a mask with any letters that it pins, or the mask of a puzzle.</summary>
internal sealed record PageFile(string Path, Grid Grid, Dictionary<Position, string> Letters, Puzzle? Puzzle = null)
{
    public static PageFile Read(string path, bool isMask, bool hasWords, System.Text.Encoding? encoding, Action<string> note)
    {
        if (isMask && OutputFiles.ExtensionOf(path) == ".ipuz" && IpuzReader.Read(path, encoding, language: null) is var puzzle)
            return new PageFile(path, puzzle.Mask, [], puzzle);
        var (grid, letters) = hasWords
            ? GridText.ReadLettered(path, isMask, note)
            : (isMask ? GridText.ReadMask(path, note) : GridText.ReadLayout(path, note), []);
        return new PageFile(path, grid, letters);
    }

    /// <summary>The layout of a mask that may change: its cut-outs, and the cells of its pinned letters.</summary>
    public Grid Shape()
    {
        var shape = Grid.Shape();
        foreach (var at in Letters.Keys)
            shape[at] = Cell.Letter;
        return shape;
    }

    /// <summary>The puzzle with its letters as the lists spell them, since other programs may keep small ones.</summary>
    public Puzzle? Respelled(Alphabet alphabet)
    {
        string Spelled(string cells) => string.Concat(cells.Select(letter =>
            letter == ' ' ? letter
            : alphabet.Spell($"{letter}") is [var own] ? own
            : throw new InputException(
                $"{Path}: the page has {InputException.Quote($"{letter}")}, which the language has no cell for")));
        return Puzzle is null ? null : Puzzle with
        {
            Entries = [.. Puzzle.Entries.Select(entry => entry with { Answer = Spelled(entry.Answer) })],
            Solution = Puzzle.Solution is { } word ? new(Spelled(word.Text)) { Cells = word.Cells } : null,
        };
    }
}
