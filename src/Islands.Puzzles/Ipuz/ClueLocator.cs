using System.Text.Json;
using Islands.Masks.Files;

namespace Islands.Puzzles.Ipuz;

/// <summary>
/// Finds the cells of each clue of an ipuz file. Programs tell them in different ways: by listing them, by the number
/// of the first, or only by the clue's location and its answer.
/// </summary>
internal sealed class ClueLocator(IpuzGrid grid)
{
    /// <summary>
    /// The clues with their cells, all counted from 0. Some programs count from 1. That shows in a word that lies off
    /// the letters, or away from its clue, until all positions are shifted.
    /// </summary>
    public List<IpuzClue> Locate(List<IpuzClue> clues)
    {
        clues = clues.FindAll(clue => !IsStrayPlaceholder(clue));
        var located = clues.ConvertAll(WithCells);
        if (!located.TrueForAll(Fits))
        {
            var shifted = clues.ConvertAll(clue => WithCells(ShiftedUpAndLeft(clue)));
            if (shifted.TrueForAll(Fits))
                located = shifted;
        }

        if (located.Find(clue => clue.Cells.Length == 0) is { } lost)
        {
            throw lost.Field.Error(
                RunsFor(lost).Count > 1
                    ? "could belong to several words; add its \"answer\" or its \"cells\""
                    : "has neither \"cells\" nor a \"number\" at which a word starts in \"puzzle\", "
                        + "nor a \"location\" beside a word that fits its \"answer\"");
        }

        return located.ConvertAll(WithContinuation);
    }

    private static IpuzClue ShiftedUpAndLeft(IpuzClue clue)
    {
        var offset = new Position(1, 1);
        return clue with { Location = clue.Location - offset, Cells = Array.ConvertAll(clue.Cells, at => at - offset) };
    }

    private static Position[] DirectionsOf(IpuzClue clue) =>
        clue.ListDirection is { } direction ? [direction] : [Position.Across, Position.Down];

    private static bool IsWord(Position[] run) => run.Length >= 2;

    /// <summary>Whether a clue's cells are letters, and an arrow leads there from any location it has.</summary>
    private bool Fits(IpuzClue clue)
    {
        if (clue.Cells.Length == 0 || !Array.TrueForAll(clue.Cells, at => grid.Letters[at].IsLetter))
            return false;
        return clue.Location is not { } location || (!grid.Letters[location].IsLetter && clue.Arrow is not null);
    }

    /// <summary>A clue that says nothing and has no word is no loss.</summary>
    private bool IsStrayPlaceholder(IpuzClue clue) =>
        clue is { Text: "", Location: null, StatedAnswer: null, Cells: [] } && RunsFor(clue).Count != 1;

    private IpuzClue WithCells(IpuzClue clue) =>
        clue.Cells.Length == 0 && RunsFor(clue) is [var only] ? clue with { Cells = only } : clue;

    /// <summary>The runs that agree with what a clue says of its word.</summary>
    private List<Position[]> RunsFor(IpuzClue clue)
    {
        var runs = RunsBesideLocation(clue);
        if (grid.CellLabelled(clue.Number) is not { } numbered)
            return runs.FindAll(run => FitsAnswer(clue, run));

        runs = runs.FindAll(run => grid.Labels.GetValueOrDefault(run[0]) == clue.Number);
        if (runs.Count == 0)
        {
            // In an arrowword, a bar only parts the words of a phrase.
            bool endsAtBar = clue.Location is null;
            runs = [.. DirectionsOf(clue).Select(step => RunFrom(numbered, step, endsAtBar)).Where(IsWord)];
        }

        return runs.Count > 1 ? runs.FindAll(run => FitsAnswer(clue, run)) : runs;
    }

    private List<Position[]> RunsBesideLocation(IpuzClue clue)
    {
        if (clue.Location is not { } location)
            return [];

        var directions = DirectionsOf(clue);
        var runs = Arrow.All
            .Where(arrow => directions.Contains(arrow.Direction))
            .Where(arrow => !grid.Letters[location + arrow.Offset - arrow.Direction].IsLetter)
            .Select(arrow => RunFrom(location + arrow.Offset, arrow.Direction, endsAtBar: false));
        return [.. runs.Where(IsWord)];
    }

    private Position[] RunFrom(Position start, Position direction, bool endsAtBar)
    {
        List<Position> cells = [];
        for (var at = start; grid.Letters[at].IsLetter; at += direction)
        {
            cells.Add(at);
            if (endsAtBar && grid.HasBarAfter(at, direction))
                break;
        }

        return [.. cells];
    }

    private bool FitsAnswer(IpuzClue clue, Position[] run)
    {
        if (clue.StatedAnswer is not { } stated)
            return true;

        string letters = grid.LettersAt(run);
        return letters.Contains(IpuzGrid.Unknown)
            ? StatedAnswers.InCells(stated, run.Length) is not null
            : StatedAnswers.Agree(stated, letters);
    }

    private IpuzClue WithContinuation(IpuzClue clue)
    {
        if (clue.Field.Kind != JsonValueKind.Object || clue.Field["continued"] is not { } continued)
            return clue;

        JsonField[] parts = continued.Kind == JsonValueKind.Array ? continued.Items(0, Grid.LongestSide) : [continued];
        var runs = parts.Where(part => part.Kind == JsonValueKind.Object).Select(RunNamedBy).ToList();
        return clue with
        {
            Continuation = [.. runs.SelectMany(run => run)],
            IsIncomplete = runs.Exists(run => run.Length == 0),
        };
    }

    /// <summary>The run that an object names by "direction" and "number", or no cells if there is none.</summary>
    private Position[] RunNamedBy(JsonField part)
    {
        if (IpuzClue.DirectionOf(part["direction"]?.Text() ?? "") is not { } direction)
            return [];

        string? number = IpuzGrid.LabelOf(part["number"]);
        return grid.CellLabelled(number) is { } start ? RunFrom(start, direction, endsAtBar: true) : [];
    }
}
