namespace Islands.Masks;

/// <summary>Finds what rules out every clean mask of a layout, as far as that shows without searching.</summary>
public sealed class LayoutCheck
{
    private readonly Grid layout;
    private readonly Rules rules;
    private readonly Arrow[] allowedArrows;

    /// <summary>The pinned clue cell of each word, for the pinned arrows that have been checked so far.</summary>
    private readonly Dictionary<WordStart, Position> pinnedClues = [];

    private LayoutCheck(Grid layout, Rules rules)
    {
        this.layout = layout;
        this.rules = rules;
        allowedArrows = [.. Arrow.All.Where(arrow => rules.ClueCells.Any(cell => (cell.Code & arrow.Bit) != 0))];
    }

    /// <summary>One sentence for each obstacle, starting with its place.</summary>
    public static IEnumerable<string> Obstacles(Grid layout, Rules rules)
    {
        var check = new LayoutCheck(layout, rules);
        var obstacles = check.CheckCells().Concat(check.CheckPinnedWordStarts()).Concat(check.CheckConnectivity());
        foreach (string obstacle in obstacles)
            yield return obstacle;
    }

    private IEnumerable<string> CheckCells()
    {
        foreach (var at in layout.Positions())
        {
            var cell = layout[at];
            if (cell.IsLetter && !CanBeCovered(at))
                yield return $"{at}: no word can cover this pinned letter";

            if (cell == Cell.Free && !CanBeClueCell(at) && !CanBeCovered(at))
            {
                yield return $"{at}: no word can cover this cell, and no word can start from it; "
                    + "cut it out or widen the page there";
            }

            foreach (var arrow in cell.Arrows.ToArray())
            {
                string? obstacle = ClaimWord(at, arrow);
                if (obstacle is not null)
                    yield return $"{at}: {obstacle}";
            }
        }
    }

    /// <summary>Records the word of a pinned arrow. Returns what is wrong with it, or null.</summary>
    private string? ClaimWord(Position clue, Arrow arrow)
    {
        var start = clue + arrow.Offset;
        if (!CanStartWord(clue, arrow))
            return WhyNoWord(start, arrow);

        var word = new WordStart(start, arrow.Direction);
        if (pinnedClues.TryGetValue(word, out var otherClue))
            return $"this pinned clue and the one at {otherClue} point at the same word";
        pinnedClues.Add(word, clue);

        if (layout.LettersFrom(start, arrow.Direction) > rules.LongestWord)
            return "the pinned letters make this clue's word longer than the rules allow";
        return null;
    }

    /// <summary>The cell before a word must not be a letter, so no other pinned clue may need one there.</summary>
    private IEnumerable<string> CheckPinnedWordStarts()
    {
        foreach (var (word, clue) in pinnedClues)
        {
            var before = word.FirstLetter - word.Direction;
            if (layout[before] == Cell.Free && PinnedClueThatNeeds(before) is { } other)
            {
                yield return $"{clue}: this pinned clue's word would start in the middle of, or right after, "
                    + $"the word of the clue at {other}";
            }
        }
    }

    private IEnumerable<string> CheckConnectivity()
    {
        foreach (var piece in Groups.CutOff(layout, MayBeLetter))
            yield return $"{piece[0]}: pinned clue cells cut this cell off from the rest of the page";
    }

    /// <summary>A pinned clue that needs this cell as one of its word's first two letters.</summary>
    private Position? PinnedClueThatNeeds(Position cell)
    {
        WordStart[] candidates =
        [
            new(cell, Position.Across),
            new(cell, Position.Down),
            new(cell - Position.Across, Position.Across),
            new(cell - Position.Down, Position.Down),
        ];
        foreach (var word in candidates)
        {
            if (pinnedClues.TryGetValue(word, out var clue))
                return clue;
        }

        return null;
    }

    private string WhyNoWord(Position start, Arrow arrow)
    {
        var before = start - arrow.Direction;
        if (layout[before].IsLetter)
            return $"the word of pinned arrow {arrow.Digit} would start right after the pinned letter at {before}";
        var blocked = Enumerable
            .Range(0, rules.ShortestWord)
            .Select(i => start + arrow.Direction * i)
            .First(at => !MayBeLetter(at));
        string obstacle = layout[blocked].IsClue ? $"the pinned clue at {blocked}" : "the edge of the page";
        return $"pinned arrow {arrow.Digit} has no room for a word of {rules.ShortestWord} letters before {obstacle}";
    }

    private bool MayBeLetter(Position at) => layout[at].IsLetter || layout[at] == Cell.Free;

    private bool CanBeClueCell(Position at) => Array.Exists(allowedArrows, arrow => CanStartWord(at, arrow));

    private bool CanStartWord(Position clue, Arrow arrow)
    {
        var start = clue + arrow.Offset;
        for (int i = 0; i < rules.ShortestWord; i++)
        {
            if (!MayBeLetter(start + arrow.Direction * i))
                return false;
        }

        return !layout[start - arrow.Direction].IsLetter;
    }

    /// <summary>Walks back from the cell in each direction, looking for a place for the clue of its word.</summary>
    private bool CanBeCovered(Position at)
    {
        int longestWord = rules.LongestWord ?? Grid.LongestSide;
        foreach (var arrow in Arrow.All)
        {
            for (int lettersBefore = 0; lettersBefore < longestWord; lettersBefore++)
            {
                var start = at - arrow.Direction * lettersBefore;
                if (!MayBeLetter(start))
                    break;
                var clue = start - arrow.Offset;
                if (MayHaveArrow(clue, arrow) && CanStartWord(clue, arrow))
                    return true;
            }
        }

        return false;
    }

    private bool MayHaveArrow(Position at, Arrow arrow) =>
        layout[at] == Cell.Free ? allowedArrows.Contains(arrow) : layout[at].Arrows.Contains(arrow);

    private readonly record struct WordStart(Position FirstLetter, Position Direction);
}
