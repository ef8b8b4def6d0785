namespace Islands.Search.Planning;

/// <summary>Makes whole words of a layout's pinned letters, by pinning a clue cell at each end that is free.</summary>
internal static class PinnedEnds
{
    /// <summary>
    /// A layout cannot pin a clue cell without its arrow, so each attempt draws its own. They hold only while a mask is shaped.
    /// </summary>
    public static Grid Close(PageRequest job)
    {
        var (words, rng) = (job.Words!.Brief.Pins.Words, new Rng(job.Seed));
        var layout = words.Count == 0 ? job.Layout : job.Layout.Clone();
        Cell[] singles = [.. job.Rules.ClueCells.Where(cell => !cell.IsDouble)];
        void Pin(Position at, Func<Arrow, bool> isBest)
        {
            rng.Shuffle(singles.AsSpan());
            var choices = job.Draft is { } draft
                ? [draft[at]]
                : singles.OrderByDescending(cell => isBest(cell.Arrows[0])).ToArray();
            foreach (var cell in choices.Where(cell => cell.IsClue).TakeWhile(_ => layout[at] == Cell.Free))
            {
                layout[at] = cell;
                if (LayoutCheck.Obstacles(layout, job.Rules).Any())
                    layout[at] = Cell.Free;
            }
        }

        foreach (var word in words)
            Pin(word.Ends.Before, arrow => arrow.IsStraight && arrow.Direction == word.Step);
        foreach (var word in words)
        {
            // Along the top or left edge, only a word that starts in its last letter can tie it to the rest of the page.
            bool isOnEdge = layout[word.Start - new Position(word.Step.Column, word.Step.Row)] == Cell.CutOut;
            Pin(word.Ends.After, arrow => isOnEdge ? arrow.Offset == word.Step * -1 : arrow.IsStraight);
        }

        return layout;
    }
}
