namespace Islands.Masks;

/// <summary>Finds what rules out every clean mask of a layout, as far as that shows without searching.</summary>
public sealed class LayoutCheck
{
    private readonly Grid layout;
    private readonly Rules rules;
    private readonly Arrow[] allowed;

    private LayoutCheck(Grid layout, Rules rules)
    {
        (this.layout, this.rules) = (layout, rules);
        allowed = [.. Arrow.All.Where(arrow => rules.ClueCells.Any(cell => (cell.Code & arrow.Bit) != 0))];
    }

    /// <summary>One sentence for each obstacle, starting with its place.</summary>
    public static IEnumerable<string> Obstacles(Grid layout, Rules rules) => new LayoutCheck(layout, rules).Find();

    private IEnumerable<string> Find()
    {
        Dictionary<(Position Start, bool IsAcross), Position> claims = [];
        foreach (var at in layout.Positions())
        {
            if (layout[at].IsLetter && !CanBeCovered(at))
                yield return $"{at}: no word can cover this pinned letter";
            else if (layout[at] == Cell.Free && !Array.Exists(allowed, arrow => CanStartWord(at, arrow)) && !CanBeCovered(at))
                yield return $"{at}: no word can cover this cell, and no word can start from it; cut it out or widen the page there";

            foreach (var arrow in layout[at].IsClue ? layout[at].Arrows.ToArray() : [])
            {
                var start = at + arrow.Offset;
                if (!CanStartWord(at, arrow))
                    yield return $"{at}: {WhyNoWord(start, arrow)}";
                else if (!claims.TryAdd((start, arrow.IsAcross), at))
                    yield return $"{at}: this pinned clue and the one at {claims[(start, arrow.IsAcross)]} point at the same word";
                else if (layout.LettersFrom(start, arrow.Direction) > rules.LongestWord)
                    yield return $"{at}: the pinned letters make this clue's word longer than the rules allow";
            }
        }

        foreach (var ((start, isAcross), clue) in claims)
        {
            var before = start - (isAcross ? Position.Across : Position.Down);
            if (layout[before] == Cell.Free && PinnedClueThatNeeds(before, claims) is { } other)
                yield return $"{clue}: this pinned clue's word would start in the middle of, or right after, the word of the clue at {other}";
        }

        foreach (var piece in Groups.CutOff(layout, MayBeLetter))
            yield return $"{piece[0]}: pinned clue cells cut this cell off from the rest of the page";
    }

    /// <summary>A pinned clue that needs this cell as one of its word's first two letters.</summary>
    private static Position? PinnedClueThatNeeds(Position cell, Dictionary<(Position, bool), Position> claims)
    {
        (Position, bool)[] words = [(cell, true), (cell, false), (cell - Position.Across, true), (cell - Position.Down, false)];
        return words.Where(claims.ContainsKey).Select(word => (Position?)claims[word]).FirstOrDefault();
    }

    private string WhyNoWord(Position start, Arrow arrow)
    {
        if (layout[start - arrow.Direction].IsLetter)
            return $"the word of pinned arrow {arrow.Digit} would start right after the pinned letter at {start - arrow.Direction}";
        var blocked = Enumerable
            .Range(0, rules.ShortestWord)
            .Select(i => start + arrow.Direction * i)
            .First(at => !MayBeLetter(at));
        string obstacle = layout[blocked].IsClue ? $"the pinned clue at {blocked}" : "the edge of the page";
        return $"pinned arrow {arrow.Digit} has no room for a word of {rules.ShortestWord} letters before {obstacle}";
    }

    private bool MayBeLetter(Position at) => layout[at].IsLetter || layout[at] == Cell.Free;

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

    private bool CanBeCovered(Position at)
    {
        foreach (var arrow in Arrow.All)
        {
            for (int i = 0; i < (rules.LongestWord ?? Grid.LongestSide) && MayBeLetter(at - arrow.Direction * i); i++)
            {
                var clue = at - arrow.Direction * i - arrow.Offset;
                bool mayPoint = layout[clue] == Cell.Free ? allowed.Contains(arrow) : layout[clue].Arrows.Contains(arrow);
                if (mayPoint && CanStartWord(clue, arrow))
                    return true;
            }
        }

        return false;
    }
}
