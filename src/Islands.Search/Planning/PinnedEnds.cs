using Islands.Puzzles.Pages;

namespace Islands.Search.Planning;

/// <summary>
/// Makes whole words of a layout's pinned letters, by pinning a clue cell at each end that is free. A layout cannot pin
/// a clue cell without its arrow, so each attempt draws its own. They hold only while a mask is shaped.
/// </summary>
internal sealed class PinnedEnds
{
    private readonly SearchJob job;
    private readonly Rng rng;
    private readonly Grid layout;
    private readonly Cell[] singleClueCells;

    private PinnedEnds(SearchJob job)
    {
        this.job = job;
        rng = new Rng(job.Seed);
        layout = job.Layout.Clone();
        singleClueCells = [.. job.Rules.ClueCells.Where(cell => !cell.IsDouble)];
    }

    /// <summary>The job's layout with those clue cells.</summary>
    public static Grid Close(SearchJob job)
    {
        var ends = new PinnedEnds(job);
        foreach (var word in job.Words.Pins.Words)
            ends.CloseStart(word);
        foreach (var word in job.Words.Pins.Words)
            ends.CloseEnd(word);
        return ends.layout;
    }

    private static Position StepOf(PinnedWord word) => word.IsAcross ? Position.Across : Position.Down;

    private void CloseStart(PinnedWord word) =>
        PinClueCell(
            word.Start - StepOf(word),
            isPreferred: arrow => arrow.IsStraight && arrow.IsAcross == word.IsAcross);

    private void CloseEnd(PinnedWord word)
    {
        // Along the top or left edge, only a word that starts in its last letter can tie it to the rest of the page.
        var sideways = word.IsAcross ? Position.Down : Position.Across;
        bool isOnEdge = layout[word.Start - sideways] == Cell.CutOut;
        bool IsPreferred(Arrow arrow) => isOnEdge ? arrow.Offset == StepOf(word) * -1 : arrow.IsStraight;
        PinClueCell(word.Start + StepOf(word) * word.Answer.Length, IsPreferred);
    }

    /// <summary>Pins the first kind of clue cell that leaves the layout possible. A draft's own cell decides.</summary>
    private void PinClueCell(Position at, Func<Arrow, bool> isPreferred)
    {
        rng.Shuffle(singleClueCells.AsSpan());
        if (layout[at] != Cell.Free)
            return;

        Cell[] choices = job.Draft is { } draft
            ? [draft[at]]
            : [.. singleClueCells.OrderByDescending(cell => isPreferred(cell.Arrows[0]))];
        foreach (var cell in choices.Where(cell => cell.IsClue))
        {
            layout[at] = cell;
            if (!LayoutCheck.Obstacles(layout, job.Rules).Any())
                return;
            layout[at] = Cell.Free;
        }
    }
}
