using System.Net;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Islands.Rendering;

/// <summary>Reads an arrowword from ipuz. The arrows follow from each clue's location and cells.</summary>
public static partial class IpuzReader
{
    private const int MostMegabytes = 64, MostClues = 2 * Grid.LongestSide * Grid.LongestSide;

    public static Puzzle Read(string path) => Parse(TextFile.Read(path, MostMegabytes), path);

    internal static Puzzle Parse(string text, string name)
    {
        var file = JsonField.Parse(text, name);
        var size = Required(file, "dimensions");
        var mask = new Grid(
            Required(size, "width").Whole(1, Grid.LongestSide),
            Required(size, "height").Whole(1, Grid.LongestSide),
            Cell.CutOut);
        char[] letters = ReadSolution(Required(file, "solution"), file["block"]?.Text() ?? "#", mask);
        var clues = Required(file, "clues").Members().SelectMany(list => list.Field.Items(0, MostClues)).ToList();

        // Other programs count from 1. Then no word has a cell in row or column 0, and some word lies off the letters unless
        // shifted.
        var placed = clues.ConvertAll(clue =>
            (
                Clue: clue,
                At: Place(Required(clue, "location")),
                Cells: Array.ConvertAll(Required(clue, "cells").Items(2, Grid.LongestSide), Place)));
        bool Fits(Position origin) =>
            placed.TrueForAll(clue =>
                !mask[clue.At - origin].IsLetter && Array.TrueForAll(clue.Cells, at => mask[at - origin].IsLetter));
        var origin = !Fits(default) && Fits(new(1, 1)) ? new Position(1, 1) : default;

        var entries = placed.ConvertAll(clue =>
            EntryOf(clue.Clue, clue.At - origin, Array.ConvertAll(clue.Cells, at => at - origin), mask, letters));
        return Scorer.Score(mask, Rules.Unlimited).Flaws.Where(flaw => flaw.IsViolation).ToList() is [var violation, ..]
            ? throw new InputException($"{name}, {violation}; is a clue missing?")
            : new Puzzle(mask, entries);
    }

    private static JsonField Required(JsonField parent, string key) =>
        (parent.Kind == JsonValueKind.Object ? parent[key] : null)
        ?? throw parent.Error($"has no \"{key}\", which an arrowword needs");

    private static Position Place(JsonField pair) =>
        new(pair.Items(2, 2)[1].Whole(0, Grid.LongestSide), pair.Items(2, 2)[0].Whole(0, Grid.LongestSide));

    private static char[] ReadSolution(JsonField solution, string block, Grid mask)
    {
        char[] letters = new char[mask.Bounds.Size];
        foreach (var (row, cells) in solution.Items(mask.Height, mask.Height).Index())
        {
            foreach (var (column, cell) in cells.Items(mask.Width, mask.Width).Index())
            {
                var value = cell.Kind == JsonValueKind.Object ? cell["value"] : cell;
                if (value is null or { Kind: JsonValueKind.Null } || value.Text() == block)
                    continue;
                mask[new(row, column)] = Cell.Letter;
                letters[mask.IndexOf(new(row, column))] = value.Text() is [var letter]
                    ? letter
                    : throw value.Error("must be one letter");
            }
        }

        return letters;
    }

    /// <summary>Also puts the clue's arrow into the mask.</summary>
    private static Entry EntryOf(JsonField clue, Position at, Position[] cells, Grid mask, char[] letters)
    {
        var arrow = Arrow.All.FirstOrDefault(arrow => at + arrow.Offset == cells[0] && cells[0] + arrow.Direction == cells[1]);
        if (arrow is null
            || !mask.Bounds.Contains(at)
            || mask[at].IsLetter
            || mask[at].IsDouble
            || mask[at].Arrows.Contains(arrow))
        {
            throw clue.Error(
                "has a \"location\" that is not a block beside its first cell, or that has no room for another clue");
        }

        var word = new Word(at, arrow, mask.LettersFrom(cells[0], arrow.Direction));
        if (!cells.SequenceEqual(Enumerable.Range(0, word.Length).Select(i => word[i])))
            throw clue.Error("has \"cells\" that are not one whole word of the solution");

        mask[at] = new Cell((byte)((mask[at].IsClue ? mask[at].Code : 0) | arrow.Bit));
        string answer = new(Array.ConvertAll(cells, cell => letters[mask.IndexOf(cell)]));
        if (clue["answer"] is { } stated && !stated.Text().Equals(answer, StringComparison.OrdinalIgnoreCase))
            throw stated.Error($"differs from the solution, which has {InputException.Quote(answer)} there");
        return new Entry(
            word,
            answer,
            WebUtility
                .HtmlDecode(
                    Markup()
                        .Replace(clue["clue"]?.Text() ?? "", tag =>
                            tag.Value.StartsWith("<br", StringComparison.OrdinalIgnoreCase) ? " " : ""))
                .Trim());
    }

    /// <summary>Only the formatting tags are dropped, so that a bare &lt; typed by an editor stays.</summary>
    [GeneratedRegex(@"</?(?:b|i|u|s|em|strong|big|small|sub|sup|br) ?/?>", RegexOptions.IgnoreCase)]
    private static partial Regex Markup();
}
